package dev.frisket.bench.contender;

import static org.lwjgl.nanovg.NanoVG.NVG_HOLE;
import static org.lwjgl.nanovg.NanoVG.nvgBeginPath;
import static org.lwjgl.nanovg.NanoVG.nvgBezierTo;
import static org.lwjgl.nanovg.NanoVG.nvgClosePath;
import static org.lwjgl.nanovg.NanoVG.nvgLineTo;
import static org.lwjgl.nanovg.NanoVG.nvgMoveTo;
import static org.lwjgl.nanovg.NanoVG.nvgPathWinding;
import static org.lwjgl.nanovg.NanoVG.nvgQuadTo;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A path as flat arrays, since NanoVG retains nothing and takes every segment again each frame. */
final class NanoVgPath {
  private int[] verbs = new int[8];
  private float[] values = new float[48];
  private int size;

  /** NanoVG ignores a subpath's direction, and must be told which ones are holes. */
  private final boolean[] holes;

  NanoVgPath(Shape shape) {
    float[] p = new float[6];
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next(), size++) {
      if (size == verbs.length) {
        verbs = Arrays.copyOf(verbs, 2 * size);
        values = Arrays.copyOf(values, 12 * size);
      }
      verbs[size] = it.currentSegment(p);
      System.arraycopy(p, 0, values, 6 * size, 6);
    }
    List<Double> areas = areas(shape);
    double largest = areas.stream().reduce(0.0, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
    holes = new boolean[areas.size()];
    for (int i = 0; i < holes.length; i++) {
      holes[i] = areas.get(i) * largest < 0;
    }
  }

  void send(long vg) {
    nvgBeginPath(vg);
    float[] v = values;
    for (int i = 0, subpath = 0, at = 0; i < size; i++, at += 6) {
      switch (verbs[i]) {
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
