// The user clip planes of a compatibility context. The driver ignores those that are not enabled.

#ifndef FRISKET_SEPARABLE
out float gl_ClipDistance[8];
#endif

uniform vec4 frisket_clipPlanes[8];

// Clips a vertex at an eye position. Each plane is first moved out by two steps in eye space.
void frisket_clip(vec4 eye, vec4 stepX, vec4 stepY) {
  for (int i = 0; i < 8; i++) {
    vec4 plane = frisket_clipPlanes[i];
    gl_ClipDistance[i] = dot(plane, eye) + abs(dot(plane, stepX)) + abs(dot(plane, stepY));
  }
}
