// Cuts CLIPPED patches where the driver has no gl_ClipDistance, as OpenGL ES may not. That drops
// whole fragments, so Router then cuts only along the sides of pixels.

#if defined(CLIPPED) && defined(NO_CLIP_DISTANCE)
// Left, top, right and bottom, in fragments.
flat in vec4 clipEdges;

void discardOutsideClip() {
  if (any(lessThan(vec4(gl_FragCoord.xy, clipEdges.zw), vec4(clipEdges.xy, gl_FragCoord.xy)))) {
    discard;
  }
}
#else
#define discardOutsideClip()
#endif
