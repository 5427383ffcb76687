// One instance for each quad, which hands its record on to the fragments.
#include "table.glsl"
#include "filter/record.glsl"

uniform int firstRecord;
uniform vec2 pixelToClip;

layout(location = 0) in vec2 corner;

flat out vec4 record[RECORD];

void main() {
  int start = firstRecord + gl_InstanceID * (1 + RECORD);
  for (int i = 0; i < RECORD; i++) {
    record[i] = tableFloats(table, start + 1 + i);
  }
  vec4 edges = tableFloats(table, start);
  gl_Position = vec4(mix(edges.xy, edges.zw, corner) * pixelToClip - 1.0, 0.0, 1.0);
}
