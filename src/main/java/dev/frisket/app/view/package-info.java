/**
 * The viewer. Input changes a {@code State}, and each change paints one frame: the scene into the
 * window, and the panels over it as overlay planes. May use every other package.
 */
@NullMarked
package dev.frisket.app.view;

import org.jspecify.annotations.NullMarked;
