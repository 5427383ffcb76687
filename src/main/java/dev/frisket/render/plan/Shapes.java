package dev.frisket.render.plan;

import dev.frisket.canvas.recording.Op;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.shape.Figure;
import dev.frisket.render.shape.Figure.Edges;
import dev.frisket.render.shape.Scales;
import dev.frisket.render.shape.ShapeCache;
import dev.frisket.tess.Projector;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Gives draws their geometry. */
final class Shapes {
  final ShapeCache cache = new ShapeCache();

  /** Whether edges get exact coverage, rather than being left to the target's samples. */
  boolean analytic;

  /** Drafts a draw of a shape's or a clip's path, or returns null if none of it shows. */
  @Nullable Draw draft(Op op, Scope scope) {
    Draw draw = scope.pass.draft();
    Figure figure = draw.figure;
    scope.matrix.mul(op.matrix, figure.matrix);
    double determinant = figure.matrix.determinant();
    if (determinant == 0 || !Double.isFinite(determinant)) {
      return null;
    }
    figure.clip.set(scope.clip);
    draw.opacity = scope.opacity;
    int samples = scope.pass.kind().samples();
    Edges edges = edges(op.smooth, samples);
    Stroke stroke = op.stroke;
    if (stroke == null) {
      figure.set(op.path, null, 0, edges);
    } else if (stroke.isScaling() || !Projector.isAffine(figure.matrix)) {
      setStroke(draw, op.path, stroke, edges, samples);
    } else {
      Matrix3d m = figure.matrix;
      VectorPath pixels =
          op.path.transformed(new Matrix3x2d(m.m00, m.m01, m.m10, m.m11, m.m20, m.m21));
      m.identity();
      setStroke(draw, pixels, stroke, edges, samples);
    }
    return figure.area.hasArea() ? draw : null;
  }

  /** Adds a drafted draw to its pass. */
  void commit(Op op, Draw draw, Scope scope) {
    if (op.stroke == null || op.stroke.isScaling()) {
      draw.figure.retain(cache, scope.lasting);
    }
    scope.pass.commit();
  }

  private Edges edges(boolean smooth, int samples) {
    if (analytic) {
      return smooth ? Edges.EXACT : Edges.SNAPPED;
    }
    return smooth || samples == 1 ? Edges.SAMPLED : Edges.SNAPPED;
  }

  /** A stroke so thin that it would fall between the samples is drawn wider and fainter. */
  private static void setStroke(
      Draw draw, VectorPath path, Stroke stroke, Edges edges, int samples) {
    Figure figure = draw.figure;
    Rect bounds = path.bounds();
    double scale =
        Scales.largestAt(
            figure.matrix, bounds.x() + bounds.width() / 2, bounds.y() + bounds.height() / 2);
    boolean known = scale > 0 && scale < Double.POSITIVE_INFINITY;
    double width = stroke.isScaling() || !known ? stroke.width() : stroke.width() / scale;
    double drawn = width;
    if (known && edges == Edges.SAMPLED && samples > 1) {
      // By the least scale of the band, so that the mesh serves throughout it.
      drawn = Math.max(width, Math.scalb(2.0 / samples, -Scales.band(scale)));
    } else if (known && edges != Edges.EXACT) {
      drawn = Math.max(width, 1 / scale);
    }
    draw.thinness = width / drawn;
    figure.set(path, stroke, drawn, edges);
  }
}
