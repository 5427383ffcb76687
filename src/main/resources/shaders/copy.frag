// Copies texels as they are.

uniform sampler2D image;

in vec2 texel;
out vec4 fragment;

void main() {
  fragment = texelFetch(image, ivec2(texel), 0);
}
