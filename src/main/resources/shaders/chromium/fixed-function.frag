// Shades a cover that has no program: the primary colour, times texture unit 0 if that is enabled.

in vec4 pathColor;
out vec4 frisket_color;

#ifdef SAMPLER
in vec4 pathTexCoord[1];
uniform SAMPLER frisket_texture;
#endif

void main() {
  frisket_color = clamp(pathColor, 0.0, 1.0);
#ifdef SAMPLER
  // A q that is not generated arrives as 0, and stands for 1.
  vec4 coordinates = pathTexCoord[0];
  frisket_color *= textureProj(frisket_texture, vec4(coordinates.stp, coordinates.q == 0.0 ? 1.0 : coordinates.q));
#endif
}
