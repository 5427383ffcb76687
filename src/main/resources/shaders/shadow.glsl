// A rounded rectangle under a Gaussian blur, to within about three levels in 255.
// The paint's space has its origin at the centre, and the deviation as its unit.
// parameters: half of the width and of the height, the corners' radius, and 1 to invert.

flat in vec4 color;

// Up to this radius the corners are taken as blots, and past it as arcs.
const float BLOT_RADIUS = 3.2;

// The normal distribution below x: an odd polynomial, fitted to reach 0 and 1 at three deviations.
vec4 normalBelow(vec4 x) {
  vec4 t = clamp(x / 3.0, -1.0, 1.0);
  vec4 s = t * t;
  return 0.5 + t * (1.1945311 + s * (-1.7396120 + s * (2.0358485 + s * (-1.4180493 + s * 0.4272817))));
}

// What rounding takes from the four corners. Each piece is small beside the blur, so a Gaussian
// with its area, centroid and second moments along both diagonals stands in for it.
float blots(vec2 p, vec2 halves, float radius) {
  vec2 spread = inversesqrt(1.0 + vec2(0.0145, 0.056) * radius * radius);
  vec2 middle = halves - 0.2234 * radius;
  vec4 x = vec4(p.x, p.x, -p.x, -p.x) - middle.x;
  vec4 y = vec4(p.y, -p.y, p.y, -p.y) - middle.y;
  vec4 outwards = (x + y) * spread.x;
  vec4 sideways = (x - y) * spread.y;
  vec4 fall = exp(-0.25 * min(outwards * outwards + sideways * sideways, 64.0));
  return 0.2146 / 6.2832 * radius * radius * spread.x * spread.y * dot(fall, vec4(1.0));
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

vec4 source(vec2 pixel) {
  vec2 p = toPaintSpace(pixel);
  vec2 halves = parameters.xy;
  float radius = parameters.z;
  bool arcs = radius > BLOT_RADIUS;
  float depth = depthInArc(p, halves, radius);
  vec4 edges = normalBelow(arcs ? vec4(depth, 3.0, -3.0, -3.0) : vec4(halves - p, -halves - p));
  float shade = (edges.x - edges.z) * (edges.y - edges.w) - blots(p, halves, arcs ? 0.0 : radius);
  return color * abs(parameters.w - clamp(shade, 0.0, 1.0));
}
