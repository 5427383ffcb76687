// Interpolates in one slot of a page, given by its corner and its size, and never reads past it.
// Rounding the place to the 1/256 texel that hardware resolves makes the sum with the corner exact,
// so that the colour does not depend on where the slot lies.
vec4 sampleSlot(sampler2D page, vec4 slot, vec2 texel) {
  vec2 held = floor(clamp(texel, vec2(0.5), slot.zw - 0.5) * 256.0 + 0.5) / 256.0;
  return textureLod(page, (held + slot.xy) / vec2(textureSize(page, 0)), 0.0);
}
