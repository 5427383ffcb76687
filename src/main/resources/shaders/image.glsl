// Images. The paint's space is texture coordinates, and parameters is the rectangle that they are
// held to, for a picture that fills only part of its texture.

uniform sampler2D image;

// Half a mipmap level towards sharp, as browsers have it.
const float SHARPEN = -0.5;

vec2 confine(vec2 uv) {
  return clamp(uv, parameters.xy, parameters.zw);
}

// rowY.w is 1 for a texture with straight alpha.
vec4 premultiplied(vec4 texel) {
  return vec4(texel.rgb * mix(1.0, texel.a, rowY.w), texel.a);
}

#ifdef IMAGE
vec4 source(vec2 pixel) {
  // rowW.w is 1 with mipmaps, whose level comes from how the place changes between fragments.
  vec2 place = rowW.w > 0.0 ? onTarget : pixel;
  return premultiplied(texture(image, confine(toPaintSpace(place)), SHARPEN));
}
#elif defined(BILINEAR)
vec4 texelAt(vec2 corner, vec2 size) {
  return premultiplied(textureLod(image, (corner + 0.5) / size, 0.0));
}

// The sampler's own filter would mix in the colour of transparent texels.
vec4 source(vec2 pixel) {
  vec2 size = vec2(textureSize(image, 0));
  vec2 texel = confine(toPaintSpace(pixel)) * size - 0.5;
  vec2 corner = floor(texel);
  vec2 past = texel - corner;
  vec4 upper = mix(texelAt(corner, size), texelAt(corner + vec2(1.0, 0.0), size), past.x);
  vec4 lower = mix(texelAt(corner + vec2(0.0, 1.0), size), texelAt(corner + 1.0, size), past.x);
  return mix(upper, lower, past.y);
}
#else
// The Mitchell-Netravali cubic with B = C = 1/3, for the four texels around a point.
vec4 weights(float t) {
  const mat4 CUBIC = mat4(1, 16, 1, 0, -9, 0, 9, 0, 15, -36, 27, -6, -7, 21, -21, 7) / 18.0;
  return CUBIC * vec4(1.0, t, t * t, t * t * t);
}

vec4 source(vec2 pixel) {
  vec2 size = vec2(textureSize(image, 0));
  vec2 texel = toPaintSpace(pixel) * size - 0.5;
  vec2 corner = floor(texel);
  vec4 across = weights(texel.x - corner.x);
  vec4 down = weights(texel.y - corner.y);
  vec4 sum = vec4(0.0);
  for (int y = 0; y < 4; y++) {
    for (int x = 0; x < 4; x++) {
      vec2 uv = confine((corner + vec2(x, y) - 0.5) / size);
      sum += across[x] * down[y] * premultiplied(textureLod(image, uv, 0.0));
    }
  }
  // The negative lobes can overshoot.
  float alpha = clamp(sum.a, 0.0, 1.0);
  return vec4(clamp(sum.rgb, 0.0, alpha), alpha);
}
#endif
