package dev.frisket.render.batch;

import java.util.ArrayList;
import java.util.List;

/** The draws of a pass in painting order, in objects that are reused. */
public final class DrawList {
  /** These bound the memory that one run of a list needs. */
  private static final int MAX_DRAWS = 1 << 16;

  private static final double MAX_AREA = 1 << 29;

  private final List<Draw> draws = new ArrayList<>();
  private int size;
  private double area;

  /** Creates an empty list. */
  public DrawList() {}

  /** Returns a blank draw to fill in. It counts only once committed. */
  public Draw draft() {
    if (size == draws.size()) {
      draws.add(new Draw());
    }
    Draw draw = draws.get(size);
    draw.reset();
    return draw;
  }

  /** Adds the last draft. */
  public void commit() {
    Draw draw = draws.get(size++);
    area += draw.figure.area.width() * draw.figure.area.height();
  }

  /** Returns whether the list should be run before it takes more. */
  public boolean isFull() {
    return size >= MAX_DRAWS || area >= MAX_AREA;
  }

  /** Empties the list. */
  public void clear() {
    for (int i = 0; i < size; i++) {
      draws.get(i).reset();
    }
    size = 0;
    area = 0;
  }

  int size() {
    return size;
  }

  Draw get(int index) {
    return draws.get(index);
  }
}
