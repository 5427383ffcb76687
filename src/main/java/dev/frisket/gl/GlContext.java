package dev.frisket.gl;

import dev.frisket.gl.device.EsFeatures;
import dev.frisket.gl.device.WindowSystems;
import dev.frisket.natives.LwjglVersions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * An OpenGL 3.3 core context with no window, or else an OpenGL ES 3.0 one. A program that already
 * has a context needs none of these. Like any context, it is current on at most one thread at a
 * time.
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
   * Opens a context and makes it current on this thread, which may be any. On Linux it needs no
   * display: it takes a GPU through EGL, or else Mesa's software driver. On macOS it comes from
   * CGL, and on Windows from WGL. The system property {@code frisket.gpu}, or else the environment
   * variable {@code FRISKET_GPU}, chooses a GPU as {@link #headless(String)} does.
   *
   * <p>Where there is no desktop OpenGL, it is OpenGL ES. The property {@code frisket.api}, or else
   * {@code FRISKET_API}, allows only one of them: {@code gl} or {@code es}.
   *
   * @throws GlUnavailableException if there is no driver for either
   */
  public static GlContext headless() {
    String gpu = System.getProperty("frisket.gpu", System.getenv("FRISKET_GPU"));
    if (gpu != null && !gpu.isBlank()) {
      return headless(gpu);
    }
    LwjglVersions.requireOpenGl();
    return start(Platforms.open());
  }

  /**
   * Opens an OpenGL ES 3.0 context through EGL, and makes it current on this thread.
   *
   * @throws GlUnavailableException if there is no such driver
   */
  public static GlContext headlessEs() {
    LwjglVersions.requireOpenGl();
    return start(Platforms.open(List.of(Api.ES)));
  }

  /**
   * Opens a context on a chosen GPU, and makes it current on this thread.
   *
   * @param gpu an index into {@link #gpus}, such as {@code "1"}, or a part of a {@linkplain
   *     DriverInfo#renderer name} in any case, such as {@code "nvidia"}
   * @throws GlUnavailableException if there is no such GPU; the message lists those that there are
   */
  public static GlContext headless(String gpu) {
    List<GlContext> contexts = openEach();
    List<String> names = contexts.stream().map(context -> context.driver().renderer()).toList();
    int chosen = indexOf(gpu, names);
    for (int i = 0; i < contexts.size(); i++) {
      if (i != chosen) {
        contexts.get(i).close();
      }
    }
    if (chosen < 0) {
      var choices = new StringJoiner("; ");
      IntStream.range(0, names.size()).forEach(i -> choices.add(i + ": " + names.get(i)));
      throw new GlUnavailableException("no GPU matches \"" + gpu + "\"; choose from " + choices);
    }
    contexts.get(chosen).makeCurrent();
    return contexts.get(chosen);
  }

  /**
   * Returns the GPUs that can be chosen, with any software driver last. The calling thread's
   * context is left alone.
   *
   * @throws GlUnavailableException if there is no OpenGL 3.3 or OpenGL ES 3.0 driver
   */
  public static List<DriverInfo> gpus() {
    List<GlContext> contexts = openEach();
    contexts.forEach(GlContext::close);
    return contexts.stream().map(GlContext::driver).toList();
  }

  /**
   * Opens a context that shares this one's textures, buffers, programs and fences. It is not
   * current anywhere, so hand it to the thread that will use it. Either context may be closed
   * first.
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
      capabilities =
          handle.api() == Api.ES
              ? EsFeatures.newCapabilities(WindowSystems.eglFunctions())
              : GL.createCapabilities();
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

  /** Returns the calling thread's context, unless it has none or one of the program's own. */
  public static Optional<GlContext> current() {
    return Optional.ofNullable(CURRENT.get()).filter(context -> context.handle.isCurrent());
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

  private static GlContext start(NativeContext handle) {
    var context = new GlContext(handle, null);
    try {
      context.makeCurrent();
      context.driver = new DriverInfo(handle.platform());
      return context;
    } catch (GlUnavailableException | IllegalStateException | LinkageError e) {
      context.close();
      throw new GlUnavailableException("the OpenGL driver did not start: " + e.getMessage());
    }
  }

  /** A driver says its name only while it is current, so another thread asks. */
  private static List<GlContext> openEach() {
    LwjglVersions.requireOpenGl();
    try {
      return CompletableFuture.supplyAsync(
              GlContext::startEach, work -> new Thread(work, "frisket-gpus").start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    }
  }

  /** Leaves out a GPU whose driver does not start, unless none does. */
  private static List<GlContext> startEach() {
    var contexts = new ArrayList<GlContext>();
    GlUnavailableException failure = null;
    for (NativeContext handle : Platforms.openEach()) {
      try {
        GlContext context = start(handle);
        context.release();
        contexts.add(context);
      } catch (GlUnavailableException e) {
        failure = e;
      }
    }
    if (failure != null && contexts.isEmpty()) {
      throw failure;
    }
    return contexts;
  }

  /** A short number is an index, and a long one may be a model's. */
  private static int indexOf(String gpu, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (gpu.matches("\\d\\d?")
          ? Integer.parseInt(gpu) == i
          : names.get(i).toLowerCase(Locale.ROOT).contains(gpu.toLowerCase(Locale.ROOT))) {
        return i;
      }
    }
    return -1;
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
