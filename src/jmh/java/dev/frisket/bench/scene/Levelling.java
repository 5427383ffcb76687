package dev.frisket.bench.scene;

import dev.frisket.bench.scene.Scene.Item;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;

/** Reduces a picture to what NanoVG, the plainest peer, can draw, and notes what that costs. */
final class Levelling {
  private static final int GREY = 0xFF808080;

  private final List<Item> items = new ArrayList<>();
  private final Set<String> notes = new TreeSet<>();
  private final Map<VectorPath, VectorPath> paths = new IdentityHashMap<>();

  private Levelling() {}

  static Scene level(String name, int width, int height, FullScene full) {
    var levelling = new Levelling();
    var recording = (Recording) full.labelledPicture();
    levelling.add(recording, 0, recording.size(), new Matrix3d(), 1);
    return new Scene(
        name, width, height, levelling.items, List.of(), Sprites.NONE, levelling.notes, full);
  }

  private void add(Recording recording, int from, int to, Matrix3d outer, double opacity) {
    for (int i = from; i < to; i = recording.op(i).end) {
      Op op = recording.op(i);
      Matrix3d matrix = outer.mul(op.matrix, new Matrix3d());
      switch (op.kind) {
        case SHAPE -> addShape(op, matrix, opacity * op.paint.opacity());
        case PICTURE -> add(op.picture, 0, op.picture.size(), matrix, opacity);
        case CLIP -> {
          notes.add("clips are dropped");
          add(recording, i + 1, op.end, outer, opacity);
        }
        case LAYER -> {
          notes.add(
              "masks, filters and blend modes are dropped, and group opacity goes to each path");
          add(recording, i + 1, op.end, outer, opacity * op.compositing.opacity());
        }
      }
    }
  }

  private void addShape(Op op, Matrix3d m, double opacity) {
    if (op.stroke == null && op.path.fillRule() == FillRule.EVEN_ODD) {
      notes.add("even-odd fills are non-zero");
    }
    Stroke stroke = op.stroke == null ? null : op.stroke.withScaling(true);
    if (stroke != null && stroke.join() == Join.MITER_CLIP) {
      stroke = stroke.withJoin(Join.MITER);
    }
    if (stroke != null && !stroke.dash().isSolid()) {
      notes.add("NanoVG has no dashes, so it fills their outlines, made outside the timing");
    }
    int color = color(op.paint.source());
    items.add(
        new Item(
            paths.computeIfAbsent(op.path, path -> Outlines.withoutConics(path)),
            stroke,
            (int) Math.round((color >>> 24) * opacity) << 24 | (color & 0xFFFFFF),
            new Matrix3x2d(m.m00, m.m01, m.m10, m.m11, m.m20, m.m21)));
  }

  private int color(PaintSource source) {
    if (source instanceof PaintSource.Solid solid) {
      return solid.color();
    }
    notes.add("gradients, images and patterns are plain colours");
    if (source instanceof PaintSource.GradientSource ramp) {
      List<Gradient.Stop> stops = ramp.gradient().stops();
      return stops.get((stops.size() - 1) / 2).color();
    }
    return GREY;
  }
}
