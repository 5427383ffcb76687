// The highest or lowest of each channel among reads a stride apart, of which the last may be nearer.
#include "filter/pass.glsl"

#define direction SETTING(0).xy
#define stride SETTING(0).z
#define farthest SETTING(0).w
#define count int(SETTING(1).x)
#define dilates (SETTING(1).y > 0.0)

vec4 shade(vec2 pixel) {
  vec4 extreme = readFirst(pixel);
  for (int i = 1; i < count; i++) {
    vec4 color = readFirst(pixel + direction * min(float(i) * stride, farthest));
    extreme = dilates ? max(extreme, color) : min(extreme, color);
  }
  return extreme;
}
