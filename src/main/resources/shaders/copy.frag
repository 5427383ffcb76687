// Copies texels as they are. With CHANGES, only those that differ from the destination's original.

uniform sampler2D image;
uniform sampler2D original;

in vec2 texel;
out vec4 fragment;

void main() {
  fragment = texelFetch(image, ivec2(texel), 0);
#ifdef CHANGES
  if (fragment == texelFetch(original, ivec2(gl_FragCoord.xy), 0)) {
    discard;
  }
#endif
}
