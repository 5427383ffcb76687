package dev.frisket.bench.contender;

import static org.lwjgl.nanovg.NanoVG.NVG_HOLE;
import static org.lwjgl.nanovg.NanoVG.nvgBeginPath;
import static org.lwjgl.nanovg.NanoVG.nvgBezierTo;
import static org.lwjgl.nanovg.NanoVG.nvgClosePath;
import static org.lwjgl.nanovg.NanoVG.nvgLineTo;
import static org.lwjgl.nanovg.NanoVG.nvgMoveTo;
import static org.lwjgl.nanovg.NanoVG.nvgPathWinding;
import static org.lwjgl.nanovg.NanoVG.nvgQuadTo;

import dev.frisket.bench.scene.MorphingPath;
import dev.frisket.bench.scene.View;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2dc;

/** A path for NanoVG, which retains nothing and takes every segment again in each frame. */
final class NanoVgPath {
  private final MorphingPath source;

  /** NanoVG ignores a subpath's direction, and must be told which ones are holes. */
  private final boolean[] holes;

  NanoVgPath(Shape shape, Matrix3x2dc matrix) {
    source = new MorphingPath(shape, matrix);
    List<Double> areas = areas(shape);
    double largest = areas.stream().reduce(0.0, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
    holes = new boolean[areas.size()];
    for (int i = 0; i < holes.length; i++) {
      holes[i] = areas.get(i) * largest < 0;
    }
  }

  void send(long vg, View view) {
    nvgBeginPath(vg);
    float[] v = source.coordinates(view);
    int subpath = 0;
    int at = 0;
    for (byte verb : source.verbs()) {
      switch (verb) {
        case PathIterator.SEG_MOVETO -> {
          nvgMoveTo(vg, v[at], v[at + 1]);
          if (holes[subpath++]) {
            nvgPathWinding(vg, NVG_HOLE);
          }
        }
        case PathIterator.SEG_LINETO -> nvgLineTo(vg, v[at], v[at + 1]);
        case PathIterator.SEG_QUADTO -> nvgQuadTo(vg, v[at], v[at + 1], v[at + 2], v[at + 3]);
        case PathIterator.SEG_CUBICTO ->
            nvgBezierTo(vg, v[at], v[at + 1], v[at + 2], v[at + 3], v[at + 4], v[at + 5]);
        default -> nvgClosePath(vg);
      }
      at += MorphingPath.COORDINATES[verb];
    }
  }

  private static List<Double> areas(Shape shape) {
    var areas = new ArrayList<Double>();
    double[] p = new double[6];
    double[] start = {};
    double[] last = {};
    double flatness = Math.max(1e-9, shape.getBounds2D().getWidth() / 1000);
    for (PathIterator it = shape.getPathIterator(null, flatness); !it.isDone(); it.next()) {
      int verb = it.currentSegment(p);
      if (verb == PathIterator.SEG_MOVETO) {
        areas.add(0.0);
        start = p.clone();
      } else if (verb == PathIterator.SEG_LINETO) {
        double swept =
            (last[0] - start[0]) * (p[1] - start[1]) - (last[1] - start[1]) * (p[0] - start[0]);
        areas.set(areas.size() - 1, areas.get(areas.size() - 1) + swept);
      }
      last = p.clone();
    }
    return areas;
  }
}
