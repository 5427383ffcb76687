package dev.frisket.render.picture;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.gl.device.Throttle;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.DrawList;
import dev.frisket.render.batch.Section;
import dev.frisket.render.curve.CurveCache;
import dev.frisket.render.curve.CurveDraw;
import dev.frisket.render.curve.CurvePlacer;
import dev.frisket.render.curve.CurveView;
import dev.frisket.render.curve.PathEncoder;
import dev.frisket.render.paint.PaintBinder;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.Router;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.Patches;
import java.util.IdentityHashMap;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** Drafts the draws of a flat run in its section's space, and has them batched. */
final class SectionBuilder {
  /** A path whose origin is further than this from the section's is measured from the section's. */
  private static final double FAR = 4.0 * Section.SIDE;

  private final FlatRun run;
  private final CurveCache curves;
  private final PaintBinder paints;
  private final DrawList list;
  private final Patches patches = new Patches(true);
  private final IdentityHashMap<EncodedPath, EncodedPath> copies = new IdentityHashMap<>();
  private final PathEncoder encoder = new PathEncoder();

  private double pixelReach;
  private boolean empty = true;

  SectionBuilder(FlatRun run, CurveCache curves, PaintBinder paints, DrawList list) {
    this.run = run;
    this.curves = curves;
    this.paints = paints;
    this.list = list;
  }

  /** Returns the section of the run, which is in the given picture; or null if it draws nothing. */
  @Nullable Section build(Recording picture, CostModel costs) {

    double far = CurveView.NO_CLIP;
    add(picture, run.start, run.end, run.toSection(), new Box().set(-far, -far, far, far), 1);
    patches.trim();
    return empty
        ? null
        : new Section(list, patches, run.sectionBounds, pixelReach, run.thinnest, costs);
  }

  private void add(
      Recording recording, int from, int to, Matrix3dc outer, Box clip, double opacity) {
    for (int i = from; i < to && clip.hasArea(); i = recording.op(i).end) {
      Throttle.checkInterrupt(Thread.currentThread());
      Op op = recording.op(i);
      Matrix3d m = outer.mul(op.matrix, new Matrix3d());
      switch (op.kind) {
        case SHAPE -> addShape(op, outer, m, clip, opacity);
        case STAMPS, PICTURE -> {
          Recording inner = op.stamps != null ? op.stamps.expand(0, op.paint) : op.picture;
          add(inner, 0, inner.size(), m, clip, opacity);
        }
        case CLIP ->
            add(
                recording,
                i + 1,
                op.end,
                outer,
                new Box().set(op.path.bounds()).transform(m).intersect(clip),
                opacity);
        case LAYER ->
            add(recording, i + 1, op.end, outer, clip, opacity * op.compositing.opacity());
        case SHADOW -> throw new IllegalStateException("a shadow is not flat");
      }
    }
  }

  private void addShape(Op op, Matrix3dc outer, Matrix3d m, Box clip, double opacity) {
    double scale = Matrices.stretch(m);
    if (m.determinant() == 0 || !Double.isFinite(scale) || opacity == 0) {
      return;
    }
    EncodedPath path = encode(op, m);
    Draw draw = list.draft();
    CurveDraw placed = draw.curves();
    placed.path = path;
    placed.scale = scale * path.unit;
    placed.clip.set(clip);
    path.place(m, placed.matrix);
    placed.bounds.set(path.bounds).pad(path.reach).transform(placed.matrix);
    double reach = CurvePlacer.pixelReach(path.kind, op.stroke, Router.thinnest(1));
    draw.setCurves();
    // Widening takes a thin stroke's edge no further from the path than half of the thinnest width.
    double ownRadius = path.reach > 0 ? path.width / 2 * Matrices.leastStretch(placed.matrix) : 0;
    double growth = Math.max(0, run.thinnest / 2 / run.leastScale - ownRadius);
    double margin =
        CurvePlacer.pixelReach(EncodedPath.Kind.FILL, op.stroke, run.thinnest) / run.leastScale;
    draw.area.set(placed.bounds).pad(margin + (path.kind == EncodedPath.Kind.FILL ? 0 : growth));
    if (path.count == 0 || !draw.area.meets(clip)) {
      return;
    }
    draw.opacity = opacity;
    paints.bind(op, outer, draw);
    list.commit();
    empty = false;
    pixelReach = Math.max(pixelReach, reach);
    run.radius = Math.max(run.radius, path.reach > 0 ? path.width / 2 * placed.scale : 0);
    run.magnitude =
        Math.max(
            run.magnitude,
            Math.max(placed.bounds.magnitude(), path.bounds.magnitude() * placed.scale));
  }

  /**
   * Paths that share a transform share an origin too, so that neighbours keep the same vertices.
   */
  private EncodedPath encode(Op op, Matrix3d m) {
    if (Math.max(Math.abs(m.m20), Math.abs(m.m21)) <= FAR) {
      return copies.computeIfAbsent(curves.get(op.path, op.stroke), path -> path.copyInto(patches));
    }
    Matrix3d inverse = m.invert(new Matrix3d());
    encoder.viewing.originX = inverse.m20;
    encoder.viewing.originY = inverse.m21;
    var path = new EncodedPath(patches);
    encoder.encode(op.path, op.stroke, path);
    return path;
  }
}
