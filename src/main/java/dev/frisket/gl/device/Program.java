package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A linked vertex and fragment shader. */
public final class Program implements AutoCloseable {
  private final int id = glCreateProgram();
  private final Map<String, Integer> uniforms = new HashMap<>();

  Program(String vertexFile, String fragmentFile, List<String> defines) {
    attach(GL_VERTEX_SHADER, vertexFile, defines);
    attach(GL_FRAGMENT_SHADER, fragmentFile, defines);
    glLinkProgram(id);
    if (glGetProgrami(id, GL_LINK_STATUS) == GL_FALSE) {
      throw refusal(vertexFile + " with " + fragmentFile, defines, glGetProgramInfoLog(id));
    }
  }

  /** Makes this the current program. */
  public Program use() {
    LlvmpipeScenes.noteDraw();
    glUseProgram(id);
    return this;
  }

  /** Returns a uniform's location, or -1 if this variant does not use it. */
  public int uniform(String name) {
    Integer location = uniforms.get(name);
    if (location == null) {
      location = glGetUniformLocation(id, name);
      uniforms.put(name, location);
    }
    return location;
  }

  @Override
  public void close() {
    glDeleteProgram(id);
  }

  private void attach(int stage, String file, List<String> defines) {
    int shader = glCreateShader(stage);
    glShaderSource(shader, ShaderSource.load(file, defines));
    glCompileShader(shader);
    glAttachShader(id, shader);
    // Deletion waits for the program's.
    glDeleteShader(shader);
    if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
      throw refusal(file, defines, glGetShaderInfoLog(shader));
    }
  }

  private IllegalStateException refusal(String what, List<String> defines, String log) {
    close();
    return new IllegalStateException("the driver refused " + what + " " + defines + ": " + log);
  }
}
