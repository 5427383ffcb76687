// Perlin noise. The data has three entries for each of 256 places: the permutation, and the x and
// the y of the four channels' gradients at the lattice point that it names.
#include "filter/pass.glsl"

// The scale and the offset from pixels to the first octave's lattice.
#define toLattice SETTING(0)
#define octaves int(SETTING(2).x)
#define fractal (SETTING(2).y > 0.0)
// The lattice line from which a stitched tile starts again, and its size; or zeros.
#define stitch SETTING(1)

// The four channels' gradients at a lattice point, each times the way from there.
vec4 slopes(int column, int row, vec2 away) {
  int index = 3 * ((column + row) & 255);
  return data(index + 1) * away.x + data(index + 2) * away.y;
}

vec4 octave(vec2 at, vec4 seam) {
  vec2 t = fract(at);
  vec4 lines = floor(at).xyxy + vec4(0.0, 0.0, 1.0, 1.0);
  ivec4 cell = ivec4(mod(lines - step(seam.xyxy, lines) * seam.zwzw, 256.0));
  int left = int(data(3 * (cell.x & 255)).x);
  int right = int(data(3 * (cell.z & 255)).x);
  vec2 eased = t * t * (3.0 - 2.0 * t);
  vec4 top = mix(slopes(left, cell.y, t), slopes(right, cell.y, t - vec2(1.0, 0.0)), eased.x);
  vec4 bottom = mix(slopes(left, cell.w, t - vec2(0.0, 1.0)), slopes(right, cell.w, t - 1.0), eased.x);
  return mix(top, bottom, eased.y);
}

vec4 shade(vec2 pixel) {
  vec2 at = pixel * toLattice.xy + toLattice.zw;
  vec4 sum = vec4(0.0);
  float fineness = 1.0;
  for (int i = 0; i < octaves; i++) {
    vec4 noise = octave(at * fineness, stitch * fineness);
    sum += (fractal ? noise : abs(noise)) / fineness;
    fineness *= 2.0;
  }
  return premultiplied(fractal ? (sum + 1.0) / 2.0 : sum);
}
