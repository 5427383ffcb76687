// A colour, as opaque as one of the four alphas that each texel of the input holds.
#include "filter/pass.glsl"

#define color SETTING(0)

vec4 shade(vec2 pixel) {
  vec2 texel = texelAt(first, pixel);
  vec4 chosen = vec4(equal(vec4(floor(4.0 * fract(texel.x))), vec4(0.0, 1.0, 2.0, 3.0)));
  return color * dot(nearest(firstImage, first, floor(texel) + 0.5), chosen);
}
