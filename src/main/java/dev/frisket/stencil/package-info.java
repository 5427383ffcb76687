/**
 * The path store, the templates that flatten its patches, and the stencil and cover steps, which
 * the canvas and the CHROMIUM API both draw with. Not exported; uses {@code tess} and {@code gl}.
 */
@NullMarked
package dev.frisket.stencil;

import org.jspecify.annotations.NullMarked;
