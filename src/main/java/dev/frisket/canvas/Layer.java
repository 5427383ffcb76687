package dev.frisket.canvas;

import dev.frisket.canvas.recording.Compositing;

/**
 * How a group of drawings is composited as one image: filtered, then masked, then faded, then
 * blended. A layer costs in proportion to the area of its content. Coordinates in it are the
 * canvas's at the time of {@link Canvas#saveLayer}.
 */
public sealed interface Layer permits Compositing {
  /** Returns a layer that only keeps blend modes inside it from reaching what lies under it. */
  static Layer isolated() {
    return Compositing.PLAIN;
  }

  /** Returns a layer with an opacity, which is clamped to 0 to 1. */
  static Layer opacity(double opacity) {
    return isolated().withOpacity(opacity);
  }

  /** Returns a layer whose content is put through a filter. */
  static Layer filtered(Filter filter) {
    return isolated().withFilter(filter);
  }

  /**
   * Returns this layer with its content put through a filter, in place of any other. The clip cuts
   * the filter's result, and not what goes into it.
   */
  Layer withFilter(Filter filter);

  /**
   * Returns this layer starting, under its content, from what lies under it put through a filter:
   * with a blur, frosted glass. It fills the clip, so clip to the pane's shape first. As in CSS,
   * the filter sees only what is within the clip's bounds, and inside another layer only that
   * layer.
   */
  Layer withBackdropFilter(Filter filter);

  /** Returns this layer with another opacity, which is clamped to 0 to 1. */
  Layer withOpacity(double opacity);

  /** Returns this layer with another way to combine with what lies under it. */
  Layer withBlendMode(BlendMode blendMode);

  /** Returns this layer showing as far as a picture is opaque, in place of any other mask. */
  Layer withAlphaMask(Picture mask);

  /** Returns this layer showing as far as a picture is bright, in place of any other mask. */
  Layer withLuminanceMask(Picture mask);
}
