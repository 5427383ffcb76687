/**
 * Keeps small glyphs as images in one texture, from which each is drawn as a single point sprite.
 * Not exported. Uses {@code canvas}, {@code geom} and {@code gl}.
 */
@NullMarked
package dev.frisket.render.glyph;

import org.jspecify.annotations.NullMarked;
