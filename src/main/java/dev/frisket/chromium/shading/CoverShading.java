package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glIsProgram;

import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.glsl.Variable;
import dev.frisket.gl.device.ShaderSource;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** One context's texture coordinate generators and its twins of the caller's programs. */
public final class CoverShading implements AutoCloseable {
  /** How many sets {@code glPathTexGenCHROMIUM} has. */
  public static final int TEXTURE_COORDINATE_SETS = 8;

  private final ProgramTable programs;
  private final Generator[] textureSets = new Generator[TEXTURE_COORDINATE_SETS];
  private final Map<Integer, CoverProgram> twins = new HashMap<>();

  /** A program that the caller deleted while it was current, or 0. */
  private int doomed;

  /** Creates the initial state. */
  public CoverShading(ProgramTable programs) {
    this.programs = programs;
    Arrays.fill(textureSets, Generator.NONE);
  }

  /** Sets the generator of a texture coordinate set. */
  public void generateTexture(
      int texCoordSet,
      int genMode,
      int components,
      @Nullable FloatBuffer coeffs,
      Matrix4dc modelview) {
    int set = texCoordSet - GL_TEXTURE0;
    if (set < 0 || set >= TEXTURE_COORDINATE_SETS) {
      throw Refusal.badEnum("texCoordSet", texCoordSet, "GL_TEXTURE0 to GL_TEXTURE7");
    }
    textureSets[set] = Generator.of(genMode, components, coeffs, modelview);
  }

  /** Sets the generator of a program's input. */
  public void generateInput(
      int program,
      int location,
      int genMode,
      int components,
      @Nullable FloatBuffer coeffs,
      Matrix4dc modelview) {
    FragmentStage stage = programs.linkedStage(program);
    Generator.check(genMode, components);
    FragmentStage.Input input = location == -1 ? null : stage.at(location);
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
    input.generator = Generator.of(genMode, components, coeffs, modelview);
  }

  /** Links a program so that it keeps every uniform that a cover needs. */
  public void linkProgram(int program) {
    FragmentStage stage = programs.link(program);
    if (stage != null && !stage.inputs.isEmpty() && losesUniforms(program, stage)) {
      dropTwin(program);
      OpaqueVertexOutputs.relink(program, stage);
    }
  }

  /** Deletes a program. The current one has to outlive the draws that replace it for a moment. */
  public void deleteProgram(int program) {
    if (program == 0) {
      return;
    }
    programs.markDeleted(program);
    int current = glGetInteger(GL_CURRENT_PROGRAM);
    deleteDoomedUnless(current);
    if (program == current) {
      doomed = program;
    } else {
      delete(program);
    }
  }

  /** Returns the twin of the current program, which may be 0. */
  public CoverProgram coverProgram(int program) {
    deleteDoomedUnless(program);
    CoverProgram twin = twins.get(program);
    if (program == 0) {
      return twin != null
          ? twin
          : add(
              0,
              new FragmentStage(List.of(ShaderSource.load("stencil.frag", List.of())), Map.of()));
    }
    FragmentStage stage = programs.stage(program);
    if (twin == null || twin.stage != stage || wasRelinkedDirectly(program, twin)) {
      twin = add(program, stage);
    }
    if (twin.lostUniform() != null) {
      throw Refusal.badOperation(
          "the driver dropped uniform "
              + twin.lostUniform()
              + " because an earlier stage writes a constant; link with Chromium.glLinkProgram,"
              + " or write values that vary");
    }
    return twin;
  }

  @Override
  public void close() {
    deleteDoomedUnless(0);
    twins.values().forEach(CoverProgram::close);
  }

  /** A link that leaves the fragment shaders as they were can still move their uniforms. */
  private boolean wasRelinkedDirectly(int program, CoverProgram twin) {
    return !programs.isLinkedHere(program) && twin.isOutOfDate();
  }

  private boolean losesUniforms(int program, FragmentStage stage) {
    try {
      return add(program, stage).lostUniform() != null;
    } catch (Refusal cannotCover) {
      // The program may be meant for other draws. A cover with it reports this.
      return false;
    }
  }

  private CoverProgram add(int program, FragmentStage stage) {
    for (int name : List.copyOf(twins.keySet())) {
      if (name == program || (name != 0 && !glIsProgram(name))) {
        dropTwin(name);
      }
    }
    var twin = new CoverProgram(program, stage, textureSets);
    twins.put(program, twin);
    return twin;
  }

  private void deleteDoomedUnless(int current) {
    if (doomed != 0 && doomed != current) {
      delete(doomed);
      doomed = 0;
    }
  }

  private void delete(int program) {
    dropTwin(program);
    programs.delete(program);
  }

  private void dropTwin(int program) {
    CoverProgram twin = twins.remove(program);
    if (twin != null) {
      twin.close();
    }
  }
}
