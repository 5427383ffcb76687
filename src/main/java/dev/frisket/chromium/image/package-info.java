/** Images, each kept in a pixel buffer object, and the textures that show them. Not exported. */
@NullMarked
package dev.frisket.chromium.image;

import org.jspecify.annotations.NullMarked;
