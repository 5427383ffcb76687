package dev.frisket.svg.load;

import dev.frisket.canvas.Picture;
import dev.frisket.canvas.recording.Compositing;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Operation;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Pipeline;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Shadow;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import dev.frisket.svg.SvgLimit;
import java.util.HashSet;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2dc;

/** Estimates what a picture costs at one size, from its bounds alone, and spends that. */
public final class CostEstimate {
  /** The renderer draws a pattern's tile no larger than this. */
  private static final double LONGEST_TILE = 2048;

  private record Tile(Recording picture, long width, long height) {}

  private final Report report;
  private final double pictureArea;
  private final Set<Tile> tiles = new HashSet<>();

  private CostEstimate(Report report, double pictureArea) {
    this.report = report;
    this.pictureArea = pictureArea;
  }

  /** Refuses a picture that is over a limit when a transform puts it on so many pixels. */
  public static void check(
      Picture picture, Matrix3dc toPixels, int width, int height, Report report) {
    report.check(SvgLimit.OUTPUT_SIDE, Math.max(width, height), 0);
    report.check(SvgLimit.OUTPUT_PIXELS, (long) width * height, 0);
    new CostEstimate(report, (double) width * height)
        .walk((Recording) picture, toPixels, new Box().set(0, 0, width, height));
  }

  private void walk(Recording recording, Matrix3dc matrix, Box window) {
    walk(recording, 0, recording.size(), matrix, window);
  }

  private void walk(Recording recording, int from, int to, Matrix3dc matrix, Box window) {
    for (int index = from; index < to; index = recording.op(index).end) {
      Op op = recording.op(index);
      if (isFree(op)) {
        continue;
      }
      Box seen = new Box().set(op.bounds).transform(matrix).pad(op.pixelMargin).intersect(window);
      if (!seen.hasArea()) {
        continue;
      }
      Matrix3d own = matrix.mul(op.matrix, new Matrix3d());
      switch (op.kind) {
        case SHAPE -> shape(op, own, seen);
        case PICTURE -> walk(op.picture, own, seen);
        case CLIP -> walk(recording, index + 1, op.end, matrix, seen);
        case LAYER -> walk(recording, index + 1, op.end, matrix, layer(op.compositing, own, seen));
        case SHADOW -> walk(Shadow.asLayer(op), own, seen);
        case STAMPS -> {} // They are plain fills.
      }
    }
  }

  private static boolean isFree(Op op) {
    return op.kind == Op.Kind.SHAPE
        && (op.stroke == null || op.stroke.dash().isSolid())
        && !(op.paint.source() instanceof PaintSource.Pattern);
  }

  private void shape(Op op, Matrix3d toPixels, Box seen) {
    if (op.stroke != null && !op.stroke.dash().isSolid()) {
      report.spend(SvgLimit.DASHES, DashCounter.count(op.path, op.stroke, toPixels, seen), 0);
    }
    if (op.paint.source() instanceof PaintSource.Pattern pattern) {
      Matrix3x2dc p = op.paint.placement();
      tile(pattern, toPixels.mul(new Matrix3d(p.m00(), p.m01(), 0, p.m10(), p.m11(), 0, 0, 0, 1)));
    }
  }

  /** A tile is drawn once for each size that it has. */
  private void tile(PaintSource.Pattern pattern, Matrix3d toPixels) {
    Rect rect = pattern.tile();
    long width = side(rect.width() * Math.hypot(toPixels.m00, toPixels.m01));
    long height = side(rect.height() * Math.hypot(toPixels.m10, toPixels.m11));
    if (tiles.add(new Tile(pattern.picture(), width, height))) {
      report.spend(SvgLimit.LAYER_PIXELS, width * height, 0);
      report.spend(SvgLimit.DRAWN_ELEMENTS, pattern.picture().size(), 0);
      Matrix3d toTile = new Matrix3d().scaling(width / rect.width(), height / rect.height(), 1);
      walk(pattern.picture(), toTile, new Box().set(rect).transform(toTile));
    }
  }

  /** Returns where the layer's content matters. A filter may fetch it from anywhere. */
  private Box layer(Compositing compositing, Matrix3d toPixels, Box seen) {
    long area = (long) Math.min(seen.width() * seen.height(), pictureArea);
    report.spend(SvgLimit.LAYER_PIXELS, area, 0);
    Compositing.Mask mask = compositing.mask();
    if (mask != null) {
      report.spend(SvgLimit.LAYER_PIXELS, area, 0);
      walk(mask.picture(), toPixels, seen);
    }
    Pipeline filter = compositing.filter();
    if (filter == null) {
      return seen;
    }
    Box anywhere = new Box().everything();
    for (Pipeline.Step step : filter.steps()) {
      report.spend(SvgLimit.LAYER_PIXELS, step.operation() instanceof Operation.Crop ? 0 : area, 0);
      if (step.operation() instanceof Operation.Drawing drawing) {
        walk(drawing.picture(), toPixels, anywhere);
      }
    }
    return anywhere;
  }

  private static long side(double pixels) {
    return Math.max(1, Math.round(Math.min(pixels, LONGEST_TILE)));
  }
}
