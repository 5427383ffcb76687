package dev.frisket.render;

import dev.frisket.gl.GlUnavailableException;
import dev.frisket.gl.device.CurrentContext;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.GlErrors;
import dev.frisket.gl.device.HostState;
import dev.frisket.gl.device.Target;
import dev.frisket.render.plan.Planner;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws in one OpenGL context, and owns what its surfaces share: shaders, buffers and retained
 * tessellations. Use it and its surfaces only while that context is current. They assume nothing
 * about OpenGL's state, and leave it as they found it.
 */
public final class Renderer implements AutoCloseable {
  private static final long DEFAULT_BUDGET = 256L << 20;

  final Device device;
  final Planner planner;
  long cacheBudget = DEFAULT_BUDGET;

  private final CurrentContext context = new CurrentContext();
  private final HostState host = new HostState();
  private final List<Surface> surfaces = new ArrayList<>();
  private boolean closed;

  private Renderer() {
    device = new Device();
    planner = new Planner(device);
  }

  /**
   * Creates a renderer in the calling thread's context.
   *
   * @throws IllegalStateException if no context is current
   * @throws GlUnavailableException if the context is older than OpenGL 3.3
   */
  public static Renderer create() {
    return new Renderer();
  }

  /** Creates a transparent surface with {@link Antialias#ANALYTIC} smoothing. */
  public Surface newSurface(int width, int height) {
    return newSurface(width, height, Antialias.ANALYTIC);
  }

  /**
   * Creates a transparent surface.
   *
   * @throws IllegalArgumentException if a side is not from 1 to {@link #maxSize}
   */
  public Surface newSurface(int width, int height, Antialias antialias) {
    int limit = maxSize(antialias);
    if (Math.min(width, height) < 1 || Math.max(width, height) > limit) {
      throw new IllegalArgumentException(
          "a surface of %s x %s pixels is not possible; each side must be from 1 to %s"
              .formatted(width, height, limit));
    }
    enter();
    try {
      var target =
          new Target(width, height, Target.Kind.forPaths(antialias.samples()), device.limits);
      target.clear(0);
      var surface = new Surface(this, target, antialias);
      surfaces.add(surface);
      return surface;
    } finally {
      leave();
    }
  }

  /** Returns the longest side that a surface can have. Supersampling shortens it. */
  public int maxSize(Antialias antialias) {
    return device.targets.maxSize(Target.Kind.forPaths(antialias.samples()));
  }

  /**
   * Bounds what is kept from one frame to the next: half for tessellations, a quarter for images
   * and a quarter for layers. The default is 256 MB. A frame may need more while it is drawn.
   */
  public void setCacheBudget(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException(
          "a cache budget must not be negative, as " + bytes + " is");
    }
    cacheBudget = bytes;
  }

  /** Frees everything, its surfaces included. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    context.require();
    List.copyOf(surfaces).forEach(Surface::close);
    planner.close();
    device.close();
    closed = true;
  }

  /** Takes over OpenGL's state, until {@link #leave}. */
  void enter() {
    requireUsable();
    GlErrors.drain();
    host.save();
    HostState.reset();
  }

  void leave() {
    host.restore();
  }

  void requireUsable() {
    if (closed) {
      throw new IllegalStateException("this renderer is closed; create another");
    }
    context.require();
  }

  void forget(Surface surface) {
    surfaces.remove(surface);
  }
}
