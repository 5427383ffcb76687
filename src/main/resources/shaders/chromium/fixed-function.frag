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
  frisket_color *= texture(frisket_texture, pathTexCoord[0].COORDINATES);
#endif
}
