// The first input, read from where two channels of the second say.
#include "filter/pass.glsl"

// The scale along each axis, in the place of the channel that drives it.
#define alongX SETTING(0)
#define alongY SETTING(1)

vec4 shade(vec2 pixel) {
  vec4 map = straight(readSecond(pixel)) - 0.5;
  return readFirst(pixel + vec2(dot(map, alongX), dot(map, alongY)));
}
