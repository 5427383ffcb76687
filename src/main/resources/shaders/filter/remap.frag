// A function for each channel. Entry i of the data holds value i of all four.
#include "filter/pass.glsl"

// As in PixelTechniques.java.
const float POWER = 0.0;
const float STEPS = 2.0;

#define kinds SETTING(0)
#define counts SETTING(1)

float value(int channel, float index) {
  return data(int(min(index, counts[channel] - 1.0)))[channel];
}

float transfer(int channel, float x) {
  if (kinds[channel] == POWER) {
    float raised = min(pow(max(x, 1e-30), value(channel, 1.0)), 1e30);
    return value(channel, 0.0) * raised + value(channel, 2.0);
  }
  if (kinds[channel] == STEPS) {
    // A level that is exactly on a step must not fall short of it by rounding.
    return value(channel, x * counts[channel] + 1e-4);
  }
  float at = x * (counts[channel] - 1.0);
  return mix(value(channel, at), value(channel, at + 1.0), fract(at));
}

vec4 shade(vec2 pixel) {
  vec4 c = straight(readFirst(pixel));
  return premultiplied(vec4(transfer(0, c.r), transfer(1, c.g), transfer(2, c.b), transfer(3, c.a)));
}
