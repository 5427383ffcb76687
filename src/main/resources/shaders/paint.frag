// The canvas's paints, premultiplied, times the coverage of an edge tile, a glyph, a rounded rectangle or a thin stroke.
// Paint: SOLID; LINEAR, RADIAL or SWEEP; IMAGE, BILINEAR or BICUBIC; SHADOW; FILTERED, LAYER or LUMINANCE.
// With BACKDROP, the paint is combined with a copy of what lies under it.
#include "table.glsl"
#include "clip.glsl"

// A pixel is SCALE fragments wide. That is no uniform, since llvmpipe fetches those lane by lane,
// as it does the one that gl_FragCoord hides.
#if defined(COVER) || defined(ROUND_RECT)
noperspective in vec2 onTarget;
#else
#define onTarget (gl_FragCoord.xy * (1.0 / float(SCALE)))
#endif

out vec4 fragment;

#ifdef SOLID
flat in vec4 color;

vec4 paint(vec2 pixel) {
  return color;
}
#else
// The rows of the matrix from pixels to the paint's own space. rowX.w is the opacity.
flat in vec4 rowX;
flat in vec4 rowY;
flat in vec4 rowW;
flat in vec4 parameters;

// The pixel that the matrix counts from.
flat in vec2 origin;

vec2 toPaintSpace(vec2 pixel) {
  vec3 p = vec3(pixel - origin, 1.0);
  vec2 mapped = vec2(dot(rowX.xyz, p), dot(rowY.xyz, p));
#if defined(ONE_INTERVAL) || defined(AFFINE)
  return mapped;
#else
  return mapped / dot(rowW.xyz, p);
#endif
}

#if defined(LINEAR) || defined(RADIAL) || defined(SWEEP)
#include "gradient.glsl"
#elif defined(IMAGE) || defined(BILINEAR) || defined(BICUBIC)
#include "image.glsl"
#elif defined(SHADOW)
#include "shadow.glsl"
#elif defined(FILTERED)
#include "filtered.glsl"
#else
#include "layer.glsl"
#endif

vec4 paint(vec2 pixel) {
  return source(pixel) * rowX.w;
}
#endif

#ifdef ROUND_RECT
#include "round-rect.glsl"
#endif

#ifdef GLYPH
#include "glyph.glsl"
#endif

#ifdef BACKDROP
#include "backdrop.glsl"
#endif

#ifdef TILE
// Each word is a block of 2 x 2 pixels: the left two blocks from the top, then the right two.
flat in uvec4 coverage;

float coverageAt(ivec2 pixel) {
  uvec2 column = (pixel.x & 2) == 0 ? coverage.xy : coverage.zw;
  uint block = (pixel.y & 2) == 0 ? column.x : column.y;
  uint pair = (pixel.y & 1) == 0 ? block : block >> 16;
  return float(int((pixel.x & 1) == 0 ? pair : pair >> 8) & 255) * (1.0 / 255.0);
}
#endif

#ifdef STROKE
// The stroke's true width, and the one that it is drawn with.
centroid in vec2 widths;
#endif

vec4 covering(vec4 paint, vec2 pixel) {
#if defined(TILE)
  return paint * coverageAt(ivec2(pixel));
#elif defined(GLYPH)
  return paint * glyphCoverage(pixel);
#elif defined(STROKE)
  return paint * clamp(widths.x / max(widths.y, 1e-20), 0.0, 1.0);
#elif defined(ROUND_RECT)
  return paint * roundRectCoverage(pixel);
#else
  return paint;
#endif
}

void main() {
  // Supersampling is for edges. Paint is taken at the pixel's centre, as it is with multisampling.
#if (defined(TILE) || defined(GLYPH)) && SCALE == 1
  vec2 pixel = onTarget;
#else
  vec2 pixel = floor(onTarget) + 0.5;
#endif
#ifdef BACKDROP
  fragment = overBackdrop(paint(pixel), covering(vec4(1.0), pixel).a, pixel);
#else
  fragment = covering(paint(pixel), pixel);
#endif
  discardOutsideClip();
}
