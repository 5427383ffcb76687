package dev.frisket.chromium.core;

import static dev.frisket.chromium.token.NVTokens.GL_PATH_STENCIL_VALUE_MASK_NV;
import static org.lwjgl.opengl.GL33C.GL_EXTENSIONS;
import static org.lwjgl.opengl.GL33C.GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL33C.GL_MAX_CUBE_MAP_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MAX_DRAW_BUFFERS;
import static org.lwjgl.opengl.GL33C.GL_MAX_FRAGMENT_INPUT_COMPONENTS;
import static org.lwjgl.opengl.GL33C.GL_MAX_FRAGMENT_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL33C.GL_MAX_RENDERBUFFER_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_MAX_VERTEX_ATTRIBS;
import static org.lwjgl.opengl.GL33C.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL33C.GL_MAX_VERTEX_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL33C.GL_MAX_VIEWPORT_DIMS;
import static org.lwjgl.opengl.GL33C.GL_NUM_COMPRESSED_TEXTURE_FORMATS;
import static org.lwjgl.opengl.GL33C.glGetDoublev;
import static org.lwjgl.opengl.GL33C.glGetInteger64v;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glGetString;
import static org.lwjgl.opengl.GL33C.nglGetString;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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

  /** Answers that never change, and so need not stall a threaded driver twice. */
  private static final Set<Integer> LIMITS =
      Set.of(
          GL_MAX_TEXTURE_SIZE,
          GL_MAX_CUBE_MAP_TEXTURE_SIZE,
          GL_MAX_RENDERBUFFER_SIZE,
          GL_MAX_VIEWPORT_DIMS,
          GL_MAX_SAMPLES,
          GL_MAX_DRAW_BUFFERS,
          GL_MAX_VERTEX_ATTRIBS,
          GL_MAX_TEXTURE_IMAGE_UNITS,
          GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS,
          GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS,
          GL_MAX_VERTEX_UNIFORM_COMPONENTS,
          GL_MAX_FRAGMENT_UNIFORM_COMPONENTS,
          GL_MAX_FRAGMENT_INPUT_COMPONENTS,
          GL_NUM_COMPRESSED_TEXTURE_FORMATS);

  private final ErrorFlags errors;
  private final Map<Integer, int[]> limits = new HashMap<>();
  private final List<Source> sources;
  private final Map<Integer, Integer> lengths = new HashMap<>();

  /** Lists the sources. */
  public Queries(ErrorFlags errors, Source... sources) {
    this.errors = errors;
    this.sources = List.of(sources);
  }

  /** Returns a query's values as floats. */
  public float[] floats(int pname) {
    return toFloats(doubles(pname));
  }

  /** Returns a query's values as integers. */
  public int[] integers(int pname) {
    double[] own = own(pname);
    if (own != null) {
      return Arrays.stream(own).mapToInt(v -> toInteger(pname, v)).toArray();
    }
    return LIMITS.contains(pname)
        ? limits.computeIfAbsent(pname, this::askDriver)
        : askDriver(pname);
  }

  /** Returns one of the driver's strings, with the extensions that are on among its own. */
  public @Nullable String string(int name, ExtensionSet extensions) {
    if (name == GL_EXTENSIONS) {
      return extensions.withDrivers();
    }
    errors.forward("that name; use one such as GL_VERSION", () -> nglGetString(name));
    return glGetString(name);
  }

  /** Writes the values of many queries one after another, into zeroed memory of just their size. */
  public void multiple(
      @Nullable IntBuffer pnames, int count, @Nullable IntBuffer results, long size) {
    Arguments.notNegative("count", count);
    IntBuffer names = Arguments.holding("pnames", pnames, count);
    int[] values =
        IntStream.range(0, count)
            .flatMap(i -> Arrays.stream(integers(names.get(names.position() + i))))
            .toArray();
    long needed = (long) Integer.BYTES * values.length;
    if (size != needed) {
      throw Refusal.badValue(
          "size is " + size + ", and the results take exactly " + needed + " bytes");
    }
    IntBuffer target = Arguments.holding("results", results, values.length);
    if (IntStream.range(0, values.length).anyMatch(i -> target.get(target.position() + i) != 0)) {
      throw Refusal.badValue("results is not all zeros; clear it first");
    }
    Arguments.put(values, target);
  }

  /** Returns a query's values as doubles. */
  public double[] doubles(int pname) {
    double[] own = own(pname);
    if (own != null) {
      return own;
    }
    double[] values = new double[integers(pname).length];
    if (values.length > 0) {
      glGetDoublev(pname, values);
    }
    return values;
  }

  /** Returns a query's values as OpenGL's booleans: 1 for each that is not zero. */
  public byte[] booleans(int pname) {
    double[] values = doubles(pname);
    byte[] flags = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      flags[i] = (byte) (values[i] != 0 ? 1 : 0);
    }
    return flags;
  }

  /** Returns a query's values as 64-bit integers. */
  public long[] longs(int pname) {
    double[] own = own(pname);
    if (own != null) {
      return Arrays.stream(own).mapToLong(value -> (long) nearest(value)).toArray();
    }
    long[] values = new long[integers(pname).length];
    if (values.length > 0) {
      glGetInteger64v(pname, values);
    }
    return values;
  }

  /** Rounds each value. */
  public static int[] toIntegers(double[] values) {
    return Arrays.stream(values).mapToInt(value -> (int) nearest(value)).toArray();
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
    if (pname == GL_PATH_STENCIL_VALUE_MASK_NV) {
      return (int) (long) value;
    }
    return (int) nearest(value);
  }

  private static double nearest(double value) {
    return Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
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
