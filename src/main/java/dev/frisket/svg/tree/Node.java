package dev.frisket.svg.tree;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of the drawing. Its bounds are in its parent's space, and null if it has no geometry. */
public sealed interface Node permits Group, Shape, Drawing, Wrapper {
  /** The reach of what has no known bounds. It stays finite under a transform. */
  Rect ANYWHERE = new Rect(-1e100, -1e100, 2e100, 2e100);

  /** Returns the object bounding box: the geometry alone, whether it is painted or not. */
  @Nullable Rect box();

  /** Returns the bounds of what is painted, with strokes, markers, clips and filters. */
  @Nullable Rect paintedBox();

  /** Returns bounds that are quick to find and surely hold all that is painted. */
  @Nullable Rect reach();

  /** Returns whether this surely paints nothing outside a rectangle. */
  default boolean liesWithin(Rect rect) {
    Rect reach = reach();
    return reach == null
        || (reach.x() >= rect.x()
            && reach.y() >= rect.y()
            && reach.right() <= rect.right()
            && reach.bottom() <= rect.bottom());
  }

  /** Draws this, and leaves the canvas's state as it was. */
  void draw(Canvas canvas);

  /** Returns whether a blend mode in this reaches what lies under it. */
  default boolean blends() {
    return false;
  }

  /** Returns this with an opacity, or null if that takes a layer. */
  default @Nullable Node faded(double opacity) {
    return null;
  }

  /** Returns about how many commands drawing this records. */
  default int commands() {
    return 1;
  }

  /** Returns a recording of this. */
  default Picture toPicture() {
    return Picture.record(this::draw);
  }

  /** Returns the union of one kind of bounds over some nodes. */
  static @Nullable Rect union(List<Node> nodes, Function<Node, @Nullable Rect> bounds) {
    Rect all = null;
    for (Node node : nodes) {
      Rect one = bounds.apply(node);
      if (one != null) {
        all = all == null ? one : all.union(one);
      }
    }
    return all;
  }
}
