// Expands the patches of a stroke into strips. Needs patch.glsl.
// A heading is a unit vector along the path, and its left is as seen on screen with y down.

// In pixels. A thinner stroke could fall between the samples, so it is drawn this wide and fainter.
uniform float thinnest;

// What a pen in pixels adds to the square of a number of steps, for each pixel of its radius.
const float SQUARED_STEPS_PER_PIXEL = 1.92;

// Where a corner lies, from a point of the path.
struct Pen {
  vec2 center;
  vec2 heading;
  // In radii: to the left, and along the heading.
  float aside;
  float ahead;
  // 1 or -1 at an end of a segment that has a neighbour there, and else 0.
  float overlap;
};

struct StrokeCorner {
  vec2 point;
  // What to add to its projection, in pixels.
  vec2 nudge;
  // The true width and the drawn one.
  vec2 widths;
};

vec2 unit(vec2 v) {
  float size = max(abs(v.x), abs(v.y));
  return size > 1e-37 ? normalize(v / size) : vec2(1.0, 0.0);
}

vec2 leftOf(vec2 heading) {
  return vec2(heading.y, -heading.x);
}

// A pen in pixels takes its headings in pixels too.
vec2 steer(Patch p, mat3 m, vec2 point, vec2 direction) {
  return unit(p.radius < 0.0 ? projectVector(m, project(m, point), direction) : direction);
}

int strokeSteps(Patch p, float stretch) {
  float forPen = max(-p.radius, 0.0) * SQUARED_STEPS_PER_PIXEL;
  return p.bend > 0.0 ? stepsFor(p.bend * stretch + forPen) : 1;
}

Pen onSegment(Patch p, int corner, int steps, mat3 m, float radius) {
  int k = min(corner >> 1, steps);
  float t = float(k) / float(steps);
  vec2 center = p.p0 + alongCurve(p.p1, p.p2, p.p3, p.parameter, t);

  // The direction is a quadratic curve. Just inside the ends it is not zero, even without a leg.
  bool conic = p.parameter > 0.0;
  vec2 a = has(p, HOOK_AT_START) ? vec2(0.0) : conic ? p.parameter * p.p1 : p.p1;
  vec2 b = conic ? (p.p1 + p.p3) / 2.0 : p.p2;
  vec2 c = has(p, HOOK_AT_END) ? vec2(0.0) : conic ? p.parameter * p.p3 : p.p3;
  float u = max(t, 1e-6);
  float s = max(1.0 - t, 1e-6);
  vec2 early = s * a + u * b;
  vec2 late = s * b + u * c;
  vec2 direction = s * early + u * late;

  // Where the path bends more tightly than the pen, the pen pivots on the centre of curvature.
  float denominator = s * s + 2.0 * p.parameter * s * u + u * u;
  float size = dot(direction, unit(direction));
  float speed = size * (conic ? 2.0 / (denominator * denominator) : 3.0);
  float turn = 2.0 * cross2(unit(direction), late - early) * radius;
  float pivot = abs(turn) > speed * size ? -speed * size / turn : turn > 0.0 ? -1.0 : 1.0;

  bool left = (corner & 1) == 0;
  float aside = has(p, left ? RIGHT_OF_PIVOT : LEFT_OF_PIVOT) ? pivot : left ? 1.0 : -1.0;
  float shear = k == 0 ? p.shears.x : k == steps ? p.shears.y : 0.0;
  float overlap =
      k == 0 && !has(p, BUTT_AT_START) ? -1.0 : k == steps && !has(p, BUTT_AT_END) ? 1.0 : 0.0;
  // A pen that pivots overlaps by turning a little further, and past the pivot it moves backwards.
  if (has(p, LEFT_OF_PIVOT | RIGHT_OF_PIVOT) && abs(pivot) < 1.0) {
    overlap *= sign((aside - pivot) * turn);
  }
  return Pen(center, steer(p, m, center, direction), aside, aside * shear, overlap);
}

// A join is its centre and then a zigzag between the two sides of its rim, and a cap is the zigzag.
Pen onRim(Patch p, int corner, int steps, mat3 m) {
  bool cap = p.kind >= ROUND_CAP;
  vec2 before = steer(p, m, p.p0, p.p1) * (has(p, REVERSED) ? -1.0 : 1.0);
  vec2 after = cap ? -before : steer(p, m, p.p0, p.p2);
  float cosHalf = length(before + after) / 2.0;
  float sinHalf = length(before - after) / 2.0;

  int chords = 2 * (p.kind == CLIPPED_MITER ? 2 : steps) + (cap ? 1 : 0);
  int place = min(cap ? corner : corner - 1, chords);
  float share = float(place >> 1) / float(chords);
  // The tangent of a quarter of the corner's angle is at most 1, where atan is reliable.
  float angle = 4.0 * atan(sinHalf / (1.0 + cosHalf)) * share;
  float limit = p.parameter;
  float tip =
      cosHalf * limit >= 1.0
          ? sinHalf / max(cosHalf, 1e-20)
          : p.kind == CLIPPED_MITER ? max(limit - cosHalf, 0.0) / max(sinHalf, 1e-20) : 0.0;
  vec2 offset =
      p.kind == ROUND_JOIN || p.kind == ROUND_CAP
          ? vec2(cos(angle), sin(angle))
          : p.kind == TRIANGLE_CAP ? vec2(0.0, 1.0) : vec2(1.0, cap ? 1.0 : tip);
  offset = place < 0 ? vec2(0.0) : place < 2 ? vec2(1.0, 0.0) : offset;

  float outside = cap || cross2(before, after) >= 0.0 ? 1.0 : -1.0;
  bool late = place > 0 && (place & 1) == 1;
  return Pen(p.p0, late ? after : before, outside * offset.x, late ? -offset.y : offset.y, 0.0);
}

// Returns a corner of a stroke's patch. Detail multiplies the square of the number of steps.
StrokeCorner strokeCorner(Patch p, int corner, mat3 m, float detail) {
  bool inPixels = p.radius < 0.0;
  float radius = abs(p.radius);
  float along = p.kind == SEGMENT ? 1.0 : 0.0;
  vec2 middle = p.p0 + along * alongCurve(p.p1, p.p2, p.p3, along * p.parameter, 0.5);
  int steps = strokeSteps(p, detail * stretchAlong(m, p.p0, middle, p.p0 + along * (p.p1 + p.p2 + p.p3)));
  Pen pen;
  if (p.kind == SEGMENT) {
    pen = onSegment(p, corner, steps, m, radius);
  } else {
    pen = onRim(p, corner, steps, m);
  }
  vec2 across = radius * leftOf(pen.heading);
  bool bar = p.kind == QUAD;
  vec2 barCorner = corner == 0 ? p.p0 : corner == 1 ? p.p1 : corner == 2 ? p.p2 : p.p3;
  if (bar) {
    vec2 end = corner < 2 ? (p.p0 + p.p1) / 2.0 : (p.p2 + p.p3) / 2.0;
    pen = Pen(end, unit((p.p2 - p.p0) + (p.p3 - p.p1)), 1.0, 0.0, 0.0);
    across = barCorner - end;
  }

  // The width is measured on screen, at right angles to the path there.
  vec3 at = project(m, pen.center);
  vec2 onScreen = inPixels ? pen.heading : unit(projectVector(m, at, pen.heading));
  float reach =
      inPixels ? radius : dot(leftOf(onScreen), projectVector(m, at, across)) / max(at.z * at.z, 1e-20);
  float width = 2.0 * abs(reach);
  // With one sample, a fill takes just the pixels whose centres it holds.
  bool thin = width < 0.98 * thinnest && (inPixels || at.z > 0.0) && !(bar && thinnest >= 1.0);

  // A thin stroke's ink is its length times its width, so it has no joins and no overlaps. Its ends
  // move ahead together, off any pixel's centre that a corner may lie on.
  bool join = p.kind >= MITER && p.kind <= ROUND_JOIN;
  float aside = thin && join ? 0.0 : pen.aside;
  float ahead = thin && p.kind <= ROUND_JOIN ? 0.0 : pen.ahead;
  // Elsewhere segments overlap their neighbours, by as much as rounding could part them.
  float floatError = (abs(m[2].x) + abs(m[2].y) + abs(at.x) + abs(at.y)) / max(abs(at.z), 1e-20) / 4194304.0;
  float overlap = thin ? abs(pen.overlap) * snapping : pen.overlap * (snapping + min(floatError + width / 32768.0, 0.25));

  vec2 offset = aside * across + ahead * radius * pen.heading;
  float widening = thin ? aside * (thinnest - width) / 2.0 * (reach < 0.0 ? -1.0 : 1.0) : 0.0;
  vec2 nudge = widening * leftOf(onScreen) + overlap * onScreen;
  return StrokeCorner(
      bar ? barCorner : inPixels ? pen.center : pen.center + offset,
      inPixels ? nudge + offset : nudge,
      thin ? vec2(width, thinnest) : vec2(clamp(width, 1e-3, 1e3)));
}
