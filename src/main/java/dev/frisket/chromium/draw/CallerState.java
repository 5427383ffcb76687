package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL11.GL_ALPHA_TEST;
import static org.lwjgl.opengl.GL33C.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE7;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_FUNC;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_OFFSET_FILL;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_SMOOTH;
import static org.lwjgl.opengl.GL33C.GL_PRIMITIVE_RESTART;
import static org.lwjgl.opengl.GL33C.GL_SAMPLER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL33C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glGetBoolean;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetIntegerv;
import static org.lwjgl.opengl.GL33C.glIsEnabled;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import dev.frisket.chromium.core.CurrentProgram;
import dev.frisket.chromium.core.Profile;
import dev.frisket.gl.device.ColorMasks;
import dev.frisket.gl.device.PolygonModes;
import dev.frisket.gl.device.StencilState;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The caller's OpenGL state that a drawing call depends on or changes. Each part is read when it is
 * first needed, and then trusted until {@link #forget}.
 */
final class CallerState {
  private enum Part {
    BINDINGS,
    STENCIL,
    COLOR_MASKS,
    DEPTH_TEST,
    DEPTH_MAPPING,
    TEXTURE_UNIT
  }

  private final Set<Part> known = EnumSet.noneOf(Part.class);
  private final int[] viewport = new int[4];
  private final PolygonModes polygonModes = new PolygonModes();
  private final StencilState stencil = new StencilState();
  private final ColorMasks colorMasks = new ColorMasks();
  private final WindowDepth depth = new WindowDepth();

  private final ClipPlanes clipPlanes = new ClipPlanes();
  private final Profile profile;
  private final boolean sharesClipPlanes;
  private final Capabilities ignored;
  private final Capabilities ignoredByStencil;

  private boolean borrowed;
  private int program;
  private int fragmentProgram;
  private int vertexArray;
  private int arrayBuffer;
  private boolean writesDepth;

  /** The depth function, or {@code GL_NONE} if the test is off. */
  private int depthFunction;

  private boolean offsetsPolygons;
  private int activeTexture;
  private int borrowedUnit = -1;
  private int bufferTexture;
  private int texture;
  private int sampler;

  CallerState(Profile profile, boolean sharesClipPlanes) {
    this.profile = profile;
    this.sharesClipPlanes = sharesClipPlanes;
    // A clip distance that the vertex shader does not write is undefined.
    ignored = new Capabilities(GL_POLYGON_SMOOTH);
    if (!sharesClipPlanes) {
      IntStream.rangeClosed(GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE7).forEach(ignored::add);
    }
    ignoredByStencil =
        new Capabilities(
            GL_CULL_FACE, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_COVERAGE, GL_PRIMITIVE_RESTART);
    if (profile.isCompatibility()) {
      ignoredByStencil.add(GL_ALPHA_TEST);
    }
  }

  void forget() {
    known.clear();
    borrowedUnit = -1;
  }

  /** Reads what every call needs, or refuses the call. */
  void readBindings() {
    if (!known.contains(Part.BINDINGS)) {
      profile.requireNoDisplayList();
      program = CurrentProgram.borrow();
      fragmentProgram = program != 0 ? program : CurrentProgram.inPipeline();
      vertexArray = glGetInteger(GL_VERTEX_ARRAY_BINDING);
      arrayBuffer = glGetInteger(GL_ARRAY_BUFFER_BINDING);
      glGetIntegerv(GL_VIEWPORT, viewport);
      ignored.save();
      polygonModes.save();
      if (sharesClipPlanes) {
        clipPlanes.read();
      }
      known.add(Part.BINDINGS);
    }
  }

  /** Takes the bindings until {@link #restore}, and sets aside what neither step heeds. */
  void borrow() {
    if (!borrowed) {
      borrowed = true;
      ignored.turnOff();
      if (!polygonModes.wereFilled()) {
        PolygonModes.fill();
      }
    }
  }

  void restore() {
    if (!borrowed) {
      return;
    }
    borrowed = false;
    if (!polygonModes.wereFilled()) {
      polygonModes.restore();
    }
    ignored.restore();
    glBindBuffer(GL_ARRAY_BUFFER, arrayBuffer);
    glBindVertexArray(vertexArray);
    glUseProgram(program);
  }

  /**
   * Sets aside what the stencil step does not heed, and keeps what it is about to change. Returns
   * the active texture unit, whose 2D texture the step may replace.
   */
  int beginStencil() {
    if (known.add(Part.STENCIL)) {
      texture = glGetInteger(GL_TEXTURE_BINDING_2D);
      sampler = glGetInteger(GL_SAMPLER_BINDING);
      writesDepth = glGetBoolean(GL_DEPTH_WRITEMASK);
      stencil.save();
      ignoredByStencil.save();
    }
    saveColorMasks();
    ignoredByStencil.turnOff();
    glDepthMask(false);
    if (sampler != 0) {
      glBindSampler(activeUnit(), 0);
    }
    return activeUnit();
  }

  void endStencil() {
    glBindTexture(GL_TEXTURE_2D, texture);
    if (sampler != 0) {
      glBindSampler(activeUnit(), sampler);
    }
    glDepthMask(writesDepth);
    ignoredByStencil.restore();
    colorMasks.restore();
    stencil.restore();
  }

  void withoutColor(Runnable draw) {
    saveColorMasks();
    glColorMask(false, false, false, false);
    draw.run();
    colorMasks.restore();
  }

  void withBufferTexture(int unit, int table, Runnable draw) {
    int active = activeUnit();
    glActiveTexture(GL_TEXTURE0 + unit);
    if (unit != borrowedUnit) {
      bufferTexture = glGetInteger(GL_TEXTURE_BINDING_BUFFER);
      borrowedUnit = unit;
    }
    glBindTexture(GL_TEXTURE_BUFFER, table);
    draw.run();
    glBindTexture(GL_TEXTURE_BUFFER, bufferTexture);
    glActiveTexture(GL_TEXTURE0 + active);
  }

  /** Returns the program that shades fragments, which may be a pipeline's, or 0. */
  int fragmentProgram() {
    return fragmentProgram;
  }

  ClipPlanes clipPlanes() {
    return clipPlanes;
  }

  int[] viewport() {
    return viewport;
  }

  /** Returns the depth function, or {@code GL_NONE} if the test is off. */
  int depthFunction() {
    if (known.add(Part.DEPTH_TEST)) {
      depthFunction = glIsEnabled(GL_DEPTH_TEST) ? glGetInteger(GL_DEPTH_FUNC) : GL_NONE;
      offsetsPolygons = depthFunction != GL_NONE && glIsEnabled(GL_POLYGON_OFFSET_FILL);
    }
    return depthFunction;
  }

  boolean offsetsPolygons() {
    return depthFunction() != GL_NONE && offsetsPolygons;
  }

  WindowDepth depth() {
    if (known.add(Part.DEPTH_MAPPING)) {
      depth.read(viewport);
    }
    return depth;
  }

  private int activeUnit() {
    if (known.add(Part.TEXTURE_UNIT)) {
      activeTexture = glGetInteger(GL_ACTIVE_TEXTURE);
    }
    return activeTexture - GL_TEXTURE0;
  }

  private void saveColorMasks() {
    if (known.add(Part.COLOR_MASKS)) {
      colorMasks.save();
    }
  }
}
