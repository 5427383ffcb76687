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
import static org.lwjgl.opengl.GL33C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import dev.frisket.chromium.core.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The twin of a caller's program: its fragment shaders behind the cover's vertex shader. */
public final class CoverProgram implements AutoCloseable {
  final FragmentStage stage;

  private final int original;
  private final int id = glCreateProgram();
  private final boolean shades;
  private final Generator[] textureSets;
  private final List<Feed> feeds = new ArrayList<>();
  private final UniformMirror mirror;
  private final List<Integer> layout;
  private final int lone;
  private final int isLone;
  private final int hulls;
  private final int lastUnit = glGetInteger(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
  private int hullUnit = -1;

  /** The uniforms of one generated input, and the generator that they hold. */
  private final class Feed {
    final FragmentStage.Input input;
    final int coefficients;
    final int eyeLinear;
    Generator held = Generator.NONE;

    Feed(FragmentStage.Input input, int index) {
      this.input = input;
      coefficients = glGetUniformLocation(id, "frisket_coefficients[" + index + "]");
      eyeLinear = glGetUniformLocation(id, "frisket_eyeLinear[" + index + "]");
    }

    void update() {
      Generator wanted = input.bound ? input.generator : textureSets[input.set];
      if (wanted != held) {
        glUniformMatrix4fv(coefficients, false, wanted.coefficients);
        glUniform1i(eyeLinear, wanted.eyeLinear ? 1 : 0);
        held = wanted;
      }
    }
  }

  CoverProgram(int original, FragmentStage stage, Generator[] textureSets) {
    this.original = original;
    this.stage = stage;
    this.textureSets = textureSets;
    shades = original != 0 && !stage.sources.isEmpty();
    List<FragmentStage.Input> generated =
        stage.inputs.values().stream().filter(FragmentStage.Input::isGenerated).toList();
    try {
      link(CoverSource.of(stage, generated));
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
  }

  /** Makes this current and up to date, and returns the texture unit that the hulls must be on. */
  public int use() {
    glUseProgram(id);
    mirror.update();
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
    return shades;
  }

  /** Returns the location of the record of a lone instance. */
  public int loneUniform() {
    return lone;
  }

  /** Returns the location of the flag that says there is one instance. */
  public int isLoneUniform() {
    return isLone;
  }

  @Override
  public void close() {
    glDeleteProgram(id);
  }

  private List<Integer> readLayout() {
    List<Integer> places = mirror.findInOriginal();
    for (String output : stage.declarations.outputs()) {
      places.add(glGetFragDataLocation(original, output));
    }
    return places;
  }

  private void link(String vertexSource) {
    attach(GL_VERTEX_SHADER, vertexSource);
    stage.sources.forEach(source -> attach(GL_FRAGMENT_SHADER, source.text()));
    for (String output : stage.declarations.outputs()) {
      int location = glGetFragDataLocation(original, output);
      if (location >= 0) {
        glBindFragDataLocationIndexed(
            id, location, Math.max(0, glGetFragDataIndex(original, output)), output);
      }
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
