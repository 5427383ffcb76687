// Places a path's mesh. The record is the path's plane in clip space.

#define FRISKET_VECTORS 3
#include "chromium/instance.glsl"

layout(location = 0) in vec2 position;

void main() {
  gl_Position = FRISKET_MAP(0, position);
}
