/**
 * Runs the caller's fragment shader in covers. OpenGL 3.3 cannot swap a program's vertex stage, so
 * each program gets a twin with Frisket's vertex shader and a copy of its uniforms. Not exported.
 */
@NullMarked
package dev.frisket.chromium.shading;

import org.jspecify.annotations.NullMarked;
