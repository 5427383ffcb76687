// Reads a DataTable: entries of four words, 1024 to a row.

uvec4 tableBits(usampler2D table, int index) {
  return texelFetch(table, ivec2(index & 1023, index >> 10), 0);
}

vec4 tableFloats(usampler2D table, int index) {
  return uintBitsToFloat(tableBits(table, index));
}

// 0xAARRGGBB, with straight alpha.
vec4 unpackColor(uint color) {
  return vec4(ivec4(uvec4(color) >> uvec4(16, 8, 0, 24)) & 255) * (1.0 / 255.0);
}
