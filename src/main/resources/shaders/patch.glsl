// Flattens the patches of a path for the transform in force. Patch.java has their layout.
// A transform is a mat3 from a patch's plane to homogeneous pixels. Without PERSPECTIVE it is affine.
// Needs table.glsl.

uniform usampler2D patches;

// The draw call's first patch or item, the bits of an index that are its corner, and the most steps.
uniform ivec3 run;

// How far the rasterizer may move two edges apart as it rounds vertices, in pixels.
uniform float snapping;

const uint BULGE = 0u;
const uint QUAD = 1u;
const uint SEGMENT = 2u;
const uint MITER = 3u;
const uint CLIPPED_MITER = 4u;
const uint ROUND_JOIN = 5u;
const uint ROUND_CAP = 6u;
const uint SQUARE_CAP = 7u;
const uint TRIANGLE_CAP = 8u;

const uint REVERSED = 16u;
const uint HOOK_AT_START = 32u;
const uint HOOK_AT_END = 64u;
const uint BUTT_AT_START = 128u;
const uint BUTT_AT_END = 256u;
const uint LEFT_OF_PIVOT = 512u;
const uint RIGHT_OF_PIVOT = 1024u;

struct Patch {
  vec2 p0;
  vec2 p1;
  vec2 p2;
  vec2 p3;
  uint kind;
  uint flags;
  float bend;
  // A conic's weight, 0 for a cubic, or a miter limit.
  float parameter;
  // Negative for a pen in pixels.
  float radius;
  vec2 shears;
};

int numberInRun() {
  return run.x + (gl_VertexID >> run.y);
}

int cornerInPatch() {
  return gl_VertexID & ((1 << run.y) - 1);
}

Patch fetchPatch(int index) {
  vec4 early = tableFloats(patches, 3 * index);
  vec4 late = tableFloats(patches, 3 * index + 1);
  uvec4 rest = tableBits(patches, 3 * index + 2);
  vec2 shears = vec2(ivec2(rest.w << 16, rest.w) >> 16) / 16384.0;
  return Patch(
      early.xy, early.zw, late.xy, late.zw, rest.x & 15u, rest.x, uintBitsToFloat(rest.x & ~2047u),
      uintBitsToFloat(rest.y), uintBitsToFloat(rest.z), shears);
}

bool has(Patch p, uint flag) {
  return (p.flags & flag) != 0u;
}

float cross2(vec2 a, vec2 b) {
  return a.x * b.y - a.y * b.x;
}

vec3 project(mat3 m, vec2 point) {
#ifdef PERSPECTIVE
  return m[0] * point.x + m[1] * point.y + m[2];
#else
  return vec3(m[0].xy * point.x + m[1].xy * point.y + m[2].xy, 1.0);
#endif
}

// Returns what a short vector at a projected point becomes in pixels, times the square of its w.
vec2 projectVector(mat3 m, vec3 at, vec2 v) {
  vec3 mapped = m[0] * v.x + m[1] * v.y;
#ifdef PERSPECTIVE
  return mapped.xy * at.z - at.xy * mapped.z;
#else
  return mapped.xy;
#endif
}

// Returns the most that a transform stretches a short line at a point.
float stretchAt(mat3 m, vec2 point) {
  vec3 at = project(m, point);
  vec2 x = projectVector(m, at, vec2(1.0, 0.0));
  vec2 y = projectVector(m, at, vec2(0.0, 1.0));
  float stretch = (length(vec2(x.x + y.y, x.y - y.x)) + length(vec2(x.x - y.y, x.y + y.x))) / 2.0;
  return at.z > 0.0 ? stretch / max(at.z * at.z, 1e-20) : 1e20;
}

// The same along a curve, by its ends and its middle.
float stretchAlong(mat3 m, vec2 start, vec2 middle, vec2 end) {
#ifdef PERSPECTIVE
  return max(stretchAt(m, middle), max(stretchAt(m, start), stretchAt(m, end)));
#else
  return stretchAt(m, start);
#endif
}

int stepsFor(float squaredSteps) {
  return int(clamp(ceil(sqrt(squaredSteps)), 1.0, float(run.z)));
}

// Returns a curve's point, less its start, from the legs of its control polygon. A conic has no b.
vec2 alongCurve(vec2 a, vec2 b, vec2 c, float weight, float t) {
  float s = 1.0 - t;
  float pull = 2.0 * weight * s * t;
  vec2 conic = (pull * a + t * t * (a + c)) / (s * s + pull + t * t);
  vec2 cubic = (1.0 - s * s * s) * a + t * t * ((3.0 - 2.0 * t) * b + t * c);
  return weight > 0.0 ? conic : cubic;
}

// Returns a corner of a fill's patch. Detail multiplies the square of the number of steps.
vec2 fillCorner(Patch p, int corner, mat3 m, float detail) {
  vec2 a = p.p1 - p.p0;
  vec2 b = p.p2 - p.p1;
  vec2 c = p.p3 - p.p2;
  float stretch = stretchAlong(m, p.p0, p.p0 + alongCurve(a, b, c, p.parameter, 0.5), p.p3);
  int steps = p.kind == QUAD ? 3 : stepsFor(p.bend * stretch * detail);
  int k = has(p, REVERSED) ? max(steps - corner, 0) : min(corner, steps);
  vec2 between =
      p.kind == QUAD
          ? (k == 1 ? p.p1 : p.p2)
          : p.p0 + alongCurve(a, b, c, p.parameter, float(k) / float(steps));
  return k == 0 ? p.p0 : k == steps ? p.p3 : between;
}
