package dev.frisket.svg.tree;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Layer;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import org.jspecify.annotations.Nullable;

/** Something done to the content of a group, in the group's own space. */
public sealed interface Effect {
  /** Starts the effect, and returns how many restores end it. */
  int begin(Canvas canvas);

  /** Returns the bounds of the result, given those of the content. */
  @Nullable Rect bound(@Nullable Rect content);

  /** Returns whether content can be hit at a point. */
  default boolean admits(double x, double y) {
    return true;
  }

  /** Shows the content inside a path. */
  record Clip(VectorPath path, boolean smooth) implements Effect {
    /** Returns a clip to a rectangle. */
    public static Clip of(Rect rect) {
      return new Clip(VectorPath.rect(rect), true);
    }

    @Override
    public int begin(Canvas canvas) {
      canvas.setSmooth(smooth);
      canvas.clip(path);
      canvas.setSmooth(true);
      return 0;
    }

    @Override
    public @Nullable Rect bound(@Nullable Rect content) {
      return content == null ? null : content.intersection(path.bounds());
    }

    @Override
    public boolean admits(double x, double y) {
      return path.contains(x, y);
    }
  }

  /** Shows the content inside any of some shapes that do not make one path, by an alpha mask. */
  record ClipMask(Node shapes, Layer layer) implements Effect {
    /** Creates one from shapes that are filled opaquely. */
    public ClipMask(Node shapes) {
      this(shapes, Layer.isolated().withAlphaMask(shapes.toPicture()));
    }

    @Override
    public int begin(Canvas canvas) {
      canvas.saveLayer(layer);
      return 1;
    }

    @Override
    public @Nullable Rect bound(@Nullable Rect content) {
      return content;
    }

    @Override
    public boolean admits(double x, double y) {
      return HitTest.hits(shapes, x, y);
    }
  }

  /** Collects the content in a layer, which may mask or fade it, and then blends it. */
  record Composite(Layer layer, BlendMode blendMode) implements Effect {
    /** Creates one that is drawn over what lies under it. */
    public Composite(Layer layer) {
      this(layer, BlendMode.NORMAL);
    }

    @Override
    public int begin(Canvas canvas) {
      canvas.saveLayer(layer.withBlendMode(blendMode));
      return 1;
    }

    @Override
    public @Nullable Rect bound(@Nullable Rect content) {
      return content;
    }
  }

  /** Collects the content in a layer whose filter may paint anywhere in a region. */
  record Filtered(Layer layer, Rect region) implements Effect {
    @Override
    public int begin(Canvas canvas) {
      canvas.saveLayer(layer);
      return 1;
    }

    @Override
    public Rect bound(@Nullable Rect content) {
      return region;
    }
  }
}
