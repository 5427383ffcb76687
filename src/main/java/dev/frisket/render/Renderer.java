package dev.frisket.render;

import dev.frisket.canvas.Canvas;
import dev.frisket.gl.GlUnavailableException;
import dev.frisket.gl.device.CurrentContext;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.HostState;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.plain.PlainRenderer;
import dev.frisket.render.plan.Planner;
import dev.frisket.render.settings.RendererSettings;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws in one OpenGL context, and owns what its surfaces share: shaders, buffers and retained
 * tessellations. Use it and its surfaces only while that context is current. They assume nothing
 * about OpenGL's state, and leave it as they found it. Once the context has been found lost, all
 * but {@code close} throws {@link dev.frisket.gl.ContextLostException}.
 */
public final class Renderer implements AutoCloseable {
  private static final long DEFAULT_BUDGET = 256L << 20;

  // A frame may hold this much in layers and pattern tiles, or so many times its surface's size.
  private static final long MIN_FRAME_BYTES = 1L << 30;
  private static final int LAYERS_AT_ONCE = 8;

  final Device device;
  final PassRunner runner;
  final Planner planner;

  /** What draws the frames instead of the planner, if the plain route has been asked for. */
  final @Nullable PlainRenderer plain;

  long cacheBudget = DEFAULT_BUDGET;

  private final CurrentContext context;
  private final HostState host = new HostState();
  private final List<Surface> surfaces = new ArrayList<>();
  private final Map<Antialias, Integer> samplesDrawn = new HashMap<>();
  private boolean restoresState = true;
  private boolean closed;

  private Renderer(CurrentContext context) {
    this.context = context;
    RendererSettings settings = RendererSettings.current();
    device = new Device();
    runner = new PassRunner(device, settings.costsFor(device.limits));
    runner.listener = settings.listener();
    planner = new Planner(device, runner);
    plain = settings.plainRoute() ? new PlainRenderer(device, runner) : null;
  }

  /**
   * Creates a renderer in the calling thread's context. If the system property {@code
   * frisket.plainRoute} is true at this moment, it draws slowly and without any shortcut.
   *
   * @throws IllegalStateException if no context is current
   * @throws GlUnavailableException if the context is older than OpenGL 3.3 or OpenGL ES 3.0
   */
  public static Renderer create() {
    var context = new CurrentContext();
    context.enter();
    try {
      return new Renderer(context);
    } finally {
      context.leave();
    }
  }

  /** Creates a transparent surface with {@link Antialias#ANALYTIC} anti-aliasing. */
  public Surface newSurface(int width, int height) {
    return newSurface(width, height, Antialias.ANALYTIC);
  }

  /**
   * Creates a transparent surface.
   *
   * @throws IllegalArgumentException if a side is not from 1 to {@link #maxSize}
   */
  public Surface newSurface(int width, int height, Antialias antialias) {
    return newSurface(width, height, antialias, null);
  }

  /**
   * Creates a surface that draws into a framebuffer of the caller's, with analytic anti-aliasing.
   */
  public Surface newSurface(HostFramebuffer framebuffer) {
    return newSurface(framebuffer, Antialias.ANALYTIC);
  }

  /**
   * Creates a surface that draws into a framebuffer of the caller's. Make another when that changes
   * size; what the renderer retains is not lost by it.
   *
   * @throws IllegalStateException if the framebuffer is not complete
   */
  public Surface newSurface(HostFramebuffer framebuffer, Antialias antialias) {
    return newSurface(framebuffer.width, framebuffer.height, antialias, framebuffer);
  }

  private Surface newSurface(
      int width, int height, Antialias antialias, @Nullable HostFramebuffer framebuffer) {
    int limit = maxSize(antialias);
    boolean empty = framebuffer != null && framebuffer.isEmpty();
    if ((Math.min(width, height) < 1 && !empty) || Math.max(width, height) > limit) {
      throw new IllegalArgumentException(
          "a surface of %s x %s pixels is not possible; each side must be from 1 to %s"
              .formatted(width, height, limit));
    }
    enter();
    try {
      if (framebuffer != null && !empty) {
        HostLink.requireComplete(framebuffer);
      }
      var kind = Target.Kind.forPaths(antialias.samples());
      var target =
          new Target(Math.max(1, width), Math.max(1, height), kind, device.limits, device.counters);
      target.clear(0);
      HostLink link = framebuffer == null ? null : new HostLink(device, framebuffer, target);
      var surface = new Surface(this, target, antialias, link);
      surfaces.add(surface);
      return surface;
    } finally {
      leave();
    }
  }

  /**
   * Compiles now the shaders that would otherwise stall the frames which first need them: those for
   * every paint, text, shadows, clips, layers, masks, blurs and colour matrices. Rarer filters, and
   * blend modes on single shapes, still compile at first use.
   */
  public void precompileShaders(Antialias antialias) {
    precompileShaders(antialias, ChronoUnit.FOREVER.getDuration());
  }

  /**
   * Does about a given time's worth of {@link #precompileShaders(Antialias)}, and at least one
   * step, so that a loading screen can go on moving. Returns the share that is done, which ends at
   * 1.
   */
  public double precompileShaders(Antialias antialias, Duration time) {
    requireUsable();
    Objects.requireNonNull(time, "time");
    long start = System.nanoTime();
    List<Consumer<Canvas>> samples = ShaderSamples.ALL;
    int done = samplesDrawn.getOrDefault(antialias, 0);
    if (done < samples.size()) {
      try (Surface scratch = newSurface(ShaderSamples.SIZE, ShaderSamples.SIZE, antialias)) {
        do {
          scratch.draw(samples.get(done));
          samplesDrawn.put(antialias, ++done);
        } while (done < samples.size()
            && Duration.ofNanos(System.nanoTime() - start).compareTo(time) < 0);
        // A driver may put off drawing, and so compiling, until it is asked for the pixels.
        scratch.readPixels();
      }
    }
    return (double) done / samples.size();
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

  /**
   * Chooses whether each call puts OpenGL's state back, as it does by default. A host that sets all
   * that it needs before it draws can save the queries, which stall some drivers.
   */
  public void setRestoresState(boolean restoresState) {
    this.restoresState = restoresState;
  }

  /** Frees everything, its surfaces included. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    free(this::closeParts);
    closed = true;
  }

  private void closeParts() {
    List.copyOf(surfaces).forEach(Surface::close);
    planner.close();
    if (plain != null) {
      plain.close();
    }
    runner.close();
    device.close();
  }

  /** Bounds the memory of the layers of a frame that is drawn on a target. */
  void beginFrame(Target target) {
    device.counters.reset();
    device.targets.beginFrame(
        Math.max(Math.max(MIN_FRAME_BYTES, cacheBudget), LAYERS_AT_ONCE * target.bytes()));
  }

  void endFrame() {
    planner.endFrame(cacheBudget);
    device.targets.endFrame(cacheBudget / 4);
    device.uploads.endFrame();
    device.throttle.endFrame();
  }

  /** Takes over OpenGL's state, until {@link #leave}. */
  void enter() {
    requireUsable();
    context.enter();
    if (restoresState) {
      host.save();
    }
    host.reset();
  }

  void leave() {
    if (restoresState) {
      host.restore();
    }
    context.leave();
  }

  void requireUsable() {
    if (closed) {
      throw new IllegalStateException("this renderer is closed; create another");
    }
    context.requireAlive();
  }

  /** Deletes OpenGL objects. That needs no state, and works in a context that has been lost. */
  void free(Runnable deletion) {
    context.require();
    context.enter();
    try {
      deletion.run();
    } finally {
      context.leave();
    }
  }

  void forget(Surface surface) {
    surfaces.remove(surface);
  }
}
