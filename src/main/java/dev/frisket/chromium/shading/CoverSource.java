package dev.frisket.chromium.shading;

import dev.frisket.chromium.glsl.Declarations;
import dev.frisket.chromium.glsl.FragmentSource;
import dev.frisket.chromium.glsl.Variable;
import dev.frisket.gl.device.ShaderSource;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes the vertex shader that feeds a fragment stage. */
final class CoverSource {
  private static final int LOWEST_VERSION = 330;
  private static final String BLOCK_PREFIX = "frisket_block";
  private static final Pattern MAIN = Pattern.compile("\\bmain\\b");

  private static final String COMPATIBILITY_OUTPUTS =
      "vec4 gl_FrontColor, gl_BackColor, gl_FrontSecondaryColor, gl_BackSecondaryColor, gl_TexCoord[8];"
          + " float gl_FogFragCoord; ";

  private CoverSource() {}

  /** Returns a shader whose main is {@code frisket_main}, for another main to call. */
  static String withMainRenamed(String source) {
    return MAIN.matcher(source).replaceAll("frisket_main");
  }

  /** Returns a shader that generates the listed inputs, in that order, and zeroes the others. */
  static String of(FragmentStage stage, List<FragmentStage.Input> generated, boolean clipped) {
    var macros = new ArrayList<>(List.of("FRISKET_GENERATORS " + Math.max(1, generated.size())));
    if (clipped) {
      macros.add("FRISKET_CLIPPED");
    }
    if (stage.isDescription) {
      macros.add("FRISKET_SEPARABLE");
    }
    String body = ShaderSource.load("chromium/cover.vert", macros);
    var text = new StringBuilder(header(stage));
    if (stage.isDescription) {
      text.append(perVertexBlock(stage, clipped));
    }
    text.append(body, body.indexOf('\n'), body.length());
    declareOutputs(stage.declarations, text);
    text.append("void frisket_writeInputs() {\n");
    for (FragmentStage.Input input : stage.allInputs()) {
      int index = generated.indexOf(input);
      String value = index < 0 ? "0" : "frisket_generate(" + index + ")";
      if (index >= 0 && input.fixedIndex == FixedInputs.PRIMARY && !input.hasOwnGenerator) {
        value += " + FRISKET_CURRENT_COLOR";
      }
      text.append(
          "  %s = %s(%s);\n".formatted(input.name(BLOCK_PREFIX), input.variable.type(), value));
    }
    return text.append("}\n").toString();
  }

  /** The fragment stage's version and extensions allow whatever qualifiers it uses. */
  private static String header(FragmentStage stage) {
    int version =
        stage.sources.stream().mapToInt(FragmentSource::version).reduce(LOWEST_VERSION, Math::max);
    var header =
        new StringBuilder(
            "#version " + version + (stage.builtIns.isEmpty() ? " core" : " compatibility"));
    for (String extension : stage.declarations.extensions()) {
      header.append("\n#extension ").append(extension).append(" : enable");
    }
    return header.toString();
  }

  /** A separable stage has to declare the built-in outputs that it writes. */
  private static String perVertexBlock(FragmentStage stage, boolean clipped) {
    return "\nout gl_PerVertex { vec4 gl_Position; "
        + (clipped ? "float gl_ClipDistance[8]; " : "")
        + (stage.builtIns.isEmpty() ? "" : COMPATIBILITY_OUTPUTS)
        + "};";
  }

  private static void declareOutputs(Declarations declarations, StringBuilder text) {
    for (Variable input : declarations.inputs()) {
      if (input.used()) {
        text.append(input.declare("out")).append('\n');
      }
    }
    for (Declarations.Block block : declarations.blocks()) {
      text.append(block.qualifiers()).append(" out ").append(block.name()).append(" {\n");
      block.members().forEach(member -> text.append(member.declare("")).append('\n'));
      text.append("} ").append(BLOCK_PREFIX).append(block.name()).append(";\n");
    }
  }
}
