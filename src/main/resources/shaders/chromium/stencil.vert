// Places a path's mesh. The record: 0-2 the path's plane in clip space; 3 its window depth;
// and with clip planes, 4-6 the plane in eye space.

#ifdef FRISKET_CLIPPED
#define FRISKET_VECTORS 7
#include "chromium/clip-planes.glsl"
#else
#define FRISKET_VECTORS 4
#endif
#include "chromium/instance.glsl"

layout(location = 0) in vec2 position;

flat out vec3 frisket_depth;

void main() {
  gl_Position = FRISKET_MAP(0, position);
  frisket_depth = FRISKET_RECORD(3).xyz;
#ifdef FRISKET_CLIPPED
  frisket_clip(FRISKET_MAP(4, position), vec4(0.0), vec4(0.0));
#endif
}
