package dev.frisket.chromium.shading;

import static dev.frisket.chromium.token.NVTokens.GL_FRAGMENT_INPUT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_COEFF_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_COMPONENTS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_MODE_NV;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL43C.GL_ACTIVE_RESOURCES;
import static org.lwjgl.opengl.GL43C.GL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43C.GL_IS_PER_PATCH;
import static org.lwjgl.opengl.GL43C.GL_LOCATION;
import static org.lwjgl.opengl.GL43C.GL_MAX_NAME_LENGTH;
import static org.lwjgl.opengl.GL43C.GL_NAME_LENGTH;
import static org.lwjgl.opengl.GL43C.GL_REFERENCED_BY_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43C.GL_REFERENCED_BY_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL43C.GL_REFERENCED_BY_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL43C.GL_REFERENCED_BY_TESS_CONTROL_SHADER;
import static org.lwjgl.opengl.GL43C.GL_REFERENCED_BY_TESS_EVALUATION_SHADER;
import static org.lwjgl.opengl.GL43C.GL_REFERENCED_BY_VERTEX_SHADER;
import static org.lwjgl.opengl.GL43C.GL_TYPE;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Queries;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.glsl.Variable;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** The calls that find a linked program's fragment inputs, and set and read their generators. */
public final class FragmentInputs {
  private final ProgramTable programs;

  /** Creates the calls for a share group's programs. */
  public FragmentInputs(ProgramTable programs) {
    this.programs = programs;
  }

  /** Sets the generator of the input at a location. */
  public void generate(
      Dialect dialect,
      int program,
      int location,
      int genMode,
      int components,
      @Nullable FloatBuffer coeffs,
      Matrix4dc modelview) {
    FragmentStage stage = programs.linkedStage(program);
    Generator.check(dialect, genMode, components);
    FragmentStage.Input input = location == -1 ? null : stage.at(location, dialect);
    if (input == null) {
      return;
    }
    Variable variable = input.variable;
    if (variable.components() == 0) {
      throw Refusal.badOperation(
          "%s is a %s; only float, vec2, vec3 and vec4 can be generated"
              .formatted(variable.name(), variable.type()));
    }
    if (genMode != GL_NONE && components != variable.components()) {
      throw Refusal.badOperation(
          "%s is a %s, and components is %s"
              .formatted(variable.name(), variable.type(), components));
    }
    stage.setGenerator(input, Generator.of(dialect, genMode, components, coeffs, modelview));
  }

  /** Returns a used input's location, or -1. */
  public int location(int program, int programInterface, @Nullable CharSequence name) {
    FragmentStage.Input input = stage(program, programInterface).inputs.get(key(name));
    return input == null ? -1 : input.location;
  }

  /** Returns a used input's index, or -1, which is {@code GL_INVALID_INDEX}. */
  public int index(int program, int programInterface, @Nullable CharSequence name) {
    return List.copyOf(stage(program, programInterface).inputs.keySet()).indexOf(key(name));
  }

  /** Writes an input's coefficients for each property, as far as they fit, and how many that is. */
  public void getCoefficients(
      int program,
      int programInterface,
      int index,
      @Nullable IntBuffer props,
      @Nullable IntBuffer length,
      @Nullable FloatBuffer params) {
    FragmentStage.Input input = input(program, programInterface, index);
    IntBuffer wanted = Arguments.holding("props", props, 1);
    for (int i = wanted.position(); i < wanted.limit(); i++) {
      if (wanted.get(i) != GL_PATH_GEN_COEFF_NV) {
        throw Refusal.badEnum("a property", wanted.get(i), "GL_PATH_GEN_COEFF_NV");
      }
    }
    double[] coefficients = input.generator.coefficients();
    int room = Arguments.present("params", params).remaining();
    double[] values =
        new double[(int) Math.min(room, (long) coefficients.length * wanted.remaining())];
    Arrays.setAll(values, i -> coefficients[i % coefficients.length]);
    if (length != null) {
      Arguments.put(new int[] {values.length}, length);
    }
    Arguments.put(Queries.toFloats(values), params);
  }

  /** Writes properties of an input as far as they fit, and how many that is. */
  public void getProperties(
      int program,
      int programInterface,
      int index,
      @Nullable IntBuffer props,
      @Nullable IntBuffer length,
      @Nullable IntBuffer params) {
    FragmentStage.Input input = input(program, programInterface, index);
    IntBuffer wanted = Arguments.holding("props", props, 1);
    int[] all =
        IntStream.range(wanted.position(), wanted.limit())
            .map(i -> property(input, wanted.get(i)))
            .toArray();
    int[] values =
        Arrays.copyOf(all, Math.min(all.length, Arguments.present("params", params).remaining()));
    if (length != null) {
      Arguments.put(new int[] {values.length}, length);
    }
    Arguments.put(values, params);
  }

  /** Returns the name of the input at an index. */
  public String name(int program, int programInterface, int index) {
    return input(program, programInterface, index).name("");
  }

  /** Returns the number of inputs, or the length of the longest name with its NUL. */
  public int queryInterface(int program, int programInterface, int pname) {
    Collection<FragmentStage.Input> inputs = stage(program, programInterface).inputs.values();
    return switch (pname) {
      case GL_ACTIVE_RESOURCES -> inputs.size();
      case GL_MAX_NAME_LENGTH ->
          inputs.stream().mapToInt(input -> property(input, GL_NAME_LENGTH)).max().orElse(0);
      default -> throw Refusal.badEnum("pname", pname, "GL_ACTIVE_RESOURCES or GL_MAX_NAME_LENGTH");
    };
  }

  private static int property(FragmentStage.Input input, int property) {
    return switch (property) {
      case GL_PATH_GEN_MODE_NV -> input.generator.mode;
      case GL_PATH_GEN_COMPONENTS_NV -> input.generator.components;
      case GL_NAME_LENGTH -> input.name("").length() + 1;
      case GL_TYPE -> InputType.token(input.variable.type());
      case GL_LOCATION -> input.location;
      // Each element of an array is an input of its own.
      case GL_ARRAY_SIZE -> 1;
      case GL_REFERENCED_BY_FRAGMENT_SHADER -> GL_TRUE;
      case GL_REFERENCED_BY_VERTEX_SHADER,
          GL_REFERENCED_BY_TESS_CONTROL_SHADER,
          GL_REFERENCED_BY_TESS_EVALUATION_SHADER,
          GL_REFERENCED_BY_GEOMETRY_SHADER,
          GL_REFERENCED_BY_COMPUTE_SHADER,
          GL_IS_PER_PATCH ->
          GL_FALSE;
      default ->
          throw Refusal.badEnum(
              "a property", property, "one such as GL_PATH_GEN_MODE_NV, GL_TYPE or GL_LOCATION");
    };
  }

  private FragmentStage.Input input(int program, int programInterface, int index) {
    List<FragmentStage.Input> inputs =
        List.copyOf(stage(program, programInterface).inputs.values());
    if (index < 0 || index >= inputs.size()) {
      throw Refusal.badValue(
          "index is " + index + ", and the program has " + inputs.size() + " fragment inputs");
    }
    return inputs.get(index);
  }

  private FragmentStage stage(int program, int programInterface) {
    if (programInterface != GL_FRAGMENT_INPUT_NV) {
      throw Refusal.badEnum("programInterface", programInterface, "GL_FRAGMENT_INPUT_NV");
    }
    return programs.linkedStage(program);
  }

  private static String key(@Nullable CharSequence name) {
    return FragmentStage.key(Arguments.present("name", name).toString());
  }
}
