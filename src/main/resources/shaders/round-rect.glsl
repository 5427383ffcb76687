// The coverage of an upright rounded rectangle, filled or stroked. Most vec2 here hold one value
// for its outer edge and one for the edge of its hole.

// The centre, and half of the outer size.
flat in vec4 extent;

// The outer radius, and the width of the stroke. That of a fill leaves no hole.
flat in vec2 corner;



vec2 alongAxis(float fromCentre, vec2 halves) {
  return max(min(vec2(fromCentre + 0.5), halves) - max(vec2(fromCentre - 0.5), -halves), 0.0);
}

// The exact area of a pixel whose centre is so deep behind a straight edge with this normal.
vec2 behindEdge(vec2 depth, vec2 normal) {
  float major = max(normal.x, normal.y);
  float minor = min(normal.x, normal.y);
  vec2 reach = clamp(depth, -0.5 * (major + minor), 0.5 * (major + minor));
  vec2 pastCorner = reach - clamp(reach, -0.5 * (major - minor), 0.5 * (major - minor));
  return 0.5 + (minor * reach - 0.5 * pastCorner * abs(pastCorner)) * (1.0 / (major * minor));
}

vec2 coverages(vec2 pixel) {
  vec2 insets = vec2(0.0, corner.y);
  vec2 radii = corner.x - insets;
  vec2 p = abs(pixel - extent.xy);
  vec2 square = alongAxis(p.x, extent.z - insets) * alongAxis(p.y, extent.w - insets);
  vec2 fromArcCentre = p - extent.zw + corner.x;
  // Both sides of the mix below must be finite: a driver may select by multiplying.
  vec2 outward = max(fromArcCentre, 0.01);
  float apart = length(outward);
  float curvature = 1.0 / apart;
  // Across one pixel, an arc lies this far inside its tangent on average.
  float sag = curvature / 24.0;
  vec2 rounded = behindEdge(radii - (apart + min(sag, 0.05)), outward * curvature);
  float least = min(fromArcCentre.x, fromArcCentre.y) > 0.01 ? 0.5 : 1e9;
  return mix(square, rounded, greaterThan(radii, vec2(least)));
}

float roundRectCoverage(vec2 pixel) {
  vec2 covered = coverages(pixel);
  return max(covered.x - covered.y, 0.0);
}
