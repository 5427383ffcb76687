// Places a convex hull as a strip, and generates the inputs of the caller's fragment shader.
// The record: 0-2 the path's plane in clip space; 3 its window depth; 4-6 the plane in eye space;
// 7 the origin in path space and how far to widen the hull; 8 where that origin lies in the path's
// box and the box's inverse size; 9 the hull's first corner in the table and its last, and
// the margin within the widening; 10 the current colour.

#define FRISKET_VECTORS 11
#define FRISKET_CURRENT_COLOR FRISKET_RECORD(10)
#include "chromium/instance.glsl"
#ifdef FRISKET_CLIPPED
#include "chromium/clip-planes.glsl"
#endif

// A lone hull's corner. Instances have different hulls, and so look theirs up.
layout(location = 0) in vec4 frisket_corner;
uniform samplerBuffer frisket_hulls;

uniform mat4 frisket_coefficients[FRISKET_GENERATORS];
uniform int frisket_space[FRISKET_GENERATORS];

// The components of each input that are not generated, and 0 for those that are.
uniform vec4 frisket_current[FRISKET_GENERATORS];

// A separable stage must have just the outputs that the next one reads.
#ifndef FRISKET_SEPARABLE
flat out
#endif
vec3 frisket_depth;

vec4 frisket_object;
vec4 frisket_eye;
vec4 frisket_box;

vec4 frisket_generate(int i) {
  int space = frisket_space[i];
  vec4 position = space == 0 ? frisket_object : space == 1 ? frisket_eye : frisket_box;
  return position * frisket_coefficients[i] + frisket_current[i];
}

// Written for each fragment shader, and appended.
void frisket_writeInputs();

void main() {
  vec4 corner = frisket_corner;
  if (!frisket_isLone) {
    // Spare vertices repeat the last.
    ivec2 hull = ivec2(frisket_many[9].xy);
    corner = texelFetch(frisket_hulls, min(hull.x + gl_VertexID, hull.y));
  }
  vec4 frame = FRISKET_RECORD(7);
  vec4 box = FRISKET_RECORD(8);
  vec2 point = corner.xy + corner.zw * frame.zw;

  gl_Position = FRISKET_MAP(0, point);
  frisket_depth = FRISKET_RECORD(3).xyz;
  frisket_eye = FRISKET_MAP(4, point);
  frisket_object = vec4(frame.xy + point, 0.0, 1.0);
  frisket_box = vec4(box.xy + point * box.zw, 0.0, 1.0);
  frisket_writeInputs();
#ifdef FRISKET_CLIPPED
  // The stencil step's triangles are cut at other points, so a cover keeps its margin here too.
  vec2 margin = FRISKET_RECORD(9).zw;
  frisket_clip(frisket_eye, FRISKET_RECORD(4) * margin.x, FRISKET_RECORD(5) * margin.y);
#endif
}
