// Places the canvas's geometry and fetches its paint.
// Geometry: TILE, GLYPH, COVER, ROUND_RECT or STREAM, in pixels; or MESH, placed by its slot, perhaps CLIPPED.
// Paint: STENCIL for none, SOLID, or any other, which has a record in the paint table.
#include "table.glsl"

uniform vec2 pixelToClip;
uniform float fragmentsPerPixel;
uniform usampler2D paints;
uniform usampler2D slots;

layout(location = 0) in vec2 position;

#ifndef STREAM
// A mesh's slot, or a rounded rectangle's record. Otherwise the paint: a colour, or its record.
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

#if defined(CLIPPED) && defined(NO_CLIP_DISTANCE)
flat out vec4 clipEdges;
#endif

#ifdef ROUND_RECT
flat out vec4 extent;
flat out vec2 corner;
#endif

#if defined(SOLID) || defined(SHADOW)
flat out vec4 color;
#endif

#if !defined(SOLID) && !defined(STENCIL)
flat out vec2 origin;
flat out vec4 rowX;
flat out vec4 rowY;
flat out vec4 rowW;
flat out vec4 parameters;
#endif

#ifdef ONE_INTERVAL
flat out vec2 span;
flat out vec4 fromColor;
flat out vec4 toColor;
#endif

vec4 premultiplied(uint color) {
  vec4 straight = unpackColor(color);
  return vec4(straight.rgb * straight.a, straight.a);
}

void fetchPaint(uint paint) {
#if defined(SOLID)
  color = premultiplied(paint);
#elif !defined(STENCIL)
  rowX = tableFloats(paints, int(paint));
  rowY = tableFloats(paints, int(paint) + 1);
  rowW = tableFloats(paints, int(paint) + 2);
  parameters = tableFloats(paints, int(paint) + 3);
  uvec4 originAndColor = tableBits(paints, int(paint) + 4);
  origin = uintBitsToFloat(originAndColor.xy);
#if defined(SHADOW)
  color = premultiplied(originAndColor.z);
#elif defined(ONE_INTERVAL)
  uvec4 interval = tableBits(paints, int(rowY.w));
  span = uintBitsToFloat(interval.xy);
  fromColor = unpackColor(interval.z);
  toColor = unpackColor(interval.w);
#endif
#endif
}

void main() {
  vec2 pixel = position;
#if defined(MESH)
  int slot = 3 * int(word);
  uvec4 offsetAndPaint = tableBits(slots, slot + 1);
  // Not mat2(vec4), which some of NVIDIA's compilers get wrong.
  vec4 linear = tableFloats(slots, slot);
  pixel = mat2(linear.xy, linear.zw) * position + uintBitsToFloat(offsetAndPaint.xy);
  fetchPaint(offsetAndPaint.z);
#elif defined(ROUND_RECT)
  extent = tableFloats(paints, int(word));
  uvec4 cornerAndPaint = tableBits(paints, int(word) + 1);
  corner = uintBitsToFloat(cornerAndPaint.xy);
  fetchPaint(cornerAndPaint.z);
#elif !defined(STREAM)
  fetchPaint(word);
#endif

#if defined(CLIPPED) && defined(NO_CLIP_DISTANCE)
  clipEdges = tableFloats(slots, slot + 2) * fragmentsPerPixel;
#elif defined(CLIPPED)
  vec4 clip = tableFloats(slots, slot + 2);
  gl_ClipDistance[0] = pixel.x - clip.x;
  gl_ClipDistance[1] = pixel.y - clip.y;
  gl_ClipDistance[2] = clip.z - pixel.x;
  gl_ClipDistance[3] = clip.w - pixel.y;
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
