package dev.frisket.canvas.recording;

import dev.frisket.canvas.BlendMode;
import dev.frisket.geom.outline.Box;
import org.joml.Matrix3d;

/** Works out what a clip or a layer can paint, once all of its content has been recorded. */
final class GroupBounds {
  private final Matrix3d inverse = new Matrix3d();
  private final Box limit = new Box();

  /** Turns the bounds of a group's content into its own. */
  void close(Op group) {
    if (group.kind == Op.Kind.CLIP) {
      confine(group, limit.set(group.path.bounds()), 0);
    } else {
      closeLayer(group);
    }
  }

  private void closeLayer(Op layer) {
    Pipeline filter = layer.compositing.filter();
    if (filter != null) {
      spread(layer, filter);
    }
    boolean readsBackdrop = layer.compositing.backdrop() != null;
    if (readsBackdrop) {
      layer.bounds.everything();
    }
    Compositing.Mask mask = layer.compositing.mask();
    if (mask != null) {
      confine(layer, limit.set(mask.picture().extent()), mask.picture().pixelMargin());
    }
    if (layer.compositing.isUnbounded()) {
      layer.bounds.everything();
    }
    layer.blends = readsBackdrop || layer.compositing.blendMode() != BlendMode.NORMAL;
  }

  /** Turns the bounds of a layer's content into those of its filter's result. */
  private void spread(Op layer, Pipeline filter) {
    if (!layer.matrix.invert(inverse).isFinite()) {
      layer.bounds.clear();
      return;
    }

    Box result = filter.bounds(layer.bounds.transform(inverse)).get(filter.last());
    layer.bounds.set(result).transform(layer.matrix);
    // The renderer allows one pixel around everything.
    layer.pixelMargin += Math.max(0, filter.steps().get(filter.last()).pixelReach() - 1);
  }

  /** Cuts a group's bounds to a box in its own space. */
  private static void confine(Op group, Box box, double pixelMargin) {
    box.transform(group.matrix);
    if (group.pixelMargin == 0 && pixelMargin == 0) {
      group.bounds.intersect(box);
    } else {
      // Margins in pixels may bridge a gap between the two, so only one of them is safe.
      group.bounds.set(box);
      group.pixelMargin = pixelMargin;
    }
  }
}
