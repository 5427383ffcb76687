// A rectangle of a picture, as a strip of four vertices.

// Left, top, right and bottom, in pixels from the picture's top left corner.
uniform vec4 area;
uniform vec2 size;

// Whether row 0 is the bottom of the picture in the destination, and in the source.
uniform bvec2 flips;

layout(location = 0) in vec2 corner;
out vec2 texel;

vec2 flipped(vec2 pixel, bool flip) {
  return vec2(pixel.x, flip ? size.y - pixel.y : pixel.y);
}

void main() {
  vec2 pixel = mix(area.xy, area.zw, corner);
  texel = flipped(pixel, flips.y);
  gl_Position = vec4(2.0 * flipped(pixel, flips.x) / size - 1.0, 0.0, 1.0);
}
