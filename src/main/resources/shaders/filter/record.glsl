// The record of one quad, as Quad.java writes it, less its first entry, which is its rectangle:
// the corner of its slot and the index of its data; its SETTINGS; and five for each of its INPUTS.
const int RECORD = 1 + SETTINGS + 5 * INPUTS;

uniform usampler2D table;
