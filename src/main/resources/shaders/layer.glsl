// Layers, pixel for pixel. parameters.xy leads from a pixel to its texel in the layer's page.

uniform sampler2D image;

vec4 layerAt(vec2 pixel) {
  // An edge tile may reach past the page. A fetch there is undefined, and could be NaN.
  ivec2 texel = clamp(ivec2(pixel + parameters.xy), ivec2(0), textureSize(image, 0) - 1);
  return texelFetch(image, texel, 0);
}

#ifdef LAYER
vec4 source(vec2 pixel) {
  return layerAt(pixel);
}
#else
vec4 source(vec2 pixel) {
  return vec4(dot(layerAt(pixel).rgb, vec3(0.2125, 0.7154, 0.0721)));
}
#endif
