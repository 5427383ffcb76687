/**
 * Chooses how each command is drawn: the {@code Route}s, the {@code Router} that picks among them,
 * and the {@code CostModel} that it consults. Not exported; calls no OpenGL.
 */
@NullMarked
package dev.frisket.render.route;

import org.jspecify.annotations.NullMarked;
