// Flattens a path's patches: a fill's, or a STROKE's. The record: 0-2 the path's plane in clip space;
// 3 its window depth and its detail; and with clip planes, 4-6 the plane in eye space.

#ifdef FRISKET_CLIPPED
#define FRISKET_VECTORS 7
#include "chromium/clip-planes.glsl"
#else
#define FRISKET_VECTORS 4
#endif
#include "chromium/instance.glsl"

#define PERSPECTIVE
#include "table.glsl"
#include "patch.glsl"
#ifdef STROKE
#include "stroke.glsl"
#endif

uniform vec2 halfViewport;

// The size of the patches' unit in the record's.
uniform float patchUnit;

flat out vec3 frisket_depth;

void main() {
  vec3 toPixels = vec3(halfViewport, 1.0);
  mat3 m =
      mat3(
          FRISKET_RECORD(0).xyw * toPixels * patchUnit,
          FRISKET_RECORD(1).xyw * toPixels * patchUnit,
          FRISKET_RECORD(2).xyw * toPixels);
  Patch p = fetchPatch(numberInRun());
#ifdef STROKE
  StrokeCorner corner = strokeCorner(p, cornerInPatch(), m, FRISKET_RECORD(3).w);
  vec2 point = corner.point * patchUnit;
  gl_Position = FRISKET_MAP(0, point);
  gl_Position.xy += corner.nudge / halfViewport * gl_Position.w;
#else
  vec2 point = fillCorner(p, cornerInPatch(), m, FRISKET_RECORD(3).w) * patchUnit;
  gl_Position = FRISKET_MAP(0, point);
#endif
  frisket_depth = FRISKET_RECORD(3).xyz;
#ifdef FRISKET_CLIPPED
  frisket_clip(FRISKET_MAP(4, point), vec4(0.0), vec4(0.0));
#endif
}
