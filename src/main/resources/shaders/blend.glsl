// The blend modes of CSS Compositing and Blending, numbered as in BlendMode.
// s is the source's colour and d the destination's, both with straight alpha.

float luminosity(vec3 c) {
  return dot(c, vec3(0.3, 0.59, 0.11));
}

float lowest(vec3 c) {
  return min(c.r, min(c.g, c.b));
}

float highest(vec3 c) {
  return max(c.r, max(c.g, c.b));
}

// Shifts a colour to a luminosity, then draws it towards that grey until it fits the gamut.
vec3 withLuminosity(vec3 c, float grey) {
  vec3 chroma = c - luminosity(c);
  float roomBelow = grey / max(-lowest(chroma), 1e-6);
  float roomAbove = (1.0 - grey) / max(highest(chroma), 1e-6);
  return grey + chroma * min(1.0, min(roomBelow, roomAbove));
}

vec3 withSaturationOf(vec3 c, vec3 model) {
  return (c - lowest(c)) * (highest(model) - lowest(model)) / max(highest(c) - lowest(c), 1e-6);
}

vec3 hardLight(vec3 s, vec3 d) {
  return mix(2.0 * s * d, 1.0 - 2.0 * (1.0 - s) * (1.0 - d), greaterThan(s, vec3(0.5)));
}

vec3 softLight(vec3 s, vec3 d) {
  vec3 lifted = mix(((16.0 * d - 12.0) * d + 4.0) * d, sqrt(d), greaterThan(d, vec3(0.25)));
  return d + (2.0 * s - 1.0) * mix(d * (1.0 - d), lifted - d, greaterThan(s, vec3(0.5)));
}

vec3 dodge(vec3 s, vec3 d) {
  return mix(min(d / max(1.0 - s, 1e-6), 1.0), vec3(0.0), lessThan(d, vec3(1e-4)));
}

vec3 blend(int mode, vec3 s, vec3 d) {
  switch (mode) {
    case 1: return s * d;
    case 2: return s + d - s * d;
    case 3: return hardLight(d, s);
    case 4: return min(s, d);
    case 5: return max(s, d);
    case 6: return dodge(s, d);
    case 7: return 1.0 - dodge(1.0 - s, 1.0 - d);
    case 8: return hardLight(s, d);
    case 9: return softLight(s, d);
    case 10: return abs(s - d);
    case 11: return s + d - 2.0 * s * d;
    case 12: return withLuminosity(withSaturationOf(s, d), luminosity(d));
    case 13: return withLuminosity(withSaturationOf(d, s), luminosity(d));
    case 14: return withLuminosity(s, luminosity(d));
    case 15: return withLuminosity(d, luminosity(s));
  }
  return s;
}

vec3 unpremultiplied(vec4 color) {
  return min(color.rgb / max(color.a, 1e-6), 1.0);
}

// Returns the premultiplied colour that, painted over the destination, gives the blend.
vec4 blendedSource(int mode, vec4 source, vec4 destination) {
  vec3 s = unpremultiplied(source);
  return vec4(mix(s, blend(mode, s, unpremultiplied(destination)), destination.a), 1.0) * source.a;
}
