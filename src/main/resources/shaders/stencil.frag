// The stencil step shades nothing.
#include "clip.glsl"

void main() {
  discardOutsideClip();
}
