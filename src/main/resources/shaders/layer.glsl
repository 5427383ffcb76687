// Layers, pixel for pixel. parameters.xy leads from a pixel to its texel in the layer's page.

uniform sampler2D image;

vec4 layerAt(vec2 pixel) {
  return texelFetch(image, ivec2(pixel + parameters.xy), 0);
}

#if defined(LAYER)
vec4 source(vec2 pixel) {
  return layerAt(pixel);
}
#elif defined(LUMINANCE)
vec4 source(vec2 pixel) {
  return vec4(dot(layerAt(pixel).rgb, vec3(0.2125, 0.7154, 0.0721)));
}
#else
#include "blend.glsl"

uniform sampler2D backdrop;
uniform int blendMode;

// The blended colour stands in for the layer's, and ordinary blending lays it over the backdrop.
vec4 source(vec2 pixel) {
  return blendedSource(blendMode, layerAt(pixel), texelFetch(backdrop, ivec2(pixel), 0));
}
#endif
