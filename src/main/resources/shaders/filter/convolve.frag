// A weighted sum. Each entry of the table is an offset and its weight.
#include "filter/pass.glsl"
#include "table.glsl"

uniform usampler2D table;
uniform int count;
uniform float bias;
uniform bool preservesAlpha;

vec4 shade(vec2 pixel) {
  vec4 sum = vec4(0.0);
  for (int i = 0; i < count; i++) {
    vec3 cell = tableFloats(table, i).xyz;
    vec4 color = readFirst(pixel + cell.xy);
    sum += (preservesAlpha ? straight(color) : color) * cell.z;
  }
  if (preservesAlpha) {
    return premultiplied(vec4(sum.rgb + bias, readFirst(pixel).a));
  }
  float alpha = sum.a + bias;
  return possible(vec4(sum.rgb + bias * alpha, alpha));
}
