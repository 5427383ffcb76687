package dev.frisket.render.filter;

import java.util.List;

/**
 * Spreads a rectangle of the input over the plane, by repeating either it or its edges. Of a tile
 * larger than the task's area, only the one, two or four parts that show there are asked for.
 */
record ExtendTechnique(Area rect, boolean repeats) implements Technique {
  /**
   * A stretch of the output along one axis, and the stretch of the input that it reads.
   *
   * @param corner where a repeat in or before this stretch starts
   * @param period the distance to the next repeat, or 0 if the stretch lies in one
   */
  private record Span(
      double from, double to, double readFrom, double readTo, double corner, double period) {}

  @Override
  public void demand(Task task, FilterPlan plan) {
    if (rect.contains(task.area)) {
      plan.needAsIs(task, task.area);
      return;
    }
    for (Span y : rows(task)) {
      for (Span x : columns(task)) {
        var read = new Area(x.readFrom, y.readFrom, x.readTo, y.readTo);
        plan.needAsIs(task, read.padded(2 * task.scale.x(), 2 * task.scale.y()));
      }
    }
  }

  @Override
  public Raster run(Task task, PassList passes) {
    if (rect.contains(task.area)) {
      return task.input(0);
    }
    // The colours stay in their space, as they do when there is nothing to extend.
    boolean linear = false;
    for (Task input : task.inputs) {
      linear |= input.result.space() == Raster.Space.LINEAR;
    }
    FilterPass pass =
        passes.pass(Shader.EXTEND, task.area, task.scale, Raster.Space.of(linear), false);
    Raster result = Raster.NONE;
    int index = 0;
    for (Span y : rows(task)) {
      for (Span x : columns(task)) {
        result = drawPart(pass, task, x, y, task.input(index++));
      }
    }
    return result;
  }

  /** The input is moved so that what is read lies near the output, where floats are accurate. */
  private Raster drawPart(FilterPass pass, Task task, Span x, Span y, Raster input) {
    TexelScale scale = task.scale;
    Area origin =
        new Area(x.readFrom, y.readFrom, x.readFrom + 1, y.readFrom + 1).roundedOut(scale);
    double shiftX = x.period > 0 ? 0 : x.from - x.corner;
    double shiftY = y.period > 0 ? 0 : y.from - y.corner;
    Area original = rect.moved(shiftX, shiftY).within(origin, scale);
    Area limits = readable(scale).within(origin, scale).padded(-0.5, -0.5);
    return pass.set(
            (x.corner + shiftX - task.area.left()) / scale.x(),
            (y.corner + shiftY - task.area.top()) / scale.y(),
            original.left(),
            original.top())
        .set(x.period / scale.x(), y.period / scale.y(), 0, 0)
        .set(limits.left(), limits.top(), limits.right(), limits.bottom())
        .drawPart(
            new Area(x.from, y.from, x.to, y.to),
            input.moved(task.area.left() - origin.left(), task.area.top() - origin.top()));
  }

  /** Returns the texels wholly in the rectangle's pixels, or failing that those it touches. */
  private Area readable(TexelScale scale) {
    Area pixels = rect.roundedOut(TexelScale.FULL);
    Area inner = pixels.padded(1 - scale.x(), 1 - scale.y());
    return (inner.isEmpty() ? pixels : inner).roundedOut(scale);
  }

  private List<Span> columns(Task task) {
    return spans(task.area.left(), task.area.right(), rect.left(), rect.right(), task.scale.x());
  }

  private List<Span> rows(Task task) {
    return spans(task.area.top(), task.area.bottom(), rect.top(), rect.bottom(), task.scale.y());
  }

  private List<Span> spans(double from, double to, double start, double end, double scale) {
    if (!repeats) {
      double readFrom = Math.max(start, Math.min(from, end));
      return List.of(new Span(from, to, readFrom, Math.min(end, Math.max(to, start)), start, 0));
    }
    double period = end - start;
    double corner = start + Math.floor((from + scale / 2 - start) / period + 1e-9) * period;
    if (to - from >= period) {
      return List.of(new Span(from, to, start, end, corner, period));
    }
    double seam = Math.min(to, Math.ceil((corner + period) / scale - 0.501) * scale);
    Span before = inRepeat(from, seam, corner, start);
    return seam == to
        ? List.of(before)
        : List.of(before, inRepeat(seam, to, corner + period, start));
  }

  private static Span inRepeat(double from, double to, double corner, double start) {
    return new Span(from, to, from - corner + start, to - corner + start, corner, 0);
  }
}
