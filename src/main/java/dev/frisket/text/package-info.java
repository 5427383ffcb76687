/**
 * Text as outlines: {@link dev.frisket.text.Fonts} finds the faces that a {@link
 * dev.frisket.text.Font} asks for, and a {@link dev.frisket.text.Text} is a string shaped in one.
 * Everything here is immutable, safe to share between threads and needs no closing. Uses {@code
 * geom} and HarfBuzz, and no OpenGL.
 */
@NullMarked
package dev.frisket.text;

import org.jspecify.annotations.NullMarked;
