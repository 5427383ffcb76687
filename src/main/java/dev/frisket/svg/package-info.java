/** Loads SVG documents and draws them on a canvas. Uses canvas, geom and text, and no OpenGL. */
@NullMarked
package dev.frisket.svg;

import org.jspecify.annotations.NullMarked;
