package dev.frisket.text.glyph;

/**
 * A glyph as shaping chose it, in ems.
 *
 * @param cluster the index in the text of the first character that it shows or belongs to
 * @param x how far right of the pen it lies
 * @param y how far below the pen it lies
 */
public record ShapedGlyph(int id, int cluster, double advance, double x, double y) {}
