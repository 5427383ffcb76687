package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL41C.GL_ALL_SHADER_BITS;
import static org.lwjgl.opengl.GL41C.GL_PROGRAM_SEPARABLE;
import static org.lwjgl.opengl.GL41C.glDeleteProgramPipelines;
import static org.lwjgl.opengl.GL41C.glGenProgramPipelines;
import static org.lwjgl.opengl.GL41C.glGetProgramPipelinei;
import static org.lwjgl.opengl.GL41C.glUseProgramStages;
import static org.lwjgl.opengl.GL43C.GL_ACTIVE_RESOURCES;
import static org.lwjgl.opengl.GL43C.GL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43C.GL_LOCATION;
import static org.lwjgl.opengl.GL43C.GL_PROGRAM_INPUT;
import static org.lwjgl.opengl.GL43C.GL_TYPE;
import static org.lwjgl.opengl.GL43C.glGetProgramInterfacei;
import static org.lwjgl.opengl.GL43C.glGetProgramResourceName;
import static org.lwjgl.opengl.GL43C.glGetProgramResourceiv;

import dev.frisket.chromium.core.CurrentProgram;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.glsl.Variable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Asks the driver for the inputs of a separable fragment program whose source is gone, as after
 * {@code glCreateShaderProgramv}. They are written as GLSL, to be read like any shader's.
 */
final class SeparableInputs {
  private static final int[] PROPERTIES = {GL_TYPE, GL_ARRAY_SIZE, GL_LOCATION};

  private SeparableInputs() {}

  /** Returns whether a program is separable, has only a fragment stage, and can be asked. */
  static boolean canDescribe(int program) {
    GLCapabilities driver = GL.getCapabilities();
    return CurrentProgram.hasPipelines()
        && (driver.OpenGL43 || driver.GL_ARB_program_interface_query)
        && glGetProgrami(program, GL_PROGRAM_SEPARABLE) == GL_TRUE
        && glGetProgrami(program, GL_LINK_STATUS) == GL_TRUE
        && startsAtFragmentStage(program);
  }

  /** Returns a shader that declares and names each of a program's inputs. */
  static String describe(int program) {
    var text =
        new StringBuilder("#version 330\n#extension GL_ARB_separate_shader_objects : enable\n");
    var uses = new StringBuilder();
    int count = glGetProgramInterfacei(program, GL_PROGRAM_INPUT, GL_ACTIVE_RESOURCES);
    for (int index = 0; index < count; index++) {
      String name = FragmentStage.key(glGetProgramResourceName(program, GL_PROGRAM_INPUT, index));
      if (!name.startsWith("gl_")) {
        text.append(declare(program, index, name)).append('\n');
        uses.append(name).append("; ");
      }
    }
    return text + "void main() { " + uses + "}\n";
  }

  private static String declare(int program, int index, String name) {
    int[] values = new int[PROPERTIES.length];
    glGetProgramResourceiv(program, GL_PROGRAM_INPUT, index, PROPERTIES, null, values);
    String type = InputType.name(values[0]);
    // The driver does not tell the layout of a block or a struct, which has to match exactly.
    if (type == null || !name.matches("\\w+")) {
      throw Refusal.badOperation(
          "input "
              + name
              + " of program "
              + program
              + " is in a block or a struct, or has doubles;"
              + " make the program with Frisket's glCreateShaderProgramv, which keeps the source");
    }
    boolean array = glGetProgramResourceName(program, GL_PROGRAM_INPUT, index).endsWith("]");
    String layout = values[2] < 0 ? "" : "layout(location = " + values[2] + ")";
    String interpolation = type.matches("[iu].*") ? " flat" : "";
    return new Variable(layout + interpolation, type, name, array ? values[1] : 0, true)
        .declare("in");
  }

  /** A program's inputs are those of its first stage, and only a pipeline tells its stages. */
  private static boolean startsAtFragmentStage(int program) {
    int pipeline = glGenProgramPipelines();
    glUseProgramStages(pipeline, GL_ALL_SHADER_BITS, program);
    boolean starts =
        glGetProgramPipelinei(pipeline, GL_FRAGMENT_SHADER) == program
            && glGetProgramPipelinei(pipeline, GL_VERTEX_SHADER) == 0
            && glGetProgramPipelinei(pipeline, GL_GEOMETRY_SHADER) == 0;
    glDeleteProgramPipelines(pipeline);
    return starts;
  }
}
