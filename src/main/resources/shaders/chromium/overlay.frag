// Reads an overlay plane's premultiplied colour.

uniform sampler2D picture;
uniform vec4 crop;
uniform bool opaque;

in vec2 uv;
out vec4 color;

void main() {
  // Half a texel from the crop's edge, the filter takes nothing from beyond it.
  vec2 inset = min(0.5 / vec2(textureSize(picture, 0)), 0.5 * crop.zw);
  color = textureLod(picture, min(max(uv, crop.xy + inset), crop.xy + crop.zw - inset), 0.0);
  color.a = opaque ? 1.0 : color.a;
}
