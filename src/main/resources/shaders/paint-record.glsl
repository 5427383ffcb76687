// Hands a paint to paint.frag: STENCIL for none, SOLID for a colour, or any other, which has a record
// in the paint table. Needs table.glsl.

uniform usampler2D paints;

#if defined(SOLID) || defined(SHADOW)
flat out vec4 color;
#endif

#if !defined(SOLID) && !defined(STENCIL)
flat out vec2 origin;
flat out vec4 rowX;
flat out vec4 rowY;
flat out vec4 rowW;
flat out vec4 parameters;
#endif

#ifdef ONE_INTERVAL
flat out vec2 span;
flat out vec4 fromColor;
flat out vec4 toColor;
#endif

vec4 premultiplied(uint color) {
  vec4 straight = unpackColor(color);
  return vec4(straight.rgb * straight.a, straight.a);
}

void fetchPaint(uint paint) {
#if defined(SOLID)
  color = premultiplied(paint);
#elif !defined(STENCIL)
  rowX = tableFloats(paints, int(paint));
  rowY = tableFloats(paints, int(paint) + 1);
  rowW = tableFloats(paints, int(paint) + 2);
  parameters = tableFloats(paints, int(paint) + 3);
  uvec4 originAndColor = tableBits(paints, int(paint) + 4);
  origin = uintBitsToFloat(originAndColor.xy);
#if defined(SHADOW)
  color = premultiplied(originAndColor.z);
#elif defined(ONE_INTERVAL)
  uvec4 interval = tableBits(paints, int(rowY.w));
  span = uintBitsToFloat(interval.xy);
  fromColor = unpackColor(interval.z);
  toColor = unpackColor(interval.w);
#endif
#endif
}
