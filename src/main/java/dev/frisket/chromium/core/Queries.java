package dev.frisket.chromium.core;

import static dev.frisket.chromium.PathDrawing.GL_PATH_STENCIL_VALUE_MASK_CHROMIUM;
import static org.lwjgl.opengl.GL33C.glGetFloatv;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers queries from Frisket's own state where it can, and from the driver otherwise. */
public final class Queries {
  /** State that the driver does not know. */
  public interface Source {
    /** Returns a query's values, or null if it is not this source's. */
    double @Nullable [] query(int pname);
  }

  /** Room for the longest answer, which is a list of formats. */
  private static final int MAX_VALUES = 1024;

  private final ErrorFlags errors;
  private final List<Source> sources;
  private final Map<Integer, Integer> lengths = new HashMap<>();

  /** Lists the sources. */
  public Queries(ErrorFlags errors, Source... sources) {
    this.errors = errors;
    this.sources = List.of(sources);
  }

  /** Returns a query's values as floats. */
  public float[] floats(int pname) {
    double[] own = own(pname);
    if (own != null) {
      return toFloats(own);
    }
    float[] values = new float[integers(pname).length];
    if (values.length > 0) {
      glGetFloatv(pname, values);
    }
    return values;
  }

  /** Returns a query's values as integers. */
  public int[] integers(int pname) {
    double[] own = own(pname);
    return own == null
        ? askDriver(pname)
        : Arrays.stream(own).mapToInt(v -> toInteger(pname, v)).toArray();
  }

  /** Writes an answer at a buffer's position, which stays. */
  public static void put(int[] values, @Nullable IntBuffer params) {
    IntBuffer target = Arguments.holding("params", params, values.length);
    target.put(target.position(), values);
  }

  /** Writes an answer at a buffer's position, which stays. */
  public static void put(float[] values, @Nullable FloatBuffer params) {
    FloatBuffer target = Arguments.holding("params", params, values.length);
    target.put(target.position(), values);
  }

  /** Narrows each value. */
  public static float[] toFloats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  private double @Nullable [] own(int pname) {
    for (Source source : sources) {
      double[] values = source.query(pname);
      if (values != null) {
        return values;
      }
    }
    return null;
  }

  /** A mask keeps its bits. Anything else rounds to the nearest, and halves away from zero. */
  private static int toInteger(int pname, double value) {
    if (pname == GL_PATH_STENCIL_VALUE_MASK_CHROMIUM) {
      return (int) (long) value;
    }
    return (int) Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
  }

  /**
   * No call tells how long an answer is. So it is asked for over zeros and over ones: the two agree
   * as far as the driver wrote.
   */
  private int[] askDriver(int pname) {
    Integer known = lengths.get(pname);
    if (known != null) {
      int[] values = new int[known];
      glGetIntegerv(pname, values);
      return values;
    }
    int[] overZeros = new int[MAX_VALUES];
    int[] overOnes = new int[MAX_VALUES];
    Arrays.fill(overOnes, -1);
    errors.check(
        "pname 0x%04X; use a query of glGetIntegerv".formatted(pname),
        () -> {
          glGetIntegerv(pname, overZeros);
          glGetIntegerv(pname, overOnes);
        });
    int length = 0;
    while (length < MAX_VALUES && (overZeros[length] != 0 || overOnes[length] != -1)) {
      length++;
    }
    if (length > 0) {
      lengths.put(pname, length);
    }
    return Arrays.copyOf(overZeros, length);
  }
}
