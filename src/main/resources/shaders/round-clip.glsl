// The corners of an upright rounded rectangle that clips.

// The centre, and half of the straight part of each side.
flat in vec4 clipExtent;
flat in float clipRadius;

// The sides have cut the geometry already, so this is the share of that which the arc leaves.
float clipShare(vec2 pixel) {
  vec2 fromArcCentre = max(abs(floor(pixel) + 0.5 - clipExtent.xy) - clipExtent.zw, 0.0);
  vec3 covered = clamp(clipRadius + 0.5 - vec3(fromArcCentre, length(fromArcCentre)), 0.0, 1.0);
  return min(covered.z / max(covered.x * covered.y, 1e-3), 1.0);
}
