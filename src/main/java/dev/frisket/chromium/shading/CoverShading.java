package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glIsProgram;
import static org.lwjgl.opengl.GL40C.GL_TESS_CONTROL_SHADER;
import static org.lwjgl.opengl.GL40C.GL_TESS_EVALUATION_SHADER;
import static org.lwjgl.opengl.GL41C.glCreateShaderProgramv;
import static org.lwjgl.opengl.GL43C.GL_COMPUTE_SHADER;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.CurrentProgram;
import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Refusal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One context's twins of the caller's programs. */
public final class CoverShading implements AutoCloseable {
  /** What a twin is made for: a program, or for program 0 a shader in its place. */
  record Purpose(int program, BuiltInShader builtIn, boolean planeDepth, boolean clipped) {}

  private static final Set<Integer> STAGES =
      Set.of(
          GL_VERTEX_SHADER,
          GL_TESS_CONTROL_SHADER,
          GL_TESS_EVALUATION_SHADER,
          GL_GEOMETRY_SHADER,
          GL_FRAGMENT_SHADER,
          GL_COMPUTE_SHADER);

  private final ProgramTable programs;
  private final FixedInputs fixed;
  private final Map<Purpose, CoverProgram> twins = new HashMap<>();

  /** The last twin, for as long as its program is known not to have changed. */
  private @Nullable CoverProgram current;

  private boolean uniformsHeld;

  /** A program that the caller deleted while it was current, or 0. */
  private int doomed;

  /** Creates the initial state. */
  public CoverShading(ProgramTable programs, FixedInputs fixed) {
    this.programs = programs;
    this.fixed = fixed;
  }

  /** Links a program so that it keeps every uniform that a cover needs. */
  public void linkProgram(int program) {
    forgetCurrent();
    FragmentStage stage = programs.link(program);
    if (stage != null && !stage.inputs.isEmpty() && losesUniforms(program, stage)) {
      dropTwins(purpose -> purpose.program == program);
      OpaqueVertexOutputs.relink(program, stage);
    }
  }

  /** Makes a separable program of one stage, and keeps the source if that is the fragment stage. */
  public int createShaderProgram(int type, CharSequence @Nullable [] strings) {
    CharSequence[] parts = Arguments.present("strings", strings);
    Arrays.stream(parts).forEach(part -> Arguments.present("a string", part));
    if (!CurrentProgram.hasPipelines()) {
      throw Refusal.badOperation(
          "this driver has no separable programs; use glCreateProgram and glLinkProgram");
    }
    if (!STAGES.contains(type)) {
      throw Refusal.badEnum("type", type, "a stage such as GL_FRAGMENT_SHADER");
    }
    forgetCurrent();
    String source = String.join("", parts);
    int program = glCreateShaderProgramv(type, source);
    if (program != 0 && type == GL_FRAGMENT_SHADER) {
      programs.adopt(program, source);
    }
    return program;
  }

  /** Deletes a program. The current one has to outlive the draws that replace it for a moment. */
  public void deleteProgram(int program) {
    if (program == 0) {
      return;
    }
    programs.markDeleted(program);
    int inUse = glGetInteger(GL_CURRENT_PROGRAM);
    deleteDoomedUnless(inUse);
    if (program == inUse) {
      doomed = program;
    } else {
      delete(program);
    }
  }

  /** Makes the next cover look at its program and the fixed-function state afresh. */
  public void forgetCurrent() {
    current = null;
    fixed.state.forget();
  }

  /** Says whether a program's uniforms are read only when it is looked at afresh. */
  public void holdUniforms(boolean held) {
    uniformsHeld = held;
    forgetCurrent();
  }

  /** Returns the twin of the current program, which may be 0, with its uniforms read. */
  public CoverProgram coverProgram(
      int program, Dialect dialect, boolean planeDepth, boolean clipped) {
    BuiltInShader builtIn =
        program == 0 && dialect == Dialect.NV
            ? fixed.state.shader(planeDepth)
            : BuiltInShader.NOTHING;
    var purpose = new Purpose(program, builtIn, planeDepth, clipped);
    CoverProgram twin = current;
    if (twin == null || !twin.serves(purpose)) {
      twin = find(purpose);
      current = twin;
    } else if (uniformsHeld) {
      return twin;
    }
    twin.readUniforms();
    return twin;
  }

  @Override
  public void close() {
    deleteDoomedUnless(0);
    dropTwins(purpose -> true);
  }

  private CoverProgram find(Purpose purpose) {
    int program = purpose.program;
    deleteDoomedUnless(program);
    CoverProgram twin = twins.get(purpose);
    if (program == 0) {
      return twin != null ? twin : add(purpose, purpose.builtIn.load());
    }
    FragmentStage stage = programs.stage(program);
    if (twin == null
        || twin.stage != stage
        || twin.lacksGenerators()
        || wasRelinkedDirectly(program, twin)) {
      twin = add(purpose, stage);
    }
    if (twin.lostUniform() != null) {
      throw Refusal.badOperation(
          "the driver dropped uniform "
              + twin.lostUniform()
              + " because an earlier stage writes a constant; link with Frisket's glLinkProgram,"
              + " or write values that vary");
    }
    return twin;
  }

  /** A link that leaves the fragment shaders as they were can still move their uniforms. */
  private boolean wasRelinkedDirectly(int program, CoverProgram twin) {
    return !programs.isLinkedHere(program) && twin.isOutOfDate();
  }

  private boolean losesUniforms(int program, FragmentStage stage) {
    try {
      return add(new Purpose(program, BuiltInShader.NOTHING, false, false), stage).lostUniform()
          != null;
    } catch (Refusal cannotCover) {
      // The program may be meant for other draws. A cover with it reports this.
      return false;
    }
  }

  private CoverProgram add(Purpose purpose, FragmentStage stage) {
    dropTwins(
        other -> other.equals(purpose) || (other.program != 0 && !glIsProgram(other.program)));
    var twin = new CoverProgram(purpose, stage, fixed);
    twins.put(purpose, twin);
    return twin;
  }

  private void deleteDoomedUnless(int inUse) {
    if (doomed != 0 && doomed != inUse) {
      delete(doomed);
      doomed = 0;
    }
  }

  private void delete(int program) {
    dropTwins(purpose -> purpose.program == program);
    programs.delete(program);
  }

  private void dropTwins(Predicate<Purpose> which) {
    forgetCurrent();
    twins.keySet().stream()
        .filter(which)
        .toList()
        .forEach(purpose -> twins.remove(purpose).close());
  }
}
