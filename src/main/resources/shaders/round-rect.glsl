// An upright rounded rectangle, whose rim takes the paint and may lie over a fill of one colour.
// Each vec3 here is for three edges with one centre: the rim's outer, the fill's, the rim's inner.

// The centre, and half of the outer size.
flat in vec4 extent;

// The outer radius, and the width of the rim.
flat in vec2 corner;

flat in vec4 fillColor;

vec3 alongAxis(float fromCentre, vec3 halves) {
  return max(min(vec3(fromCentre + 0.5), halves) - max(vec3(fromCentre - 0.5), -halves), 0.0);
}

// The exact area of a pixel whose centre is so deep behind a straight edge with this normal.
vec3 behindEdge(vec3 depth, vec2 normal) {
  float major = max(normal.x, normal.y);
  float minor = min(normal.x, normal.y);
  vec3 reach = clamp(depth, -0.5 * (major + minor), 0.5 * (major + minor));
  vec3 pastCorner = reach - clamp(reach, -0.5 * (major - minor), 0.5 * (major - minor));
  return 0.5 + (minor * reach - 0.5 * pastCorner * abs(pastCorner)) * (1.0 / (major * minor));
}

vec3 coverages(vec2 pixel) {
  vec3 insets = vec3(0.0, 0.5, 1.0) * corner.y;
  vec3 radii = corner.x - insets;
  vec2 p = abs(pixel - extent.xy);
  vec3 square = alongAxis(p.x, extent.z - insets) * alongAxis(p.y, extent.w - insets);
  vec2 fromArcCentre = p - extent.zw + corner.x;
  // Both sides of the mix below must be finite: a driver may select by multiplying.
  vec2 outward = max(fromArcCentre, 0.01);
  float apart = length(outward);
  float curvature = 1.0 / apart;
  // Across one pixel, an arc lies this far inside its tangent on average.
  float sag = curvature / 24.0;
  vec3 rounded = behindEdge(radii - (apart + min(sag, 0.05)), outward * curvature);
  float least = min(fromArcCentre.x, fromArcCentre.y) > 0.01 ? 0.5 : 1e9;
  return mix(square, rounded, greaterThan(radii, vec3(least)));
}

vec4 overFill(vec4 paint, vec2 pixel) {
  vec3 covered = coverages(pixel);
  vec4 rim = paint * max(covered.x - covered.z, 0.0);
  return rim + fillColor * (covered.y * (1.0 - rim.a));
}
