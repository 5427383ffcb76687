package dev.frisket.chromium.overlay;

import dev.frisket.geom.Rect;

/**
 * A texture to show at the next swap.
 *
 * @param bounds pixels from the top left
 * @param crop the part of the texture, in fractions, with its first row at 0
 * @param blend false if the plane is opaque whatever its alpha
 * @param awaitFence makes later commands wait until the texture is ready
 */
record OverlayPlane(
    int z,
    Orientation orientation,
    int texture,
    Rect bounds,
    Rect crop,
    boolean blend,
    Runnable awaitFence) {}
