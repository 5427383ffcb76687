// Reads within a rectangle of the input: from the same place in a repeat of it, or from its edge.
#include "filter/pass.glsl"

// A corner of any repeat, in the output's pixels, and the same corner of the original.
#define repeatCorner SETTING(0).xy
#define corner SETTING(0).zw
#define period SETTING(1).xy
// The centres of the outermost pixels that may be read.
#define limits SETTING(2)

vec4 shade(vec2 pixel) {
  vec2 within = pixel - repeatCorner;
  // A centre on the line between two repeats belongs to the later one, whatever the rounding.
  within -= period * floor((within + 1e-3) / max(period, 1e-18));
  return readFirst(clamp(corner + within, limits.xy, limits.zw));
}
