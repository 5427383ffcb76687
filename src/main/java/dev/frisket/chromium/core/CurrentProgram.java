package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_DELETE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL41C.GL_PROGRAM_PIPELINE_BINDING;
import static org.lwjgl.opengl.GL41C.glGetProgramPipelinei;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** The caller's current program, which Frisket replaces while it draws. */
public final class CurrentProgram {
  private CurrentProgram() {}

  /** Returns its name, and refuses to go on if it could not be made current again. */
  public static int borrow() {
    int program = glGetInteger(GL_CURRENT_PROGRAM);
    if (program == 0) {
      return 0;
    }
    if (glGetProgrami(program, GL_DELETE_STATUS) == GL_TRUE) {
      throw Refusal.badOperation(
          "the current program is deleted, and drawing would free it; delete it with"
              + " Chromium.glDeleteProgram, or call glUseProgram(0)");
    }
    if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
      throw Refusal.badOperation(
          "the current program failed its last link; link it again, or call glUseProgram(0)");
    }
    return program;
  }

  /** Returns the bound program pipeline, or 0. */
  public static int pipeline() {
    return hasPipelines() ? glGetInteger(GL_PROGRAM_PIPELINE_BINDING) : 0;
  }

  /** Returns the fragment stage's program in the bound pipeline, or 0. */
  public static int inPipeline() {
    int pipeline = pipeline();
    return pipeline == 0 ? 0 : glGetProgramPipelinei(pipeline, GL_FRAGMENT_SHADER);
  }

  /** Returns whether the driver has separable programs and pipelines. */
  public static boolean hasPipelines() {
    GLCapabilities driver = GL.getCapabilities();
    return driver.OpenGL41 || driver.GL_ARB_separate_shader_objects;
  }
}
