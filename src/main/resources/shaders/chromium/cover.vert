// Places a convex hull as a strip, and generates the inputs of the caller's fragment shader.
// The record: 0-2 the path's plane in clip space; 3-5 in eye space; 6 the origin in path space and
// how far to widen the hull; 7 its first corner in the table and the number of corners.

#define FRISKET_VECTORS 8
#include "chromium/instance.glsl"

uniform samplerBuffer frisket_hulls;
uniform mat4 frisket_coefficients[FRISKET_GENERATORS];
uniform bool frisket_eyeLinear[FRISKET_GENERATORS];

vec4 frisket_object;
vec4 frisket_eye;

vec4 frisket_generate(int i) {
  return (frisket_eyeLinear[i] ? frisket_eye : frisket_object) * frisket_coefficients[i];
}

// Written for each fragment shader, and appended.
void frisket_writeInputs();

void main() {
  ivec2 hull = ivec2(FRISKET_RECORD(7).xy);
  // The strip goes from side to side: 0, 1, n-1, 2, n-2. Spare vertices repeat the last.
  int vertex = min(gl_VertexID, hull.y - 1);
  int index = vertex % 2 == 1 ? (vertex + 1) / 2 : (vertex == 0 ? 0 : hull.y - vertex / 2);
  vec4 corner = texelFetch(frisket_hulls, hull.x + index);
  vec4 frame = FRISKET_RECORD(6);
  vec2 point = corner.xy + corner.zw * frame.zw;

  gl_Position = FRISKET_MAP(0, point);
  frisket_eye = FRISKET_MAP(3, point);
  frisket_object = vec4(frame.xy + point, 0.0, 1.0);
  frisket_writeInputs();
}
