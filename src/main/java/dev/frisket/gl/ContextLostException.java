package dev.frisket.gl;

/**
 * The GPU was reset or removed, and took the context's contents with it. Close the renderer and the
 * context, and open new ones. Paths, pictures, fonts and documents stay valid.
 */
public final class ContextLostException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public ContextLostException() {
    super(
        "the OpenGL context was lost, as when the GPU is reset or its driver is updated; close the"
            + " renderer and the context, and open new ones");
  }
}
