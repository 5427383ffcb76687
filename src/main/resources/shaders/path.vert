// Places the geometry that the CPU has made in pixels: TILE, GLYPH, COVER, ROUND_RECT or STREAM.

#include "table.glsl"
#include "paint-record.glsl"

uniform vec2 pixelToClip;
uniform float fragmentsPerPixel;

layout(location = 0) in vec2 position;

#ifndef STREAM
// A rounded rectangle's record. Otherwise the paint: a colour, or its record.
layout(location = 1) in uint word;
#endif

#ifdef TILE
layout(location = 2) in uvec4 tileCoverage;
flat out uvec4 coverage;
#endif

#ifdef GLYPH
// The sample at the sprite's corner, and the samples in a pixel.
layout(location = 2) in vec4 samples;
// Pairs of 16 bits: the window's two corners in 1/256 pixels, and the image's. Then its width.
layout(location = 3) in uvec4 pairs;
flat out vec4 window;
flat out vec4 mapping;
flat out vec4 place;
uniform float atlasTexel;

// Describes the sprite as glyph.glsl wants it, and returns the centre of its point.
vec2 placeSprite() {
  vec4 edges = vec4(pairs.xxyy >> uvec4(0, 16, 0, 16) & 65535u) / 256.0;
  vec2 middle = (edges.xy + edges.zw) / 2.0;
  window = vec4(position + middle, edges.zw - middle + 0.5);
  // A texel holds the samples before its own.
  mapping = vec4(samples.xy + middle * samples.zw + 1.0, samples.zw);
  place = vec4(vec2(pairs.z & 65535u, pairs.z >> 16) + 0.5, pairs.w, 1.0) * atlasTexel;

  vec2 size = ceil(edges.zw);
  float side = max(size.x, size.y);
  gl_PointSize = side;
  // The square is wider than most glyphs. It starts with the block of 4 x 4 pixels if it can, and
  // then often touches fewer. Its centre stays on the target.
  vec2 corner = max(floor(position / 4.0) * 4.0, position + size - side);
  vec2 farthest = max(position + size / 2.0, 2.0 / pixelToClip - side / 2.0);
  return min(corner + side / 2.0, farthest);
}
#endif

#if defined(COVER) || defined(ROUND_RECT)
noperspective out vec2 onTarget;
#endif

#ifdef ROUND_RECT
flat out vec4 extent;
flat out vec2 corner;
#endif

void main() {
  vec2 pixel = position;
#if defined(ROUND_RECT)
  extent = tableFloats(paints, int(word));
  uvec4 cornerAndPaint = tableBits(paints, int(word) + 1);
  corner = uintBitsToFloat(cornerAndPaint.xy);
  fetchPaint(cornerAndPaint.z);
#elif !defined(STREAM)
  fetchPaint(word);
#endif

#if defined(TILE)
  coverage = tileCoverage;
#ifdef GL_ES
  gl_PointSize = 4.0 * fragmentsPerPixel;
#endif
#elif defined(GLYPH)
  pixel = placeSprite();
#elif defined(COVER) || defined(ROUND_RECT)
  onTarget = pixel;
#endif
  gl_Position = vec4(pixel * pixelToClip - 1.0, 0.0, 1.0);
}
