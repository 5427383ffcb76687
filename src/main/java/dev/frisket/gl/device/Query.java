package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.glGetIntegerv;

/** Reads OpenGL's state without garbage. LWJGL's own call for one number makes a buffer. */
final class Query {
  private final int[] answer = new int[1];

  int integer(int name) {
    glGetIntegerv(name, answer);
    return answer[0];
  }
}
