package dev.frisket.render.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Retains shapes by path and scale band, and drops the longest unused to stay in a budget. */
public final class ShapeCache {
  /** A path that is not drawn again within this many frames was probably built for just one. */
  private static final int PROBATION = 4;

  private final Map<ShapeKey, Shape> shapes = new LinkedHashMap<>(256, 0.75f, true);
  private final ArrayDeque<Shape> onProbation = new ArrayDeque<>();
  private final List<Shape> used = new ArrayList<>();
  private long frame = 1;
  private long bytes;

  /** Creates an empty cache. */
  public ShapeCache() {}

  /** Gives a figure its shape, built or not, and a placement of its own. */
  void attach(Figure figure, boolean lasting) {
    Shape shape = shapes.get(figure.key);
    if (shape == null) {
      shape = new Shape(figure.key.copy());
      shape.firstFrame = frame;
      shapes.put(shape.key, shape);
      if (!lasting) {
        onProbation.add(shape);
      }
    }
    if (shape.lastFrame != frame) {
      used.add(shape);
    }
    shape.lasting |= lasting || shape.firstFrame != frame;
    figure.attach(shape, shape.place(frame));
  }

  /** Counts what the frame built, and evicts down to a budget. */
  public void endFrame(long budget) {
    for (int i = 0; i < used.size(); i++) {
      Shape shape = used.get(i);
      bytes -= shape.countedBytes;
      shape.countedBytes = shape.trim();
      bytes += shape.countedBytes;
    }
    used.clear();
    while (!onProbation.isEmpty() && onProbation.element().firstFrame + PROBATION <= frame) {
      Shape shape = onProbation.remove();
      if (!shape.lasting && shape.countedBytes > 0) {
        shapes.remove(shape.key);
        uncount(shape);
      }
    }
    for (Iterator<Shape> eldest = shapes.values().iterator(); bytes > budget; eldest.remove()) {
      uncount(eldest.next());
    }
    frame++;
  }

  private void uncount(Shape shape) {
    bytes -= shape.countedBytes;
    shape.countedBytes = 0;
  }
}
