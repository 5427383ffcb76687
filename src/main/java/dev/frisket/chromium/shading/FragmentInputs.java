package dev.frisket.chromium.shading;

import static dev.frisket.chromium.token.NVTokens.GL_FRAGMENT_INPUT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_GEN_COEFF_NV;
import static org.lwjgl.opengl.GL33C.GL_NONE;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Queries;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.glsl.Variable;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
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
    List<FragmentStage.Input> inputs =
        List.copyOf(stage(program, programInterface).inputs.values());
    IntBuffer wanted = Arguments.holding("props", props, 1);
    if (index < 0 || index >= inputs.size()) {
      throw Refusal.badValue(
          "index is " + index + ", and the program has " + inputs.size() + " fragment inputs");
    }
    for (int i = wanted.position(); i < wanted.limit(); i++) {
      if (wanted.get(i) != GL_PATH_GEN_COEFF_NV) {
        throw Refusal.badEnum("a property", wanted.get(i), "GL_PATH_GEN_COEFF_NV");
      }
    }
    double[] coefficients = inputs.get(index).generator.coefficients();
    int room = Arguments.present("params", params).remaining();
    double[] values =
        new double[(int) Math.min(room, (long) coefficients.length * wanted.remaining())];
    Arrays.setAll(values, i -> coefficients[i % coefficients.length]);
    if (length != null) {
      Arguments.put(new int[] {values.length}, length);
    }
    Arguments.put(Queries.toFloats(values), params);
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
