package dev.frisket.render;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Counters;
import dev.frisket.gl.device.LlvmpipeScenes;
import dev.frisket.gl.device.Target;
import dev.frisket.render.plan.Lookahead;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Pixels on the GPU to draw into. They stay until they are cleared or painted over. */
public final class Surface implements AutoCloseable {
  private final Renderer renderer;
  private final Target target;
  private final boolean analytic;

  private final @Nullable HostLink host;
  private final Recording recording = new Recording();
  private final Lookahead lookahead;
  private final Recorder recorder;
  private Inspection inspection = Inspection.NONE;
  private final Counters spent = new Counters();
  private long nanos;
  private boolean drawing;
  private boolean closed;

  Surface(Renderer renderer, Target target, Antialias antialias, @Nullable HostLink host) {
    this.host = host;
    this.renderer = renderer;
    this.target = target;
    lookahead = new Lookahead(renderer.planner, recording, target, antialias.isAnalytic());
    analytic = antialias.isAnalytic();
    recorder = renderer.plain == null ? new Recorder(lookahead::advance) : new Recorder();
  }

  /** Returns the width in pixels. */
  public int width() {
    return host == null ? target.width() : host.framebuffer().width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return host == null ? target.height() : host.framebuffer().height;
  }

  /** Sets every pixel to a colour, given as {@code 0xAARRGGBB}; 0 is transparent. */
  public void clear(int color) {
    enter();
    try {
      target.clear(color);
      if (host != null && !isEmpty()) {
        host.replace();
      }
    } finally {
      renderer.leave();
    }
  }

  /**
   * Paints what a callback draws over what is there. Nothing is painted until the callback returns
   * or calls {@link #flush}, and nothing more if it throws.
   *
   * @throws IllegalArgumentException if a path or an image is too large to draw, or too many layers
   *     are open at once
   * @throws java.util.concurrent.CancellationException if the thread is interrupted; its flag stays
   *     set, and part of the frame may have been painted
   */
  public FrameStats draw(Consumer<? super Canvas> callback) {
    requireUsable();
    if (drawing) {
      throw new IllegalStateException("this surface is being drawn; finish that drawing first");
    }
    drawing = true;
    try {
      spent.reset();
      nanos = 0;
      Box pixels = new Box().set(0, 0, width(), height());
      paint(recorder.record(host == null ? callback : scaled(callback, host), recording, pixels));
      return new FrameStats(spent, nanos);
    } finally {
      lookahead.finish();
      recording.clear();
      drawing = false;
    }
  }

  /**
   * Inside {@link #draw}, paints what has been drawn so far, so that the host can draw over it with
   * OpenGL before the callback goes on. The canvas keeps its transform and clip.
   *
   * @throws IllegalStateException outside a callback, or while a layer is open
   */
  public void flush() {
    requireUsable();
    recorder.flush(this::paint);
  }

  /** Chooses what the frames that follow show of how they are drawn. */
  public void setInspection(Inspection inspection) {
    this.inspection = Objects.requireNonNull(inspection, "inspection");
    lookahead.inspected = inspection != Inspection.NONE;
  }

  /**
   * Waits for the GPU, and returns a copy of the pixels.
   *
   * @throws dev.frisket.gl.ContextLostException if the GPU has been reset
   */
  public Pixels readPixels() {
    if (isEmpty()) {
      throw new IllegalStateException(
          "this surface has no pixels; its framebuffer has a side of 0");
    }
    enter();
    try {
      fetch();
      return Readback.read(target);
    } finally {
      renderer.leave();
    }
  }

  /**
   * Returns a {@code GL_TEXTURE_2D} with the pixels as they are now: RGBA, premultiplied, the top
   * in row 0. It stays the surface's, and has the same name until that is closed; call this again
   * after each drawing to bring it up to date.
   */
  public int texture() {
    enter();
    try {
      fetch();
      target.resolve();
      return target.texture().id();
    } finally {
      renderer.leave();
    }
  }

  /** Frees the pixels. A host's framebuffer stays the host's. */
  @Override
  public void close() {
    if (!closed) {
      renderer.free(target::close);
      if (host != null) {
        renderer.free(host::close);
      }
      renderer.forget(this);
      closed = true;
    }
  }

  private boolean isEmpty() {
    return host != null && host.framebuffer().isEmpty();
  }

  private void paint(Recording frame) {
    if (isEmpty()) {
      lookahead.finish();
      return;
    }
    enter();
    long start = System.nanoTime();
    long early;
    renderer.beginFrame(target);
    renderer.runner.inspection = inspection;
    try {
      if (host != null) {
        host.before(frame);
      }
      if (renderer.plain != null) {
        renderer.plain.draw(frame, target, analytic);
      } else {
        renderer.planner.draw(lookahead, renderer.cacheBudget);
      }
      target.discardStencil();
      if (host != null) {
        host.after();
      }
    } finally {
      early = lookahead.finish();
      renderer.endFrame();
      LlvmpipeScenes.end();
      renderer.leave();
    }
    spent.add(renderer.device.counters);
    spent.prepareNanos += early;
    nanos += early + System.nanoTime() - start;
  }

  private static Consumer<Canvas> scaled(Consumer<? super Canvas> callback, HostLink host) {
    return canvas -> {
      canvas.scale(host.framebuffer().pixelRatio);
      callback.accept(canvas);
    };
  }

  private void fetch() {
    if (host != null && !isEmpty()) {
      host.fetch();
    }
  }

  private void enter() {
    requireUsable();
    renderer.enter();
  }

  private void requireUsable() {
    if (closed) {
      throw new IllegalStateException("this surface is closed; create another");
    }
    renderer.requireUsable();
  }
}
