/** Decodes through ImageIO the images that stb does not, and applies ICC profiles. Uses canvas. */
@NullMarked
package dev.frisket.awt.imageio;

import org.jspecify.annotations.NullMarked;
