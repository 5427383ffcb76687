// A rounded rectangle under a Gaussian blur, to within about three levels in 255.
// The paint's space has its origin at the centre, and the deviation as its unit.
// parameters: half of the width and of the height, the corners' radius, and 1 to invert.
// NEAREST_BLOT and ARCS are the variants that ShaderVariant.java describes.

flat in vec4 color;

// Up to this radius the corners are taken as blots, and past it as arcs.
const float BLOT_RADIUS = 3.2;

// How far from the middle a corner has faded to nothing.
const float CORNER_REACH = 5.0;

// The normal distribution below x: an odd polynomial, fitted to reach 0 and 1 at three deviations.
vec4 normalBelow(vec4 x) {
  vec4 t = clamp(x / 3.0, -1.0, 1.0);
  vec4 s = t * t;
  return 0.5 + t * (1.1945311 + s * (-1.7396120 + s * (2.0358485 + s * (-1.4180493 + s * 0.4272817))));
}

// What rounding takes from a corner, seen from so far past both of its sides. The piece is small
// beside the blur, so a Gaussian with its area, centroid and second moments stands in for it.
float blot(vec2 past, float radius) {
  vec2 narrowing = inversesqrt(1.0 + vec2(0.0145, 0.056) * radius * radius);
  vec2 diagonals = vec2(past.x + past.y + 2.0 * 0.2234 * radius, past.x - past.y) * narrowing;
  float fall = exp(-0.25 * min(dot(diagonals, diagonals), 64.0));
  return 0.2146 / 6.2832 * radius * radius * narrowing.x * narrowing.y * fall;
}

// How far inside the nearest arc or side a point is. Seen through the blur an arc lies further in,
// by the mean square of how far along it the blur reaches, at either end of the straight side.
float depthInArc(vec2 p, vec2 halves, float radius) {
  vec2 straight = halves - radius;
  vec2 q = abs(p) - straight;
  float along = min(q.x, q.y);
  vec2 past = vec2(along, -along - 2.0 * (q.x < q.y ? straight.x : straight.y));
  vec2 near = clamp(past, -2.0, 2.0);
  vec2 far = max(past, 2.0);
  vec2 squares = 0.5 + near * (0.8 + near * (0.5 + near * 0.1125)) + far * far - 4.0;
  float across = max(max(q.x, q.y), 0.0);
  return radius - sqrt(max(across * across + squares.x + squares.y, 0.0));
}

// The general form gives just what a shortcut would, so that batching changes no pixel.
float shade(vec2 p, vec2 halves, float radius) {
  float byArc = normalBelow(vec4(depthInArc(p, halves, radius))).x;
  vec4 past = vec4(abs(p), -abs(p)) - halves.xyxy;
  vec4 edges = normalBelow(-past);
  float nearest = blot(past.xy, radius);
  float byNearest = edges.x * edges.y - nearest;
#if defined(ARCS)
  return byArc;
#elif defined(NEAREST_BLOT)
  return byNearest;
#else
  float others = blot(past.zy, radius) + blot(past.xw, radius) + blot(past.zw, radius);
  float byAll = (edges.x + edges.z - 1.0) * (edges.y + edges.w - 1.0) - nearest - others;
  return radius > BLOT_RADIUS ? byArc : min(halves.x, halves.y) >= CORNER_REACH ? byNearest : byAll;
#endif
}

vec4 source(vec2 pixel) {
  float shaded = clamp(shade(toPaintSpace(pixel), parameters.xy, parameters.z), 0.0, 1.0);
  return color * abs(parameters.w - shaded);
}
