package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glBindFragDataLocationIndexed;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glGetFragDataIndex;
import static org.lwjgl.opengl.GL33C.glGetFragDataLocation;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform4fv;
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL41C.GL_PROGRAM_SEPARABLE;
import static org.lwjgl.opengl.GL41C.glProgramParameteri;

import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.glsl.FragmentSource;
import dev.frisket.gl.device.ShaderSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The twin of a caller's program: its fragment shaders behind the cover's vertex shader. Where
 * there is no source, it is that vertex shader alone, before the caller's own separable program or
 * the fixed-function fragment pipeline.
 */
public final class CoverProgram implements AutoCloseable {
  private static final float[] ZEROS = new float[4];

  final FragmentStage stage;

  private final CoverShading.Purpose purpose;
  private final int original;
  private final int id = glCreateProgram();
  private final FixedInputs fixed;
  private final int revision;
  private final List<Feed> feeds = new ArrayList<>();
  private final UniformMirror mirror;
  private final List<Integer> layout;
  private final int lone;
  private final int isLone;
  private final int hulls;
  private final int clipPlanes;
  private final @Nullable CoverPipeline pipeline;
  private final VertexColorModes colorModes = new VertexColorModes();
  private final int lastUnit = glGetInteger(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
  private int hullUnit = -1;

  /** The uniforms of one generated input, and the generator that they hold. */
  private final class Feed {
    final FragmentStage.Input input;
    final int coefficients;
    final int space;
    final int current;
    Generator held = Generator.NONE;
    float[] heldCurrent = ZEROS;

    Feed(FragmentStage.Input input, int index) {
      this.input = input;
      coefficients = glGetUniformLocation(id, "frisket_coefficients[" + index + "]");
      space = glGetUniformLocation(id, "frisket_space[" + index + "]");
      current = glGetUniformLocation(id, "frisket_current[" + index + "]");
    }

    void update() {
      Generator wanted =
          input.hasOwnGenerator ? input.generator : fixed.generator(input.fixedIndex);
      if (wanted != held) {
        glUniformMatrix4fv(coefficients, false, wanted.rows);
        glUniform1i(space, wanted.space());
        held = wanted;
      }
      // The current primary colour goes with each cover instead, so that covers can differ.
      float[] value =
          input.hasOwnGenerator || input.fixedIndex == FixedInputs.PRIMARY
              ? ZEROS
              : fixed.ungenerated(input.fixedIndex);
      if (!Arrays.equals(value, heldCurrent)) {
        glUniform4fv(current, value);
        heldCurrent = value;
      }
    }
  }

  CoverProgram(CoverShading.Purpose purpose, FragmentStage stage, FixedInputs fixed) {
    this.purpose = purpose;
    original = purpose.program();
    this.stage = stage;
    this.fixed = fixed;
    revision = stage.revision();
    List<FragmentStage.Input> generated =
        stage.allInputs().stream().filter(FragmentStage.Input::isGenerated).toList();
    try {
      link(CoverSource.of(stage, generated, purpose.clipped()));
      mirror = new UniformMirror(original, id);
    } catch (Refusal e) {
      glDeleteProgram(id);
      throw e;
    }
    layout = readLayout();
    generated.forEach(input -> feeds.add(new Feed(input, feeds.size())));
    lone = glGetUniformLocation(id, "frisket_lone");
    isLone = glGetUniformLocation(id, "frisket_isLone");
    hulls = glGetUniformLocation(id, "frisket_hulls");
    clipPlanes = glGetUniformLocation(id, "frisket_clipPlanes");
    pipeline = stage.isDescription ? new CoverPipeline(id, original) : null;
  }

  /**
   * Makes this current and up to date until {@link #release}, and returns the texture unit that the
   * hulls must be on.
   */
  public int use() {
    if (pipeline != null) {
      pipeline.use();
    } else {
      glUseProgram(id);
    }
    if (!stage.builtIns.isEmpty()) {
      colorModes.suspend();
    }
    mirror.write();
    feeds.forEach(Feed::update);
    int unit = lastUnit;
    while (mirror.samples(unit)) {
      unit--;
    }
    if (unit != hullUnit) {
      glUniform1i(hulls, unit);
      hullUnit = unit;
    }
    return unit;
  }

  /** Puts back what {@link #use} changed, apart from the current program. */
  public void release() {
    if (pipeline != null) {
      pipeline.release();
    }
    if (!stage.builtIns.isEmpty()) {
      colorModes.restore();
    }
  }

  /** Returns whether covers may be drawn later, because this has its own copy of the uniforms. */
  public boolean canWait() {
    return pipeline == null;
  }

  /** Returns whether this gives each sample the exact depth of the path's plane. */
  public boolean writesPlaneDepth() {
    return purpose.planeDepth() && !linkedSources().isEmpty();
  }

  /** Returns whether the original's uniforms differ from those that this draws with. */
  public boolean hasNewUniforms() {
    return mirror.changed;
  }

  /** Draws with the uniforms last read from now on. */
  public void takeNewUniforms() {
    mirror.take();
  }

  /**
   * Returns the channels of the primary colour that are not generated, and 0 for those that are.
   */
  public float[] currentColor() {
    return fixed.ungenerated(FixedInputs.PRIMARY);
  }

  boolean serves(CoverShading.Purpose wanted) {
    return purpose.equals(wanted) && !lacksGenerators();
  }

  /** Returns whether an input that this sets to zero has since been given a generator. */
  boolean lacksGenerators() {
    return revision != stage.revision();
  }

  /** Reads the original's uniforms. */
  void readUniforms() {
    mirror.read();
  }

  /** Returns a uniform that this needs and the caller cannot set, or null. */
  @Nullable String lostUniform() {
    return mirror.lost;
  }

  /** Returns whether the original's uniforms or outputs have moved since this was made. */
  boolean isOutOfDate() {
    return !layout.equals(readLayout());
  }

  /** Returns whether there is a fragment shader to give a colour. */
  public boolean shades() {
    return original == 0 ? purpose.builtIn() != BuiltInShader.NOTHING : !stage.sources.isEmpty();
  }

  /** Returns the location of the record of a lone instance. */
  public int loneUniform() {
    return lone;
  }

  /** Returns the location of the flag that says there is one instance. */
  public int isLoneUniform() {
    return isLone;
  }

  /** Returns the location of the user clip planes. */
  public int clipPlanesUniform() {
    return clipPlanes;
  }

  @Override
  public void close() {
    if (pipeline != null) {
      pipeline.close();
    }
    glDeleteProgram(id);
  }

  private List<FragmentSource> linkedSources() {
    return stage.isDescription ? List.of() : stage.sources;
  }

  /** Returns the outputs whose places the caller's link decided. */
  private Set<String> outputs() {
    return original == 0 ? Set.of() : stage.declarations.outputs();
  }

  private List<Integer> readLayout() {
    List<Integer> places = mirror.findInOriginal();
    for (String output : outputs()) {
      places.add(glGetFragDataLocation(original, output));
    }
    return places;
  }

  private void link(String vertexSource) {
    attach(GL_VERTEX_SHADER, vertexSource);
    for (FragmentSource source : linkedSources()) {
      attach(
          GL_FRAGMENT_SHADER,
          writesPlaneDepth() ? CoverSource.withMainRenamed(source.text()) : source.text());
    }
    if (writesPlaneDepth()) {
      attach(
          GL_FRAGMENT_SHADER,
          ShaderSource.load("chromium/plane-depth.frag", List.of("FRISKET_COVER")));
    }
    for (String output : outputs()) {
      int location = glGetFragDataLocation(original, output);
      if (location >= 0) {
        glBindFragDataLocationIndexed(
            id, location, Math.max(0, glGetFragDataIndex(original, output)), output);
      }
    }
    if (stage.isDescription) {
      glProgramParameteri(id, GL_PROGRAM_SEPARABLE, GL_TRUE);
    }
    glLinkProgram(id);
    if (glGetProgrami(id, GL_LINK_STATUS) == GL_FALSE) {
      throw unusable(glGetProgramInfoLog(id));
    }
  }

  private void attach(int type, String source) {
    int shader = glCreateShader(type);
    glAttachShader(id, shader);
    glShaderSource(shader, source);
    glCompileShader(shader);
    String failure =
        glGetShaderi(shader, GL_COMPILE_STATUS) == GL_TRUE ? null : glGetShaderInfoLog(shader);
    glDeleteShader(shader);
    if (failure != null) {
      throw unusable(failure);
    }
  }

  private static Refusal unusable(String log) {
    return Refusal.badOperation(
        "the current program's fragment shader cannot cover; keep its inputs to scalars, vectors,"
            + " matrices, arrays of those, and blocks. The driver says: "
            + log.strip());
  }
}
