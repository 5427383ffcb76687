// Places the canvas's patches: a FILL, a STROKE, or the BOUNDS that cover a fill. Any may be CLIPPED,
// and in PERSPECTIVE. CurveTable.java has the layout of the items and of their records.

#include "table.glsl"
#include "paint-record.glsl"
#include "patch.glsl"

#ifdef STROKE
#include "stroke.glsl"
centroid out vec2 widths;
#endif

uniform vec2 pixelToClip;
uniform usampler2D items;

// Where the patches that the items name start in the store.
uniform int firstPatch;

// From the records' space to pixels, and back. Only a retained picture has a space of its own.
uniform mat3 view;
uniform mat3 inverseView;

// Shapes that abut must have the same vertices, whichever variant draws each.
invariant gl_Position;

#ifdef CLIPPED
// In pixels, where a record's clip is in its own space.
uniform vec4 viewClip;

#ifdef NO_CLIP_DISTANCE
uniform float fragmentsPerPixel;
flat out vec4 clipEdges;

void clip(vec3 at, vec4 own, float margin) {
  clipEdges = vec4(max(own.xy, viewClip.xy), min(own.zw, viewClip.zw)) * fragmentsPerPixel;
}
#else
float distanceFrom(vec3 line, vec3 at, float margin) {
  return dot(line, at) + margin * length(line.xy) * at.z;
}

void clip(vec3 at, vec4 own, float margin) {
  mat3 rows = transpose(inverseView);
  gl_ClipDistance[0] = distanceFrom(rows[0] - own.x * rows[2], at, margin);
  gl_ClipDistance[1] = distanceFrom(rows[1] - own.y * rows[2], at, margin);
  gl_ClipDistance[2] = distanceFrom(own.z * rows[2] - rows[0], at, margin);
  gl_ClipDistance[3] = distanceFrom(own.w * rows[2] - rows[1], at, margin);
  gl_ClipDistance[4] = at.x - (viewClip.x - margin) * at.z;
  gl_ClipDistance[5] = at.y - (viewClip.y - margin) * at.z;
  gl_ClipDistance[6] = (viewClip.z + margin) * at.z - at.x;
  gl_ClipDistance[7] = (viewClip.w + margin) * at.z - at.y;
}
#endif
#endif

#ifdef BOUNDS
// A cover must hold every sample that the stencil step has marked, however its vertices were rounded.
vec2 coverCorner(vec4 bounds, int corner, mat3 m) {
  vec2 outwards = vec2((corner & 1) == 0 ? -1.0 : 1.0, corner < 2 ? -1.0 : 1.0);
  vec2 point = vec2(outwards.x < 0.0 ? bounds.x : bounds.z, outwards.y < 0.0 ? bounds.y : bounds.w);
  vec3 at = project(m, point);
  vec2 x = projectVector(m, at, vec2(1.0, 0.0));
  vec2 y = projectVector(m, at, vec2(0.0, 1.0));
  vec2 unitsPerPixel = vec2(length(y), length(x)) * at.z * at.z / max(abs(cross2(x, y)), 1e-30);
  float floatError = (abs(m[2].x) + abs(m[2].y)) / max(abs(at.z), 1e-20) / 2097152.0;
  vec2 margin = (snapping + min(floatError, 0.25)) * unitsPerPixel + abs(point) / 1048576.0;
  // No coordinate of a patch is over 2, and at the horizon a pixel spans any distance.
  return point + outwards * min(margin, 64.0);
}
#endif

void main() {
  int number = numberInRun();
  uvec4 pair = tableBits(items, number >> 1);
  ivec2 item = ivec2((number & 1) == 0 ? pair.xy : pair.zw);
  vec4 linear = tableFloats(items, item.y);
  uvec4 offsetAndPaint = tableBits(items, item.y + 1);
#ifdef PERSPECTIVE
  vec3 w = tableFloats(items, item.y + 4).xyz;
#else
  vec3 w = vec3(0.0, 0.0, 1.0);
#endif
  mat3 m = view * mat3(linear.xy, w.x, linear.zw, w.y, uintBitsToFloat(offsetAndPaint.xy), w.z);

  float margin = 0.0;
#if defined(FILL)
  vec3 at = project(m, fillCorner(fetchPatch(firstPatch + item.x), cornerInPatch(), m, 1.0));
#elif defined(STROKE)
  StrokeCorner corner = strokeCorner(fetchPatch(firstPatch + item.x), cornerInPatch(), m, 1.0);
  vec3 at = project(m, corner.point);
  at.xy += corner.nudge * at.z;
  // Times w, their ratio is interpolated as it would be on screen.
  widths = corner.widths * abs(at.z);
#elif defined(BOUNDS)
  vec3 at = project(m, coverCorner(tableFloats(items, item.y + 2), cornerInPatch(), m));
  margin = snapping;
#endif

#ifdef CLIPPED
  clip(at, tableFloats(items, item.y + 3), margin);
#endif
  fetchPaint(offsetAndPaint.z);
#if !defined(SOLID) && !defined(STENCIL)
  rowX.xyz = rowX.xyz * inverseView;
  rowY.xyz = rowY.xyz * inverseView;
  rowW.xyz = rowW.xyz * inverseView;
#endif
  gl_Position = vec4(at.xy * pixelToClip - at.z, 0.0, at.z);
}
