// Reads within a rectangle of the input: from the same place in a repeat of it, or from its edge.
#include "filter/pass.glsl"

// A corner of any repeat, in the output's pixels, and the same corner of the original.
uniform vec2 repeatCorner;
uniform vec2 corner;
uniform vec2 period;
// The centres of the outermost pixels that may be read.
uniform vec4 limits;

vec4 shade(vec2 pixel) {
  vec2 within = pixel - repeatCorner;
  // A centre on the line between two repeats belongs to the later one, whatever the rounding.
  within -= mix(vec2(0.0), period * floor((within + 1e-3) / period), greaterThan(period, vec2(0.0)));
  return readFirst(clamp(corner + within, limits.xy, limits.zw));
}
