package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_ACTIVE_ATTRIBUTES;
import static org.lwjgl.opengl.GL33C.GL_ACTIVE_UNIFORMS;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.glGetActiveAttrib;
import static org.lwjgl.opengl.GL33C.glGetActiveUniform;
import static org.lwjgl.opengl.GL33C.glGetAttribLocation;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glIsProgram;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;

/** Packs a program's attributes and uniforms as CHROMIUM_get_multiple lays them out. */
public final class ProgramInfo {
  private static final int HEADER_BYTES = 3 * Integer.BYTES;
  private static final int INPUT_BYTES = 5 * Integer.BYTES;

  private static final class Input {
    final int type;
    final int size;
    final int[] locations;
    final byte[] name;

    Input(int type, int size, int[] locations, String name) {
      this.type = type;
      this.size = size;
      this.locations = locations;
      this.name = name.getBytes(StandardCharsets.UTF_8);
    }
  }

  private ProgramInfo() {}

  /** Writes the size of a program's description and, if there is a buffer, the description. */
  public static void get(
      int program, int bufsize, @Nullable IntBuffer size, @Nullable ByteBuffer info) {
    Arguments.notNegative("bufsize", bufsize);
    IntBuffer sizeOut = Arguments.holding("size", size, 1);
    if (!glIsProgram(program)) {
      throw Refusal.badValue(program + " is not a program; take a name from glCreateProgram");
    }
    byte[] packed = describe(program);
    if (info != null) {
      if (bufsize < packed.length) {
        throw Refusal.badOperation(
            "bufsize is " + bufsize + ", and the description needs " + packed.length);
      }
      Arguments.holding("info", info, packed.length).put(info.position(), packed);
    }
    sizeOut.put(sizeOut.position(), packed.length);
  }

  /** Returns the name of an array's element, given the array's name with or without {@code [0]}. */
  public static String element(String name, int index) {
    return index == 0 ? name : name.replaceFirst("(\\[0])?$", "[" + index + "]");
  }

  private static byte[] describe(int program) {
    int linked = glGetProgrami(program, GL_LINK_STATUS);
    int attributes = linked == GL_TRUE ? glGetProgrami(program, GL_ACTIVE_ATTRIBUTES) : 0;
    int uniforms = linked == GL_TRUE ? glGetProgrami(program, GL_ACTIVE_UNIFORMS) : 0;
    var inputs = new ArrayList<Input>();
    IntBuffer size = BufferUtils.createIntBuffer(1);
    IntBuffer type = BufferUtils.createIntBuffer(1);
    for (int i = 0; i < attributes; i++) {
      String name = glGetActiveAttrib(program, i, size, type);
      inputs.add(
          new Input(
              type.get(0), size.get(0), new int[] {glGetAttribLocation(program, name)}, name));
    }
    for (int i = 0; i < uniforms; i++) {
      String name = glGetActiveUniform(program, i, size, type);
      int[] locations = new int[size.get(0)];
      Arrays.setAll(locations, index -> glGetUniformLocation(program, element(name, index)));
      inputs.add(new Input(type.get(0), size.get(0), locations, name));
    }
    return pack(linked, attributes, inputs);
  }

  /** The header and the inputs come first, then all locations, which stay aligned, then names. */
  private static byte[] pack(int linked, int attributes, List<Input> inputs) {
    int locationsAt = HEADER_BYTES + INPUT_BYTES * inputs.size();
    int namesAt =
        locationsAt
            + inputs.stream().mapToInt(input -> Integer.BYTES * input.locations.length).sum();
    int total = namesAt + inputs.stream().mapToInt(input -> input.name.length).sum();
    byte[] packed = new byte[total];
    ByteBuffer out = ByteBuffer.wrap(packed).order(ByteOrder.nativeOrder());
    out.putInt(linked).putInt(attributes).putInt(inputs.size() - attributes);
    for (Input input : inputs) {
      out.putInt(input.type)
          .putInt(input.size)
          .putInt(locationsAt)
          .putInt(namesAt)
          .putInt(input.name.length);
      for (int location : input.locations) {
        out.putInt(locationsAt, location);
        locationsAt += Integer.BYTES;
      }
      out.put(namesAt, input.name);
      namesAt += input.name.length;
    }
    return packed;
  }
}
