/**
 * Retains the flat runs of pictures as sections, for the sampled modes. Not exported; uses {@code
 * render.batch}, {@code render.curve} and {@code render.paint}.
 */
@NullMarked
package dev.frisket.render.picture;

import org.jspecify.annotations.NullMarked;
