package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;

import dev.frisket.gl.ContextLostException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.lwjgl.opengl.ARBRobustness;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL45C;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Notices that a context has been lost, and remembers it: a driver tells of a reset only while that
 * lasts, and then goes on ignoring every command.
 */
public final class ContextLoss {
  private static final Set<GLCapabilities> LOST =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private ContextLoss() {}

  /**
   * Asks the driver, and throws if the current context is lost. The answer may be given only once,
   * and a host may be waiting for it, so ask only where a result depends on it.
   */
  public static void check() {
    GLCapabilities context = GL.getCapabilities();
    if (isKnown(context) || resetStatus(context) != GL_NO_ERROR) {
      throw report();
    }
  }

  /** Returns whether a context has been found lost, without asking the driver. */
  static boolean isKnown(GLCapabilities context) {
    return LOST.contains(context);
  }

  /** Notes that the current context is lost, and returns the exception that says so. */
  static ContextLostException report() {
    LOST.add(GL.getCapabilities());
    return new ContextLostException();
  }

  private static int resetStatus(GLCapabilities context) {
    if (context.OpenGL45 || context.GL_KHR_robustness) {
      return GL45C.glGetGraphicsResetStatus();
    }
    return context.GL_ARB_robustness ? ARBRobustness.glGetGraphicsResetStatusARB() : GL_NO_ERROR;
  }
}
