package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL41C.GL_FRAGMENT_SHADER_BIT;
import static org.lwjgl.opengl.GL41C.GL_VERTEX_SHADER_BIT;
import static org.lwjgl.opengl.GL41C.glActiveShaderProgram;
import static org.lwjgl.opengl.GL41C.glBindProgramPipeline;
import static org.lwjgl.opengl.GL41C.glDeleteProgramPipelines;
import static org.lwjgl.opengl.GL41C.glGenProgramPipelines;
import static org.lwjgl.opengl.GL41C.glUseProgramStages;

import dev.frisket.chromium.core.CurrentProgram;

/** Puts the cover's vertex stage before a caller's separable fragment program. */
final class CoverPipeline implements AutoCloseable {
  private final int id = glGenProgramPipelines();
  private final int fragmentProgram;
  private int callersPipeline;

  CoverPipeline(int vertexProgram, int fragmentProgram) {
    this.fragmentProgram = fragmentProgram;
    glUseProgramStages(id, GL_VERTEX_SHADER_BIT, vertexProgram);
    glActiveShaderProgram(id, vertexProgram);
  }

  /** Draws with both stages until {@link #release}. {@code glUniform} sets the vertex stage's. */
  void use() {
    callersPipeline = CurrentProgram.pipeline();
    glUseProgramStages(id, GL_FRAGMENT_SHADER_BIT, fragmentProgram);
    glBindProgramPipeline(id);
    glUseProgram(0);
  }

  /** Also lets go of the caller's program, which could not be freed while it is in a pipeline. */
  void release() {
    glBindProgramPipeline(callersPipeline);
    glUseProgramStages(id, GL_FRAGMENT_SHADER_BIT, 0);
  }

  @Override
  public void close() {
    glDeleteProgramPipelines(id);
  }
}
