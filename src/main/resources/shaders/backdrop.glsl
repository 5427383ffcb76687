// The blend modes that are beyond OpenGL's factors, worked out from a copy of the destination.
#include "blend.glsl"

uniform sampler2D backdrop;
uniform int blendMode;

// The operators that erase where the source is transparent, numbered as in BlendMode.
const int SOURCE = 17;
const int SOURCE_IN = 20;
const int DESTINATION_IN = 21;
const int SOURCE_OUT = 22;

vec4 operate(vec4 s, vec4 d) {
  switch (blendMode) {
    case SOURCE: return s;
    case SOURCE_IN: return s * d.a;
    case DESTINATION_IN: return d * s.a;
    case SOURCE_OUT: return s * (1.0 - d.a);
  }
  // DESTINATION_ATOP
  return s * (1.0 - d.a) + d * s.a;
}

// A blend mode's result is painted over the destination. An operator's result replaces it.
vec4 overBackdrop(vec4 source, float covered, vec2 pixel) {
  vec4 destination = texelFetch(backdrop, ivec2(pixel), 0);
  return blendMode < SOURCE
      ? blendedSource(blendMode, source, destination) * covered
      : mix(destination, operate(source, destination), covered);
}
