package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_OUT_OF_MEMORY;

/**
 * Ends a call with an OpenGL error. It is thrown before the call changes anything, and the entry
 * point turns it into an error flag or a public exception.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int error;

  /** Creates a refusal with any error code. */
  public Refusal(int error, String reason) {
    super(reason, null, false, false);
    this.error = error;
  }

  /** Returns {@code GL_INVALID_ENUM} for a parameter, naming what it accepts. */
  public static Refusal badEnum(String parameter, int token, String accepted) {
    return new Refusal(
        GL_INVALID_ENUM, "%s is 0x%04X; use %s".formatted(parameter, token, accepted));
  }

  /** Returns {@code GL_INVALID_VALUE}. */
  public static Refusal badValue(String reason) {
    return new Refusal(GL_INVALID_VALUE, reason);
  }

  /** Returns {@code GL_INVALID_OPERATION}. */
  public static Refusal badOperation(String reason) {
    return new Refusal(GL_INVALID_OPERATION, reason);
  }

  /** Returns {@code GL_OUT_OF_MEMORY}. */
  public static Refusal outOfMemory(String reason) {
    return new Refusal(GL_OUT_OF_MEMORY, reason);
  }

  /** Returns the OpenGL error code. */
  public int error() {
    return error;
  }
}
