// The second input blended over the first.
#include "filter/pass.glsl"
#include "blend.glsl"

uniform int mode;

vec4 shade(vec2 pixel) {
  vec4 backdrop = readFirst(pixel);
  vec4 source = blendedSource(mode, readSecond(pixel), backdrop);
  return source + backdrop * (1.0 - source.a);
}
