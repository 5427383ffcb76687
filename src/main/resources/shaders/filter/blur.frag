// A Gaussian along one axis. Each read lies between two texels, and so weighs both.
#include "filter/pass.glsl"

uniform vec2 direction;
uniform float radius;
// The weight of the nearest neighbour, where that of the middle is one.
uniform float falloff;

// The weights come by multiplication and not from an array: a compiler unrolls the loop to the
// length of that, and a software driver then takes every read, needed or not.
vec4 shade(vec2 pixel) {
  vec4 sum = fetch(firstImage, first, pixel);
  float total = 1.0;
  float far = 1.0;
  float ratio = falloff;
  float decay = falloff * falloff;
  for (float distance = 1.0; distance <= radius; distance += 2.0) {
    float near = far * ratio;
    far = distance < radius ? near * ratio * decay : 0.0;
    ratio *= decay * decay;
    vec2 away = direction * (distance + far / (near + far));
    sum += (fetch(firstImage, first, pixel - away) + fetch(firstImage, first, pixel + away)) * (near + far);
    total += 2.0 * (near + far);
  }
  return sum / total;
}
