// Arithmetic and the Porter-Duff operators. Each input's weight may depend on the other's alpha.
#include "filter/pass.glsl"

// Of the product, the first, the second and one.
#define weights SETTING(0)
#define byOtherAlpha SETTING(1).xy

vec4 shade(vec2 pixel) {
  vec4 a = readFirst(pixel);
  vec4 b = readSecond(pixel);
  vec2 shares = weights.yz + byOtherAlpha * vec2(b.a, a.a);
  return possible(weights.x * a * b + shares.x * a + shares.y * b + weights.w);
}
