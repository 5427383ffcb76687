// Gives each sample the depth of the path's plane. The rasterizer's own depth differs a little from
// triangle to triangle, and windings that should cancel would then pass the depth test unevenly.

#ifdef GL_ARB_sample_shading
#extension GL_ARB_sample_shading : enable
#define FRISKET_SAMPLE (floor(gl_FragCoord.xy) + gl_SamplePosition)
#else
#define FRISKET_SAMPLE gl_FragCoord.xy
#endif

flat in vec3 frisket_depth;

#ifdef FRISKET_COVER
// The caller's main, which may still write a depth of its own.
void frisket_main();
#endif

void main() {
  gl_FragDepth = dot(frisket_depth.xy, FRISKET_SAMPLE) + frisket_depth.z;
#ifdef FRISKET_COVER
  frisket_main();
#endif
}
