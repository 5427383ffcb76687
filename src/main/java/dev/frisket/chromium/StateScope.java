package dev.frisket.chromium;

/**
 * A stretch of path calls in which the caller's OpenGL state is read once, and paths that do not
 * overlap share their draw calls. The picture is the same as without it.
 *
 * <pre>{@code
 * try (StateScope scope = nv.beginScope()) {
 *   for (int path : paths) {
 *     nv.glStencilThenCoverFillPathNV(path, GL_COUNT_UP_NV, 0xFF, GL_BOUNDING_BOX_NV);
 *   }
 * }
 * }</pre>
 *
 * <p>All of Frisket's path and extension calls may be made inside, and the current program's
 * uniforms may be set. Before any other use of OpenGL, call {@link #flush}: paths may be waiting to
 * be drawn, and the next ones would put back the state that was read.
 */
public final class StateScope implements AutoCloseable {
  final Thread thread = Thread.currentThread();

  private final Backend backend;

  StateScope(Backend backend) {
    this.backend = backend;
  }

  /**
   * Draws the paths that wait, and has the next call read the state again.
   *
   * @throws IllegalStateException if this scope is closed
   */
  public void flush() {
    requireOpen();
    backend.restartPainter(this);
  }

  /**
   * Counts the program's uniforms among the state that is read once. That saves each cover a query
   * for each of them.
   *
   * @throws IllegalStateException if this scope is closed
   */
  public void holdUniforms() {
    requireOpen();
    backend.shading.holdUniforms(true);
  }

  /** Draws the paths that wait, and goes back to reading the state at every call. */
  @Override
  public void close() {
    if (backend.scope == this) {
      backend.restartPainter(null);
      backend.shading.holdUniforms(false);
    }
  }

  private void requireOpen() {
    if (backend.scope != this) {
      throw new IllegalStateException("this scope is closed; begin another");
    }
  }
}
