package dev.frisket.canvas.recording;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Picture;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A layer's settings. */
public record Compositing(
    double opacity,
    BlendMode blendMode,
    @Nullable Mask mask,
    @Nullable Pipeline filter,
    @Nullable Filter backdrop)
    implements Layer {
  /** A picture whose alpha or luminance says how much of a layer shows. */
  public record Mask(Recording picture, boolean luminance) {}

  /** Composites a layer as it is. */
  public static final Compositing PLAIN = new Compositing(1, BlendMode.NORMAL, null, null, null);

  @Override
  public Compositing withOpacity(double opacity) {
    return new Compositing(PaintImpl.clampOpacity(opacity), blendMode, mask, filter, backdrop);
  }

  @Override
  public Compositing withBlendMode(BlendMode blendMode) {
    return new Compositing(
        opacity, Objects.requireNonNull(blendMode, "blendMode"), mask, filter, backdrop);
  }

  @Override
  public Compositing withAlphaMask(Picture picture) {
    return withMask(picture, false);
  }

  @Override
  public Compositing withLuminanceMask(Picture picture) {
    return withMask(picture, true);
  }

  @Override
  public Compositing withFilter(Filter filter) {
    var graph = (FilterGraph) Objects.requireNonNull(filter, "filter");
    return new Compositing(opacity, blendMode, mask, Pipeline.of(graph), backdrop);
  }

  @Override
  public Compositing withBackdropFilter(Filter backdrop) {
    Objects.requireNonNull(backdrop, "filter");
    return new Compositing(opacity, blendMode, mask, filter, backdrop);
  }

  /** Returns whether this does nothing but filter and fade its content. */
  public boolean isPlain() {
    return blendMode == BlendMode.NORMAL && mask == null && backdrop == null;
  }

  /** Returns whether this changes what lies under it even where the layer is transparent. */
  public boolean isUnbounded() {
    return isUnbounded(blendMode);
  }

  /** Returns whether a mode changes the destination even where the source is transparent. */
  public static boolean isUnbounded(BlendMode mode) {
    return switch (mode) {
      case CLEAR, SOURCE, SOURCE_IN, DESTINATION_IN, SOURCE_OUT, DESTINATION_ATOP -> true;
      default -> false;
    };
  }

  private Compositing withMask(Picture picture, boolean luminance) {
    var recording = (Recording) Objects.requireNonNull(picture, "mask");
    return new Compositing(opacity, blendMode, new Mask(recording, luminance), filter, backdrop);
  }
}
