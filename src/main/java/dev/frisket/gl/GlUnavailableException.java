package dev.frisket.gl;

/** There is no OpenGL 3.3 to draw with. The message says what was tried and what to install. */
public final class GlUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public GlUnavailableException(String message) {
    super(message);
  }
}
