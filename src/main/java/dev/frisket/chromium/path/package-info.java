/** Path names, path objects and their geometry. Not exported; calls no OpenGL. */
@NullMarked
package dev.frisket.chromium.path;

import org.jspecify.annotations.NullMarked;
