// A Gaussian along x, of alpha alone. Each texel of the output holds four of the input's, which
// share their reads here, and are blurred as one along y.
#include "filter/pass.glsl"

#define radius SETTING(0).x
// The weight at the radius, and the ratio of the next one in to that.
#define outerWeight SETTING(0).y
#define outerRatio SETTING(0).z
// The ratio of one such ratio to the last.
#define curvature SETTING(0).w

vec4 shade(vec2 pixel) {
  vec2 leftmost = texelAt(first, pixel) - vec2(1.5, 0.0);
  vec4 sum = vec4(0.0);
  vec4 weights = vec4(0.0);
  float total = 0.0;
  float weight = outerWeight;
  float ratio = outerRatio;
  for (float away = -radius; away <= radius + 3.0; away++) {
    weights = vec4(away <= radius ? weight : 0.0, weights.xyz);
    sum += weights * nearest(firstImage, first, leftmost + vec2(away, 0.0)).a;
    total += weights.x;
    weight *= ratio;
    ratio *= curvature;
  }
  return sum / total;
}
