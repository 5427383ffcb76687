// Places each quad, and hands its record on to the fragments.
#include "table.glsl"
#include "filter/record.glsl"

uniform int firstRecord;
uniform vec2 pixelToClip;

// A corner of the unit square, and the number of its quad in the draw call.
layout(location = 0) in vec3 corner;

flat out vec4 record[RECORD];

// In pixels from the slot's corner. Mesa can flip gl_FragCoord by the height of the last target.
noperspective out vec2 inSlot;

void main() {
  int start = firstRecord + int(corner.z) * (1 + RECORD);
  for (int i = 0; i < RECORD; i++) {
    record[i] = tableFloats(table, start + 1 + i);
  }
  vec4 edges = tableFloats(table, start);
  vec2 onPage = mix(edges.xy, edges.zw, corner.xy);
  inSlot = onPage - record[0].xy;
  gl_Position = vec4(onPage * pixelToClip - 1.0, 0.0, 1.0);
}
