/**
 * A path's commands and coordinates as the caller gave them: reading, editing and tracing them. Not
 * exported; calls no OpenGL.
 */
@NullMarked
package dev.frisket.chromium.command;

import org.jspecify.annotations.NullMarked;
