/**
 * Which faces there are, and which of them draws a character: scanning, CSS font matching and
 * fallback. Not exported; uses {@code text.glyph}.
 */
@NullMarked
package dev.frisket.text.catalog;

import org.jspecify.annotations.NullMarked;
