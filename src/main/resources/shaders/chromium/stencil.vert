// Places a path's mesh. The record: 0-2 the path's plane in clip space; 3 its window depth.

#define FRISKET_VECTORS 4
#include "chromium/instance.glsl"

layout(location = 0) in vec2 position;

flat out vec3 frisket_depth;

void main() {
  gl_Position = FRISKET_MAP(0, position);
  frisket_depth = FRISKET_RECORD(3).xyz;
}
