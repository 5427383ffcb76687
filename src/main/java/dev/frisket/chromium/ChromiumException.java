package dev.frisket.chromium;

/** An OpenGL error in {@linkplain Chromium#setThrowing throwing mode}. The call changed nothing. */
public final class ChromiumException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int error;

  ChromiumException(int error, String message) {
    super(message);
    this.error = error;
  }

  /** Returns the code that {@code glGetError} would have given, such as {@code GL_INVALID_ENUM}. */
  public int error() {
    return error;
  }
}
