// The second input blended over the first.
#include "filter/pass.glsl"
#include "blend.glsl"

#define blendMode int(SETTING(0).x)

vec4 shade(vec2 pixel) {
  vec4 backdrop = readFirst(pixel);
  vec4 source = blendedSource(blendMode, readSecond(pixel), backdrop);
  return source + backdrop * (1.0 - source.a);
}
