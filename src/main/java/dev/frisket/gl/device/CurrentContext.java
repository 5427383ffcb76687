package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_VERSION;

import dev.frisket.gl.ContextLostException;
import dev.frisket.gl.GlContext;
import dev.frisket.gl.GlUnavailableException;
import dev.frisket.natives.LwjglVersions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Remembers which context something was made in. Calling OpenGL without it would end the process in
 * native code, so every entry point checks first. It asks the window system, since LWJGL's record
 * outlives a context that the host has released or destroyed.
 */
public final class CurrentContext {
  private final WindowSystems.Context context;
  private final GLCapabilities capabilities;

  /**
   * Whether the capabilities are the thread's own. They then tell this context from a later one.
   */
  private final boolean threadHoldsCapabilities;

  /** Whether the host may be calling through other functions, as those of the GLES classes. */
  private final boolean borrows;

  private Bindings.@Nullable Saved hosts;
  private int depth;

  /** Ties itself to the calling thread's context, which may be OpenGL or OpenGL ES. */
  public CurrentContext() {
    LwjglVersions.requireOpenGl();
    Bindings.load(false);
    GLCapabilities found = Bindings.capabilities();
    boolean foundEs = EsFeatures.of(found) != null;
    WindowSystems.Context current = WindowSystems.currentContext(found == null || foundEs);
    if (current == null) {
      throw new IllegalStateException(
          "this thread has no OpenGL context; open GlContext.headless(), or make your own current");
    }
    context = current;
    boolean es = EsFeatures.isEs(context.functions());
    if (es) {
      capabilities =
          found != null && foundEs && GlContext.current().isPresent()
              ? found
              : EsFeatures.newCapabilities(context.functions());
    } else {
      capabilities = found == null || foundEs ? newDesktopCapabilities() : found;
    }
    threadHoldsCapabilities = capabilities == found;
    borrows = es || !threadHoldsCapabilities;
    if (!capabilities.OpenGL33) {
      throw new GlUnavailableException(
          "Frisket needs OpenGL 3.3, and this context has "
              + EsFeatures.string(context.functions(), GL_VERSION)
              + "; ask for a 3.3 core profile");
    }
  }

  /**
   * Ties itself to the calling thread's context, for calls that mix with the host's own through the
   * GL classes.
   *
   * @param user names what needs that, in the plural
   */
  public static CurrentContext ofDesktopHost(String user) {
    var context = new CurrentContext();
    if (EsFeatures.of(context.capabilities) != null) {
      throw new GlUnavailableException(
          user
              + " need desktop OpenGL 3.3, and this context is "
              + EsFeatures.string(context.context.functions(), GL_VERSION)
              + "; ask for a 3.3 context, or draw with a Renderer, which works on both");
    }
    if (context.borrows) {
      throw new IllegalStateException(
          user + " need LWJGL's GL classes; call GL.createCapabilities()");
    }
    return context;
  }

  /** Makes the GL classes call this context, which is current, until {@link #leave}. May nest. */
  public void enter() {
    if (borrows && depth++ == 0) {
      hosts = Bindings.save();
      GL.setCapabilities(capabilities);
    }
  }

  /** Gives the host back whatever it was calling through. */
  public void leave() {
    if (borrows && --depth == 0) {
      Objects.requireNonNull(hosts).restore();
    }
  }

  /** Returns whether any context is current on the calling thread. */
  public static boolean exists() {
    LwjglVersions.requireOpenGl();
    Bindings.load(false);
    return WindowSystems.currentContext(false) != null;
  }

  /** Returns whether the context is current on the calling thread. */
  public boolean isCurrent() {
    return (!threadHoldsCapabilities || Bindings.capabilities() == capabilities)
        && context.isCurrent();
  }

  /** Refuses to go on unless the context is current on the calling thread. */
  public void require() {
    if (!isCurrent()) {
      throw new IllegalStateException(
          "the OpenGL context that this was made in is not current on thread \""
              + Thread.currentThread().getName()
              + "\"; make it current first, or use this on that context's thread");
    }
  }

  /** Also refuses a context that has been found lost, in which things can only be closed. */
  public void requireAlive() {
    require();
    if (ContextLoss.isKnown(capabilities)) {
      throw new ContextLostException();
    }
  }

  private static GLCapabilities newDesktopCapabilities() {
    Bindings.Saved before = Bindings.save();
    try {
      return GL.createCapabilities();
    } finally {
      before.restore();
    }
  }
}
