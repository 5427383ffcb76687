// Gradients, evaluated from their stops, so that a hard edge stays hard at any zoom.
// rowY.w and rowW.w are the first and last of the gradient's intervals in the paint table.
// parameters.w is the spread (0 pad, 1 repeat, 2 reflect), plus 4 to dither.

uniform usampler2D paints;

#if defined(LINEAR)
bool findOffset(vec2 p, out float t) {
  t = p.x;
  return true;
}
#elif defined(SWEEP)
bool findOffset(vec2 p, out float t) {
  // NVIDIA's atan(y, x) is reported to be unreliable, so the angle is unfolded from one octant.
  vec2 size = abs(p);
  float octant = atan(min(size.x, size.y) / max(max(size.x, size.y), 1e-30)) / 6.28318531;
  float quadrant = size.y > size.x ? 0.25 - octant : octant;
  float halfTurn = p.x < 0.0 ? 0.5 - quadrant : quadrant;
  t = p.y < 0.0 ? 1.0 - halfTurn : halfTurn;
  return true;
}
#else
// The circle at t has centre (t * apart, 0) and radius start + t * growth. Of those through p, the
// one with the greatest t and a radius that is not negative gives the colour.
bool findOffset(vec2 p, out float t) {
  float apart = parameters.x;
  float start = parameters.y;
  float growth = parameters.z;
  float a = (apart - growth) * (apart + growth);
  float b = p.x * apart + start * growth;
  float c = dot(p, p) - start * start;
  float discriminant = b * b - a * c;
  // With one circle inside the other, every point has a colour whatever rounding says.
  bool nested = a < -1e-6;
  float root = sqrt(max(discriminant, 0.0));
  float q = b < 0.0 ? b - root : b + root;
  float near = q == 0.0 ? 0.0 : c / q;
  float far = abs(a) > 1e-6 ? q / a : near;
  float high = max(near, far);
  float low = min(near, far);
  t = (nested ? growth > 0.0 : start + high * growth >= 0.0) ? high : low;
  return nested || (discriminant >= 0.0 && q != 0.0 && start + t * growth >= 0.0);
}
#endif

#ifdef ONE_INTERVAL
flat in vec2 span;
flat in vec4 fromColor;
flat in vec4 toColor;

vec4 colorAt(float t) {
  return mix(fromColor, toColor, clamp((t - span.x) * span.y, 0.0, 1.0));
}
#else
// An interval holds its first offset, the inverse of its length, and the colours at its ends.
vec4 colorAt(float t) {
  int low = int(rowY.w);
  int high = int(rowW.w);
  while (low < high) {
    int middle = (low + high + 1) >> 1;
    bool reached = t >= tableFloats(paints, middle).x;
    low = reached ? middle : low;
    high = reached ? high : middle - 1;
  }
  uvec4 interval = tableBits(paints, low);
  float share = clamp((t - uintBitsToFloat(interval.x)) * uintBitsToFloat(interval.y), 0.0, 1.0);
  return mix(unpackColor(interval.z), unpackColor(interval.w), share);
}
#endif

// Bayer's 4 x 4 matrix, just under half a level of 8-bit colour either way, so that a flat colour
// stays flat. Unlike noise, it is the same on every tile of a layer's page and compresses well.
float dither(vec2 pixel) {
  ivec2 p = ivec2(pixel);
  int across = p.x ^ p.y;
  int rank = (across & 1) << 3 | (p.y & 1) << 2 | (across & 2) | (p.y & 2) >> 1;
  return (float(rank) - 7.5) / (16.0 * 255.0);
}

vec4 source(vec2 pixel) {
  float t;
  vec2 p = toPaintSpace(pixel);
  bool painted = findOffset(p, t);
  int flags = int(parameters.w);
  t = (flags & 1) != 0 ? fract(t) : (flags & 2) != 0 ? 1.0 - abs(mod(t, 2.0) - 1.0) : t;
  vec4 straight = colorAt(t);
  vec3 rgb = straight.rgb * straight.a + ((flags & 4) != 0 ? dither(pixel) : 0.0);
  return painted ? vec4(clamp(rgb, 0.0, straight.a), straight.a) : vec4(0.0);
}
