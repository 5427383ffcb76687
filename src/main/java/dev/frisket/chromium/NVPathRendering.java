package dev.frisket.chromium;

import dev.frisket.chromium.token.NVTokens;

/**
 * NV_path_rendering on any OpenGL 3.3 driver, with the calls and tokens of LWJGL's class of this
 * name. To port a program, import this class's tokens in place of those, and put a receiver before
 * its path, matrix and colour calls. If it also draws with the fixed-function pipeline, take the
 * receiver from {@link #createSharingState}.
 *
 * <pre>{@code
 * try (NVPathRendering nv = NVPathRendering.create()) {
 *   nv.glPathStringNV(1, GL_PATH_FORMAT_SVG_NV, "M10 10 H90 L50 90 Z");
 *   nv.glMatrixOrthoEXT(GL_PATH_PROJECTION_NV, 0, 100, 0, 100, -1, 1);
 *   glEnable(GL_STENCIL_TEST);
 *   glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
 *   glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
 *   nv.glColor3f(1, 0.5f, 0);
 *   nv.glStencilThenCoverFillPathNV(1, GL_COUNT_UP_NV, 0xFF, GL_BOUNDING_BOX_NV);
 * }
 * }</pre>
 *
 * <p>A count is what its buffer has left, and a buffer's position does not move. Errors, threads
 * and contexts are as {@link Chromium} describes them, and paths are shared with its calls.
 */
public final class NVPathRendering
    implements AutoCloseable,
        NVTokens,
        NVPathObjects,
        NVPathQueries,
        NVGlyphs,
        NVPathDrawing,
        NVPathShading,
        NVMatrices {
  final Backend backend;

  private final Chromium chromium;

  private NVPathRendering(Chromium chromium) {
    this.chromium = chromium;
    backend = chromium.backend;
  }

  /**
   * Creates the extension in the calling thread's context. Its matrices, current colour and texture
   * enables are its own, and other drawing neither sees nor changes them.
   *
   * @throws IllegalStateException if no context is current
   * @throws dev.frisket.gl.GlUnavailableException if the context is older than OpenGL 3.3
   */
  public static NVPathRendering create() {
    return of(Chromium.create());
  }

  /**
   * Like {@link #create}, but in a compatibility context paths share one state with ordinary
   * drawing, as on NVIDIA's driver: the matrices, the current colour, texturing, fog, user clip
   * planes and the attribute stack. Set them with this object's calls or with OpenGL's own. A core
   * profile has no such state, so there this is the same as {@link #create}.
   */
  public static NVPathRendering createSharingState() {
    return of(new Chromium(new Backend(false, true)));
  }

  /**
   * Returns these calls on a {@link Chromium}'s matrices, errors and scope. They close together.
   */
  public static NVPathRendering of(Chromium chromium) {
    return new NVPathRendering(chromium);
  }

  /** Like {@link Chromium#setThrowing}. A path string that breaks its grammar then throws too. */
  public void setThrowing(boolean throwing) {
    chromium.setThrowing(throwing);
  }

  /** Like {@link Chromium#beginScope}. */
  public StateScope beginScope() {
    return chromium.beginScope();
  }

  /** Clears and returns one error flag: those of this object's calls first, then the driver's. */
  public int glGetError() {
    return chromium.glGetError();
  }

  /** Frees this context's OpenGL objects. Paths go with the last member of their share group. */
  @Override
  public void close() {
    chromium.close();
  }
}
