// What all filter passes share. A pass defines shade(), which gives the premultiplied colour at a
// position in the pixels of its output.
// CONVERTS: some input is in the other colour space. ENCODES: linear light is written as sRGB.
// INTERPOLATES_FIRST, INTERPOLATES_SECOND: that input is read between its texels.
#include "table.glsl"
#include "slot.glsl"
#include "filter/record.glsl"

flat in vec4 record[RECORD];
noperspective in vec2 inSlot;

#define SETTING(i) record[1 + i]

// How to find an input's colours. Lengths are in its texels.
struct Input {
  // Its corner on its page, and its size.
  vec4 slot;
  // The scale and the offset from the output's pixels.
  vec4 placement;
  vec4 crop;
  vec4 tint;
  // Half the side of what one read stands for.
  vec2 footprint;
  int reading;
};

#define INPUT(at) Input(record[at], record[at + 1], record[at + 2], record[at + 3], record[at + 4].xy, int(record[at + 4].z))
#define first INPUT(1 + SETTINGS)
#define second INPUT(6 + SETTINGS)

// As in FilterPass.java.
const int TO_LINEAR = 1;
const int TO_SRGB = 2;
const int TINTED = 3;
const int FLAT = 4;

uniform sampler2D firstImage;
uniform sampler2D secondImage;

out vec4 fragment;

vec4 data(int index) {
  return tableFloats(table, int(record[0].z) + index);
}

vec4 straight(vec4 color) {
  return vec4(min(color.rgb / max(color.a, 1e-6), 1.0), color.a);
}

vec4 premultiplied(vec4 color) {
  vec4 held = clamp(color, 0.0, 1.0);
  return vec4(held.rgb * held.a, held.a);
}

// Holds a premultiplied colour to what is possible.
vec4 possible(vec4 color) {
  float alpha = clamp(color.a, 0.0, 1.0);
  return vec4(clamp(color.rgb, 0.0, alpha), alpha);
}

vec4 toLinear(vec4 color) {
  vec3 c = straight(color).rgb;
  vec3 curved = pow((c + 0.055) / 1.055, vec3(2.4));
  return vec4(mix(c / 12.92, curved, greaterThan(c, vec3(0.04045))) * color.a, color.a);
}

vec4 toSrgb(vec4 color) {
  vec3 c = straight(color).rgb;
  vec3 curved = 1.055 * pow(max(c, 1e-6), vec3(1.0 / 2.4)) - 0.055;
  return vec4(mix(c * 12.92, curved, greaterThan(c, vec3(0.0031308))) * color.a, color.a);
}

vec2 texelAt(Input from, vec2 pixel) {
  return pixel * from.placement.xy + from.placement.zw;
}

// Both ways to fetch act as if transparent texels lay around the slot.
vec4 nearest(sampler2D image, Input from, vec2 texel) {
  vec2 held = clamp(texel, vec2(0.25), from.slot.zw - 0.25);
  return texelFetch(image, ivec2(held) + ivec2(from.slot.xy), 0) * float(held == texel);
}

vec4 interpolated(sampler2D image, Input from, vec2 texel) {
  vec2 inside = clamp(min(texel, from.slot.zw - texel) + 0.5, 0.0, 1.0);
  return sampleSlot(image, from.slot, texel) * (inside.x * inside.y);
}

// Returns an input's colour as the pass is to see it: cropped, tinted and in its colour space.
vec4 prepared(vec4 color, Input from, vec2 texel) {
  if (from.reading >= TINTED) {
    color = from.tint * (from.reading == FLAT ? 1.0 : color.a);
  }
#ifdef CONVERTS
  if (from.reading == TO_LINEAR) {
    color = toLinear(color);
  } else if (from.reading == TO_SRGB) {
    color = toSrgb(color);
  }
#endif
  vec2 overlap = min(from.crop.zw - texel, from.footprint) + min(texel - from.crop.xy, from.footprint);
  vec2 inside = max(overlap / (2.0 * from.footprint), 0.0);
  return color * (inside.x * inside.y);
}

#if INPUTS > 0
vec4 readFirst(vec2 pixel) {
  vec2 texel = texelAt(first, pixel);
#ifdef INTERPOLATES_FIRST
  return prepared(interpolated(firstImage, first, texel), first, texel);
#else
  return prepared(nearest(firstImage, first, texel), first, texel);
#endif
}
#endif

#if INPUTS > 1
vec4 readSecond(vec2 pixel) {
  vec2 texel = texelAt(second, pixel);
#ifdef INTERPOLATES_SECOND
  return prepared(interpolated(secondImage, second, texel), second, texel);
#else
  return prepared(nearest(secondImage, second, texel), second, texel);
#endif
}
#endif

vec4 shade(vec2 pixel);

void main() {
  fragment = shade(floor(inSlot) + 0.5);
#ifdef ENCODES
  fragment = toSrgb(fragment);
#endif
}
