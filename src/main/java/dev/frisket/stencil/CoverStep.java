package dev.frisket.stencil;

import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilFuncSeparate;
import static org.lwjgl.opengl.GL33C.glStencilMask;
import static org.lwjgl.opengl.GL33C.glStencilOp;

/** Sets OpenGL up to paint what the stencil step marked, and to leave the stencil at zero. */
public final class CoverStep {
  private CoverStep() {}

  /**
   * Prepares for edge tiles, which know their own coverage and take their pixels from the cover.
   */
  public static void edges() {
    begin();
    glStencilFunc(GL_ALWAYS, 0, 0xFF);
  }

  /**
   * Prepares for covers. A front face paints the marked samples and a back face paints all, so that
   * shapes that need no stencil can share a draw call with those that do.
   */
  public static void interior() {
    begin();
    glStencilFuncSeparate(GL_FRONT, GL_NOTEQUAL, 0, 0xFF);
    glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 0, 0xFF);
  }

  /** Prepares for triangles that paint the marked samples, whichever way they face. */
  public static void marked() {
    begin();
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
  }

  /** Prepares for geometry that neither reads nor changes the stencil. */
  public static void direct() {
    glColorMask(true, true, true, true);
    glDisable(GL_STENCIL_TEST);
  }

  private static void begin() {
    glColorMask(true, true, true, true);
    glEnable(GL_STENCIL_TEST);
    glStencilMask(0xFF);
    glStencilOp(GL_KEEP, GL_ZERO, GL_ZERO);
  }
}
