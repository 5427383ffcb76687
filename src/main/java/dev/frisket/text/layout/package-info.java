/**
 * From strings to placed glyphs: runs, bidirectional order, lines and alignment. Not exported; uses
 * {@code text.catalog} and {@code text.glyph}.
 */
@NullMarked
package dev.frisket.text.layout;

import org.jspecify.annotations.NullMarked;
