// A weighted sum. Each entry of the data is an offset and its weight.
#include "filter/pass.glsl"

#define count int(SETTING(0).x)
#define bias SETTING(0).y
#define preservesAlpha (SETTING(0).z > 0.0)

vec4 shade(vec2 pixel) {
  vec4 sum = vec4(0.0);
  for (int i = 0; i < count; i++) {
    vec3 cell = data(i).xyz;
    vec4 color = readFirst(pixel + cell.xy);
    sum += (preservesAlpha ? straight(color) : color) * cell.z;
  }
  if (preservesAlpha) {
    return premultiplied(vec4(sum.rgb + bias, readFirst(pixel).a));
  }
  float alpha = sum.a + bias;
  return possible(vec4(sum.rgb + bias * alpha, alpha));
}
