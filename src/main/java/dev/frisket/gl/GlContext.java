package dev.frisket.gl;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * An OpenGL 3.3 core context with no window. A program that already has a context needs none of
 * these. Like any context, it is current on at most one thread at a time.
 */
public final class GlContext implements AutoCloseable {
  private static final ThreadLocal<@Nullable GlContext> CURRENT = new ThreadLocal<>();

  private final NativeContext handle;
  private @Nullable GLCapabilities capabilities;
  private @Nullable DriverInfo driver;
  private @Nullable Thread owner;
  private boolean closed;

  private GlContext(NativeContext handle, @Nullable DriverInfo driver) {
    this.handle = handle;
    this.driver = driver;
  }

  /**
   * Opens a context and makes it current on this thread. On Linux it needs no display: it takes a
   * GPU through EGL, or else Mesa's software driver. On macOS it comes from CGL. On Windows, or if
   * those fail, it is a hidden GLFW window's.
   *
   * @throws GlUnavailableException if there is no OpenGL 3.3 driver
   */
  public static GlContext headless() {
    var context = new GlContext(Platforms.open(), null);
    try {
      context.makeCurrent();
      context.driver = new DriverInfo(context.handle.platform());
      return context;
    } catch (IllegalStateException | LinkageError e) {
      context.close();
      throw new GlUnavailableException("the OpenGL driver did not start: " + e.getMessage());
    }
  }

  /**
   * Opens a context that shares this one's textures, buffers, programs and fences. It is not
   * current anywhere, so hand it to the thread that will use it. Either context may be closed
   * first. On Windows, make and close it on the main thread.
   *
   * @throws IllegalStateException if this one is closed
   * @throws GlUnavailableException if the driver refuses
   */
  public synchronized GlContext newSharedContext() {
    requireOpen();
    return new GlContext(handle.share(), driver);
  }

  /**
   * Makes this the calling thread's context, in place of any other.
   *
   * @throws IllegalStateException if it is closed, or current on another thread
   */
  public synchronized void makeCurrent() {
    requireOpen();
    requireNotElsewhere();
    GlContext previous = CURRENT.get();
    if (previous != null) {
      previous.release();
    }
    if (!handle.makeCurrent()) {
      throw new IllegalStateException(
          "the driver refused to make the context current; release() it on a thread before that"
              + " ends, and release any context of your own here");
    }
    owner = Thread.currentThread();
    CURRENT.set(this);
    if (capabilities == null) {
      capabilities = GL.createCapabilities();
    }
    GL.setCapabilities(capabilities);
  }

  /**
   * Lets go of this context if it is the calling thread's, so that another thread can take it. A
   * context of the program's own that has since been made current stays so.
   */
  public synchronized void release() {
    if (owner != Thread.currentThread()) {
      return;
    }
    owner = null;
    CURRENT.remove();
    if (handle.isCurrent()) {
      handle.release();
      if (capabilities != null) {
        GL.setCapabilities(null);
      }
    }
  }

  /** Returns the driver and its limits. */
  public DriverInfo driver() {
    return Objects.requireNonNull(driver);
  }

  /**
   * Destroys the context. Close its renderers first.
   *
   * @throws IllegalStateException if it is current on another thread
   */
  @Override
  public synchronized void close() {
    if (!closed) {
      requireNotElsewhere();
      release();
      handle.destroy();
      closed = true;
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("this context is closed; open another");
    }
  }

  private void requireNotElsewhere() {
    if (owner != null && owner != Thread.currentThread() && owner.isAlive()) {
      throw new IllegalStateException(
          "this context is current on thread \""
              + owner.getName()
              + "\"; release() it there first");
    }
  }
}
