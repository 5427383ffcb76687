// A filter's result. The paint's space is the texels of its slot, and parameters is that slot.
#include "slot.glsl"

uniform sampler2D image;

vec4 source(vec2 pixel) {
  return sampleSlot(image, parameters, toPaintSpace(pixel));
}
