package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glDetachShader;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderSource;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hides the values of a vertex shader's outputs from the linker. A vertex shader that is there only
 * to let a cover's program link tends to write constants. A driver folds those into the fragment
 * shader and drops the uniforms that then have no effect, though a cover needs them.
 */
final class OpaqueVertexOutputs {
  private OpaqueVertexOutputs() {}

  /**
   * Links a program again with its vertex shader so wrapped, and leaves its shaders as they were.
   */
  static void relink(int program, FragmentStage stage) {
    // A shader that its owner has deleted lives only while it is attached to something.
    int keeper = glCreateProgram();
    int[] originals = FragmentStage.attached(program, GL_VERTEX_SHADER);
    int[] hidden = Arrays.stream(originals).map(shader -> hideOutputs(shader, stage)).toArray();
    for (int i = 0; i < originals.length; i++) {
      glAttachShader(keeper, originals[i]);
      swap(program, originals[i], hidden[i]);
    }
    glLinkProgram(program);
    for (int i = 0; i < originals.length; i++) {
      swap(program, hidden[i], originals[i]);
      glDeleteShader(hidden[i]);
    }
    glDeleteProgram(keeper);
    if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
      glLinkProgram(program);
    }
  }

  private static void swap(int program, int out, int in) {
    glDetachShader(program, out);
    glAttachShader(program, in);
  }

  private static int hideOutputs(int original, FragmentStage stage) {
    String source = glGetShaderSource(original);
    String renamed = CoverSource.withMainRenamed(source);
    int shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, renamed.equals(source) ? source : renamed + newMain(source, stage));
    glCompileShader(shader);
    return shader;
  }

  /** Overwrites each output, each with other values, if a uniform that nobody sets is not zero. */
  private static String newMain(String source, FragmentStage stage) {
    var text =
        new StringBuilder(
            "\nuniform float frisket_never;\nvoid main() {\nfrisket_main();\nif (frisket_never != 0.0) {\n");
    int index = 0;
    for (FragmentStage.Input input : stage.inputs.values()) {
      String offsets = input.variable.components() > 0 ? "vec4(0.1, 0.2, 0.3, 0.4)" : "0.5";
      text.append(
          "%s = %s((%s + %s.0) * frisket_never);\n"
              .formatted(target(input, source), input.variable.type(), offsets, index++));
    }
    return text.append("}\n}\n").toString();
  }

  /** A block's member goes by the vertex shader's own name for the block, if it has one. */
  private static String target(FragmentStage.Input input, String source) {
    Matcher block =
        Pattern.compile("\\b" + input.block + "\\s*\\{[^}]*}\\s*(\\w+)").matcher(source);
    return !input.block.isEmpty() && block.find()
        ? block.group(1) + "." + input.element
        : input.element;
  }
}
