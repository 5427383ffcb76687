/**
 * Thin owners of OpenGL objects: programs, buffers, targets, and the guard of the host's state. Not
 * exported; uses LWJGL and {@code gl}.
 */
@NullMarked
package dev.frisket.gl.device;

import org.jspecify.annotations.NullMarked;
