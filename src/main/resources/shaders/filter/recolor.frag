// A colour matrix.
#include "filter/pass.glsl"

// One for each channel of the result.
#define rows mat4(SETTING(0), SETTING(1), SETTING(2), SETTING(3))
#define constants SETTING(4)

vec4 shade(vec2 pixel) {
  return premultiplied(straight(readFirst(pixel)) * rows + constants);
}
