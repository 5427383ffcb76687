// A colour matrix.
#include "filter/pass.glsl"

// One for each channel of the result.
uniform vec4 rows[4];
uniform vec4 constants;

vec4 shade(vec2 pixel) {
  return premultiplied(straight(readFirst(pixel)) * mat4(rows[0], rows[1], rows[2], rows[3]) + constants);
}
