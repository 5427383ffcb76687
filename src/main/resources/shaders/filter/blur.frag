// A Gaussian along one axis, of texels that lie on the output's.
#include "filter/pass.glsl"

#define direction SETTING(0).xy
#define radius SETTING(0).z
// The weight of the nearest neighbour, where that of the middle is one.
#define falloff SETTING(0).w

// The weights come by multiplication and not from an array: a compiler unrolls the loop to the
// length of that, and a software driver then takes every read, needed or not.
vec4 shade(vec2 pixel) {
  vec2 texel = texelAt(first, pixel);
  vec4 sum = nearest(firstImage, first, texel);
  float total = 1.0;
  float weight = 1.0;
  float ratio = falloff;
  for (float away = 1.0; away <= radius; away++) {
    weight *= ratio;
    ratio *= falloff * falloff;
    vec4 before = nearest(firstImage, first, texel - direction * away);
    sum += (before + nearest(firstImage, first, texel + direction * away)) * weight;
    total += 2.0 * weight;
  }
  return sum / total;
}
