/**
 * Colour arithmetic: the sRGB curve, and mixing the stops of gradients. Not exported; uses nothing.
 */
@NullMarked
package dev.frisket.color;

import org.jspecify.annotations.NullMarked;
