// Places an overlay plane as a strip of four vertices.

uniform vec2 screen;
// x, y, width and height: in pixels from the top left, and in fractions of the texture.
uniform vec4 bounds;
uniform vec4 crop;
// From the screen to the picture, about the middle of both.
uniform mat2 turn;

layout(location = 0) in vec2 corner;
out vec2 uv;

void main() {
  vec2 place = (bounds.xy + corner * bounds.zw) / screen;
  gl_Position = vec4(2.0 * place.x - 1.0, 1.0 - 2.0 * place.y, 0.0, 1.0);
  uv = crop.xy + (turn * (corner - 0.5) + 0.5) * crop.zw;
}
