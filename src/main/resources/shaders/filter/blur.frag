// A Gaussian along one axis. Each read lies between two texels, and so weighs both.
#include "filter/pass.glsl"

uniform vec2 direction;
uniform float middleWeight;
uniform int count;
// A distance and a weight, for each side.
uniform vec2 pairs[6];

vec4 shade(vec2 pixel) {
  vec4 sum = fetch(firstImage, first, pixel) * middleWeight;
  for (int i = 0; i < count; i++) {
    vec2 away = direction * pairs[i].x;
    sum += (fetch(firstImage, first, pixel - away) + fetch(firstImage, first, pixel + away)) * pairs[i].y;
  }
  return sum;
}
