/**
 * Glyphs as path objects, with their metrics and spacing. Not exported; uses {@code text} and calls
 * no OpenGL.
 */
@NullMarked
package dev.frisket.chromium.font;

import org.jspecify.annotations.NullMarked;
