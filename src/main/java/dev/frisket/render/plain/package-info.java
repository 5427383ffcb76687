/**
 * The plain route: the reference that every shortcut is tested against. Not exported; uses {@code
 * render.paint}, {@code render.batch} and {@code render.filter}.
 */
@NullMarked
package dev.frisket.render.plain;

import org.jspecify.annotations.NullMarked;
