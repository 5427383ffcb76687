package dev.frisket.canvas.recording;

import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * The content of a layer, where its alpha is that of one rounded rectangle: a fill, which if it is
 * opaque may have a border and anything on its inside.
 *
 * @param box the outer edge, in the layer's space
 * @param fill the command that fills it
 * @param toLayer from the space of that command's recording
 * @param alone whether there is only the fill
 */
public record Silhouette(
    Box box, double radius, double alpha, Op fill, Matrix3dc toLayer, boolean alone) {
  /** How far inside both sides the middle of a corner's arc lies, as a share of its radius. */
  private static final double CORNER_INSET = 1 - Math.sqrt(0.5);

  /** Returns the silhouette of some commands, or null if it is of another shape. */
  static @Nullable Silhouette of(Recording recording, int from, int to, Matrix3dc toLayer) {
    if (from == to) {
      return null;
    }
    Op first = recording.op(from);
    if (first.kind == Op.Kind.PICTURE && first.end == to) {
      Matrix3d inner = toLayer.mul(first.matrix, new Matrix3d());
      return of(first.picture, 0, first.picture.size(), inner);
    }
    Silhouette fill = ofFill(first, toLayer, first.end == to);
    if (fill == null || (!fill.alone && fill.alpha < 1)) {
      return null;
    }
    Silhouette all = fill;
    for (int i = first.end; i < to; i = recording.op(i).end) {
      Op op = recording.op(i);
      if (op.blends || op.pixelMargin > 0) {
        return null;
      } else if (op.stroke != null && fill.follows(op)) {
        all = all.isBordered() ? null : fill.withBorder(op, op.stroke);
      } else if (!fill.follows(op) && !fill.surrounds(op)) {
        return null;
      }
      if (all == null) {
        return null;
      }
    }
    return all;
  }

  /** Returns whether the outer edge is not the fill's. */
  boolean isBordered() {
    return !box.hasEdgesOf(placed(fill, toLayer));
  }

  private static @Nullable Silhouette ofFill(Op op, Matrix3dc toLayer, boolean alone) {
    if (op.kind != Op.Kind.SHAPE || op.stroke != null || !(op.cornerRadius >= 0)) {
      return null;
    }
    double scale = evenScale(op, toLayer);
    double alpha = evenAlpha(op.ink);
    return op.smooth && !op.blends && scale > 0 && alpha > 0
        ? new Silhouette(placed(op, toLayer), op.cornerRadius * scale, alpha, op, toLayer, alone)
        : null;
  }

  private @Nullable Silhouette withBorder(Op op, Stroke stroke) {
    boolean round = radius > 0 || stroke.join() == Join.ROUND;
    boolean mitered = stroke.join() != Join.BEVEL && stroke.miterLimit() >= Math.sqrt(2);
    if (!(op.cornerRadius >= 0 && stroke.dash().isSolid() && (round || mitered))
        || evenAlpha(op.ink) != 1) {
      return null;
    }
    double reach = stroke.width() / 2 * evenScale(op, toLayer);
    Box outer = new Box().set(box).pad(reach);
    return new Silhouette(outer, round ? radius + reach : 0, alpha, fill, toLayer, false);
  }

  /** Returns whether a fill, a stroke or a clip has the same outline as the fill. */
  private boolean follows(Op op) {
    return (op.kind == Op.Kind.SHAPE || op.kind == Op.Kind.CLIP)
        && op.matrix.equals(fill.matrix)
        && op.path.equals(fill.path);
  }

  private boolean surrounds(Op op) {
    Box inner = new Box().set(op.bounds).transform(toLayer);
    return new Box().set(box).pad(-CORNER_INSET * radius).contains(inner)
        || (box.contains(inner)
            && ((inner.left >= box.left + radius && inner.right <= box.right - radius)
                || (inner.top >= box.top + radius && inner.bottom <= box.bottom - radius)));
  }

  private static Box placed(Op op, Matrix3dc toLayer) {
    return new Box().set(op.path.bounds()).transform(toLayer.mul(op.matrix, new Matrix3d()));
  }

  /** Returns by how much a command is scaled in the layer, or NaN if it is turned or stretched. */
  private static double evenScale(Op op, Matrix3dc toLayer) {
    Matrix3d m = toLayer.mul(op.matrix, new Matrix3d());
    double across = Math.abs(m.m00);
    double flaw = Math.abs(m.m01) + Math.abs(m.m10) + Math.abs(Math.abs(m.m11) - across);
    return Matrices.isAffine(m) && flaw < 1e-9 * across ? across : Double.NaN;
  }

  /** Returns the alpha of a paint, or NaN if that is not known to be the same everywhere. */
  private static double evenAlpha(PaintImpl ink) {
    if (ink.source() instanceof PaintSource.Solid solid) {
      return ink.opacity() * (solid.color() >>> 24) / 255;
    }
    return ink.source() instanceof PaintSource.GradientSource ramp && ramp.isOpaque()
        ? ink.opacity()
        : Double.NaN;
  }
}
