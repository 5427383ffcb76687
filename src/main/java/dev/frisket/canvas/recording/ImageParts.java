package dev.frisket.canvas.recording;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.util.Objects;
import org.joml.Matrix3x2d;

/** Draws parts of images as fills, whose paint reads no pixel outside its part. */
final class ImageParts {
  /**
   * One axis of a nine-patch: the four edges of its three spans, in the image and on the canvas.
   */
  private static final class Axis {
    final double[] source;
    final double[] placed;

    Axis(double size, double centerStart, double centerEnd, double start, double length) {
      double fit = Math.min(1, length / (centerStart + size - centerEnd));
      double first = start + centerStart * fit;
      double second = fit < 1 ? first : Math.max(first, start + length - (size - centerEnd));
      source = new double[] {0, centerStart, centerEnd, size};
      placed = new double[] {start, first, second, start + length};
    }

    /** Returns an edge to clip at. The outer ones are moved out, to leave them to the fill. */
    double cut(int edge) {
      double length = placed[3] - placed[0];
      double at = placed[edge];
      return at == placed[0] ? at - length : at == placed[3] ? at + length : at;
    }
  }

  private ImageParts() {}

  static void draw(Canvas canvas, Image image, Rect part, Rect box, Sampling sampling) {
    requireGiven(image, part, "part", box, sampling);
    Rect inside = part.intersection(new Rect(0, 0, image.width(), image.height()));
    if (!inside.isEmpty() && !box.isEmpty()) {
      Matrix3x2d placement = placement(part, box);
      Rect covered = inside.equals(part) ? box : inside.transformed(placement);
      canvas.fill(VectorPath.rect(covered), ink(image, inside, sampling).transformed(placement));
    }
  }

  /**
   * Each patch fills the whole box, inside a clip of whole pixels. So the outline is as smooth as
   * any, and patches have no soft edges between them to show as seams.
   */
  static void drawNinePatch(
      Canvas canvas, Image image, Rect center, Rect box, Sampling sampling, boolean smooth) {
    requireGiven(image, center, "center", box, sampling);
    requireInside(center, image);
    if (box.isEmpty()) {
      return;
    }
    var across = new Axis(image.width(), center.x(), center.right(), box.x(), box.width());
    var down = new Axis(image.height(), center.y(), center.bottom(), box.y(), box.height());
    VectorPath outline = VectorPath.rect(box);
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        Rect part = cell(across.source, column, down.source, row);
        Rect place = cell(across.placed, column, down.placed, row);
        if (!part.isEmpty() && !place.isEmpty()) {
          Rect share =
              Rect.ofEdges(
                  across.cut(column), down.cut(row), across.cut(column + 1), down.cut(row + 1));
          canvas.save();
          canvas.setSmooth(false);
          canvas.clip(VectorPath.rect(share));
          canvas.setSmooth(smooth);
          canvas.fill(outline, ink(image, part, sampling).transformed(placement(part, place)));
          canvas.restore();
        }
      }
    }
  }

  private static void requireGiven(
      Image image, Rect part, String partName, Rect box, Sampling sampling) {
    Objects.requireNonNull(image, "image");
    Objects.requireNonNull(part, partName);
    Objects.requireNonNull(box, "box");
    Objects.requireNonNull(sampling, "sampling");
  }

  private static void requireInside(Rect center, Image image) {
    Box whole = new Box().set(0, 0, image.width(), image.height());
    if (center.isEmpty() || !whole.contains(new Box().set(center))) {
      throw new IllegalArgumentException(
          "a nine-patch's centre must have an area and lie inside its image of %s x %s, unlike %s"
              .formatted(image.width(), image.height(), center));
    }
  }

  private static Rect cell(double[] columns, int column, double[] rows, int row) {
    return Rect.ofEdges(columns[column], rows[row], columns[column + 1], rows[row + 1]);
  }

  private static PaintImpl ink(Image image, Rect part, Sampling sampling) {
    Rect touched = new Box().set(part).roundOut(1).toRect();
    return PaintImpl.of(new PaintSource.Bitmap(image, sampling, Spread.PAD, touched));
  }

  private static Matrix3x2d placement(Rect part, Rect box) {
    return new Matrix3x2d()
        .translate(box.x(), box.y())
        .scale(box.width() / part.width(), box.height() / part.height())
        .translate(-part.x(), -part.y());
  }
}
