// The highest or lowest of each channel among reads a stride apart, of which the last may be nearer.
#include "filter/pass.glsl"

uniform vec2 direction;
uniform float stride;
uniform float farthest;
uniform int count;
uniform bool dilates;

vec4 shade(vec2 pixel) {
  vec4 extreme = readFirst(pixel);
  for (int i = 1; i < count; i++) {
    vec4 color = readFirst(pixel + direction * min(float(i) * stride, farthest));
    extreme = dilates ? max(extreme, color) : min(extreme, color);
  }
  return extreme;
}
