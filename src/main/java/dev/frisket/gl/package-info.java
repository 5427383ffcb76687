/**
 * An OpenGL context for programs that have none of their own: {@link dev.frisket.gl.GlContext}.
 * Uses LWJGL and {@code natives}.
 */
@NullMarked
package dev.frisket.gl;

import org.jspecify.annotations.NullMarked;
