package dev.frisket.render.batch;

import dev.frisket.render.shape.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The draws of a pass in painting order, in objects that are reused. */
public final class DrawList {
  /** These bound a run's memory. */
  private static final int MAX_DRAWS = 1 << 13;

  private static final double MAX_AREA = 1 << 29;

  /** Tiles take more memory and break few batches. Short runs of them stay in the CPU's cache. */
  private static final int MAX_TILED = 1 << 10;

  private final List<Draw> draws = new ArrayList<>();
  private final List<Figure> pending = new ArrayList<>();

  /** Kept apart from the draws, so that few of the collector's cards change. */
  private @Nullable Figure[] figures = new Figure[16];

  private int size;
  private int used;
  private int tiled;
  private double area;
  private double effort;

  /** What cuts the corners of the draws that are committed. */
  public @Nullable RoundClip roundClip;

  /** Where the pixel lies that the paint of the draws that are drafted is measured from. */
  public int originX;

  public int originY;

  /** Creates an empty list. */
  public DrawList() {}

  /** Returns a blank draw to fill in. It counts only once committed. */
  public Draw draft() {
    if (size == draws.size()) {
      draws.add(new Draw(this, size));
    }
    Draw draw = draws.get(size);
    draw.reset();
    draw.originX = originX;
    draw.originY = originY;
    return draw;
  }

  /** Adds the last draft. */
  public void commit() {
    Draw draw = draws.get(size);
    if (roundClip != null && roundClip.cuts(draw.area)) {
      draw.clipCorners(roundClip);
    }
    if (size > 0 && draws.get(size - 1).tryAddBorder(draw)) {
      return;
    }
    size++;
    if (draw.hasFigure() && !draw.figure().isReady()) {
      pending.add(draw.figure());
      effort += draw.area.width() + draw.area.height();
    }
    tiled += draw.hasFigure() && draw.figure().isTiled() ? 1 : 0;
    area += draw.area.width() * draw.area.height();
  }

  /** Returns whether the list should be run before it takes more. */
  public boolean isFull() {
    return size >= MAX_DRAWS || tiled >= MAX_TILED || area >= MAX_AREA;
  }

  /** Empties the list. */
  public void clear() {
    used = Math.max(used, size);
    pending.clear();
    size = 0;
    tiled = 0;
    area = 0;
    effort = 0;
  }

  /** Empties the list, and lets go of the paths and paints that its draws have referred to. */
  public void release() {
    clear();
    for (int i = 0; i < used; i++) {
      draws.get(i).reset();
    }
    Arrays.fill(figures, 0, Math.min(used + 1, figures.length), null);
    used = 0;
    roundClip = null;
  }

  /** Returns whether the last draw is a shadow, or the one that lies on it. */
  boolean endsWithShadow() {
    return (size > 0 && draws.get(size - 1).isShadow())
        || (size > 1 && draws.get(size - 2).isShadow());
  }

  double area() {
    return area;
  }

  /** Returns the figures for which what is retained does not serve. */
  List<Figure> pending() {
    return pending;
  }

  /** Returns the sum of the pending figures' widths and heights. */
  double effort() {
    return effort;
  }

  Figure figure(int index) {
    return Objects.requireNonNull(figures[index]);
  }

  void setFigure(int index, Figure figure) {
    if (index >= figures.length) {
      figures = Arrays.copyOf(figures, 2 * index);
    }
    figures[index] = figure;
  }

  int size() {
    return size;
  }

  Draw get(int index) {
    return draws.get(index);
  }
}
