/**
 * One face, through HarfBuzz: its shaping, metrics, outlines and colour glyphs. Every native handle
 * lives here and is freed with its owner. Not exported; uses {@code geom} and {@code natives}.
 */
@NullMarked
package dev.frisket.text.glyph;

import org.jspecify.annotations.NullMarked;
