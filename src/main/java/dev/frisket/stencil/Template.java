package dev.frisket.stencil;

import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The triangles of a patch with up to so many steps, repeated for many patches. An index is a
 * patch's number, shifted, plus a corner. Corners that a patch does not need collapse onto its
 * last.
 *
 * @param shift the number of bits that the corner takes
 * @param firstIndex where it starts in the buffer of all templates
 */
public record Template(Shape shape, int steps, int shift, int firstIndex) {
  /** How corners are joined. */
  public enum Shape {
    /** A polygon with one corner more than steps, triangulated from the middle out. */
    POLYGON,
    /** A strip with a pair of corners at each end of each step. */
    STRIP
  }

  /** All indices of a template are under this. */
  private static final int INDEX_RANGE = 1 << 14;

  private static final int[] STEPS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 64, 128, 256, 512, 1024};

  /** A quad has four corners. */
  private static final int MIN_POLYGON_STEPS = 3;

  /** For each number of steps, the polygon and then the strip. */
  private static final List<Template> ALL = list();

  /** Returns the least template for a patch whose number of steps has the given square. */
  public static Template of(Shape shape, double squaredSteps) {
    // The shader works the number out in floats.
    double wanted = 1.0001 * squaredSteps;
    int level = 0;
    while (level < STEPS.length - 1 && STEPS[level] * STEPS[level] < wanted) {
      level++;
    }
    return ALL.get(2 * level + (shape == Shape.STRIP ? 1 : 0));
  }

  /** Returns the number of vertices in a patch. */
  public int vertices() {
    return vertices(shape, steps);
  }

  /** Returns the number of triangles in a patch. */
  int triangles() {
    return vertices() - 2;
  }

  /** Returns how many patches one draw call can have. */
  int patchesPerCall() {
    return INDEX_RANGE >> shift;
  }

  static int indexCount() {
    return ALL.get(ALL.size() - 1).endIndex();
  }

  /** Puts the indices of all templates. */
  static void writeAll(ShortBuffer out) {
    for (Template template : ALL) {
      short[] indices = new short[template.endIndex() - template.firstIndex];
      int perPatch = template.writeFirstPatch(indices);
      for (int i = perPatch; i < indices.length; i++) {
        indices[i] = (short) (indices[i - perPatch] + (1 << template.shift));
      }
      out.put(template.firstIndex, indices);
    }
  }

  private int endIndex() {
    return firstIndex + 3 * triangles() * patchesPerCall();
  }

  private int writeFirstPatch(short[] out) {
    if (shape == Shape.POLYGON) {
      return writeMiddleOut(0, steps, out, 0);
    }
    for (int i = 0; i < 3 * triangles(); i++) {
      out[i] = (short) (i / 3 + i % 3);
    }
    return 3 * triangles();
  }

  private static int writeMiddleOut(int from, int to, short[] out, int at) {
    if (to - from < 2) {
      return at;
    }
    int middle = (from + to + 1) / 2;
    out[at] = (short) from;
    out[at + 1] = (short) middle;
    out[at + 2] = (short) to;
    return writeMiddleOut(middle, to, out, writeMiddleOut(from, middle, out, at + 3));
  }

  private static int vertices(Shape shape, int steps) {
    return shape == Shape.STRIP ? 2 * (steps + 1) : steps + 1;
  }

  private static List<Template> list() {
    var all = new ArrayList<Template>();
    int next = 0;
    for (int level : STEPS) {
      for (Shape shape : Shape.values()) {
        int steps = shape == Shape.POLYGON ? Math.max(level, MIN_POLYGON_STEPS) : level;
        int shift = Integer.SIZE - Integer.numberOfLeadingZeros(vertices(shape, steps) - 1);
        var template = new Template(shape, steps, shift, next);
        all.add(template);
        next = template.endIndex();
      }
    }
    return List.copyOf(all);
  }
}
