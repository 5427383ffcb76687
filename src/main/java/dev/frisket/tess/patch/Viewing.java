package dev.frisket.tess.patch;

import dev.frisket.geom.outline.Box;
import org.jspecify.annotations.Nullable;

/**
 * What an encoder knows of how a path will be seen. At first it knows nothing, and serves all
 * views.
 */
public final class Viewing {
  /** The point of the path's plane that floats are measured from. */
  public double originX;

  public double originY;

  /** The most pixels to a unit of the path. What is too small to show at that scale is left out. */
  public double scale;

  /** The only part of the path's plane that shows, or null for all of it. */
  public @Nullable Box window;

  /** The width in pixels to which the shader widens thin strokes and bars; 0 if it does not. */
  public double thinnest;

  /** Creates a viewing that serves all views. */
  public Viewing() {
    reset();
  }

  /** Goes back to serving all views, but keeps the thinnest width. */
  public Viewing reset() {
    originX = 0;
    originY = 0;
    scale = Double.POSITIVE_INFINITY;
    window = null;
    return this;
  }
}
