/**
 * From strings to placed glyphs: runs, bidirectional order, lines, alignment and carets. Not
 * exported; uses {@code text.catalog} and {@code text.glyph}.
 */
@NullMarked
package dev.frisket.text.layout;

import org.jspecify.annotations.NullMarked;
