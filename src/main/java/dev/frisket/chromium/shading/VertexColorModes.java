package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL11.GL_SHADE_MODEL;
import static org.lwjgl.opengl.GL11.GL_SMOOTH;
import static org.lwjgl.opengl.GL11.glShadeModel;
import static org.lwjgl.opengl.GL30.GL_CLAMP_VERTEX_COLOR;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.glClampColor;
import static org.lwjgl.opengl.GL33C.glGetInteger;

/**
 * The compatibility profile's flat shading and clamping of vertex colours. A cover's colour is
 * generated for each fragment, so both are off while one writes {@code gl_FrontColor}.
 */
final class VertexColorModes {
  private int shadeModel;
  private int clamping;

  void suspend() {
    shadeModel = glGetInteger(GL_SHADE_MODEL);
    clamping = glGetInteger(GL_CLAMP_VERTEX_COLOR);
    glShadeModel(GL_SMOOTH);
    glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
  }

  void restore() {
    glShadeModel(shadeModel);
    glClampColor(GL_CLAMP_VERTEX_COLOR, clamping);
  }
}
