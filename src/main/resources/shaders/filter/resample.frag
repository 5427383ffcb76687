// The mean of an even grid of reads within each pixel.
#include "filter/pass.glsl"

#define taps SETTING(0).xy

vec4 shade(vec2 pixel) {
  vec4 sum = vec4(0.0);
  for (float y = 0.5; y < taps.y; y++) {
    for (float x = 0.5; x < taps.x; x++) {
      sum += readFirst(pixel - 0.5 + vec2(x, y) / taps);
    }
  }
  return sum / (taps.x * taps.y);
}
