package dev.frisket.chromium;

import dev.frisket.chromium.core.Extension;

/**
 * The CHROMIUM extensions in one OpenGL context. Calls and tokens have their C names, so code ports
 * line for line: import this class's tokens statically and put {@code gl.} before each call.
 *
 * <pre>{@code
 * try (Chromium gl = Chromium.create()) {
 *   int path = gl.glGenPathsCHROMIUM(1);
 *   gl.glPathCommandsCHROMIUM(path, 4, new byte[] {'M', 'L', 'L', 'Z'}, 6, GL_FLOAT, corners);
 *   glUseProgram(myProgram);
 *   glEnable(GL_STENCIL_TEST);
 *   glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
 *   glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
 *   gl.glStencilThenCoverFillPathCHROMIUM(path, GL_COUNT_UP_CHROMIUM, 0xFF, GL_CONVEX_HULL_CHROMIUM);
 * }
 * }</pre>
 *
 * <p>A call that is in error changes nothing, returns 0 or null, and sets a flag for {@link
 * #glGetError}; or it throws, after {@link #setThrowing}. In the methods' descriptions, ENUM, VALUE
 * and OPERATION stand for the three {@code GL_INVALID_} codes. Calls leave the context's other
 * state as they found it. A buffer is read or written from its position, which does not move.
 *
 * <p>Make one for each context, and use it only where that context is current; anywhere else, each
 * call throws {@link IllegalStateException}. Those whose contexts share objects find each other.
 */
public final class Chromium
    implements AutoCloseable,
        PathObjects,
        PathDrawing,
        InstancedFills,
        InstancedStrokes,
        PathShading,
        PathAdditions,
        Images,
        Sync,
        TextureMailboxes,
        Overlays,
        Transfers,
        StateQueries {
  final Backend backend;

  Chromium(Backend backend) {
    this.backend = backend;
  }

  /**
   * Creates the extensions in the calling thread's context.
   *
   * @throws IllegalStateException if no context is current
   * @throws dev.frisket.gl.GlUnavailableException if the context is older than OpenGL 3.3, or is
   *     OpenGL ES
   */
  public static Chromium create() {
    return new Chromium(new Backend(false, false));
  }

  /**
   * Like {@link #create}, with every extension off until {@link #glRequestExtensionCHROMIUM} names
   * it. A call of one that is off is OPERATION.
   */
  public static Chromium createStrict() {
    return new Chromium(new Backend(true, false));
  }

  /**
   * Makes each error a {@link ChromiumException} that gives the reason in words, in place of a
   * flag. It is off at first. It is meant for development: uploads then wait for the driver's
   * verdict, and mapped memory is a checked copy.
   */
  public void setThrowing(boolean throwing) {
    backend.errors.setThrowing(throwing);
  }

  /**
   * Begins a scope in which path calls read the context's state once, and share draw calls.
   *
   * @throws IllegalStateException if one is open already
   */
  public StateScope beginScope() {
    return backend.beginScope();
  }

  /** Clears and returns one error flag: those of this object's calls first, then the driver's. */
  public int glGetError() {
    return Backend.call(this, Extension.REQUEST_EXTENSION, 0, b -> b.errors.take());
  }

  /** Frees this context's OpenGL objects. What a share group owns goes with its last member. */
  @Override
  public void close() {
    backend.close();
  }
}
