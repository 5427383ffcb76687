/**
 * Checks that an OpenGL driver draws rightly, with {@link dev.frisket.check.DriverCheck}. Its
 * scenes are drawn through the renderer and the extensions, and their expected pixels are worked
 * out here, from geometry and the specifications.
 */
@NullMarked
package dev.frisket.check;

import org.jspecify.annotations.NullMarked;
