// A glyph from the atlas, which is laid out as GlyphImage describes.
// The point is a square, of which only a window belongs to the glyph.

uniform sampler2D atlas;



// The window's centre, and how far from that a pixel's centre can be and still touch it.
// A clip may cut through its outermost pixels.
flat in vec4 window;

// The sample at the window's centre, and the samples in a pixel.
flat in vec4 mapping;

// In texture coordinates: the image's first texel, its width in pixels, and one texel.
flat in vec4 place;

const float SAMPLES = 6.0;

float glyphCoverage(vec2 pixel) {
  vec2 p = pixel - window.xy;
  vec2 share = clamp(window.zw - abs(p), 0.0, 1.0);
  vec2 position = mapping.xy + p * mapping.zw;
  vec2 after = floor(position);
  vec2 weight = position - after;
  vec2 whole = floor(after * (1.0 / SAMPLES) + 0.5 / SAMPLES);
  vec2 phase = after - whole * SAMPLES;
  vec2 texel = vec2(whole.y * place.z + whole.x * place.w, (phase.y * SAMPLES + phase.x) * place.w);
  vec4 around = texture(atlas, place.xy + texel);
  vec2 sides = mix(around.ar, around.gb, weight.y);
  return share.x * share.y * mix(sides.x, sides.y, weight.x);
}
