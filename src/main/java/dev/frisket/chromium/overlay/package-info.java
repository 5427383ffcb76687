/** Overlay planes, and the pass that composites them with a framebuffer. Not exported. */
@NullMarked
package dev.frisket.chromium.overlay;

import org.jspecify.annotations.NullMarked;
