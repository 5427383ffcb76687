package dev.frisket.app.view;

import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.Antialias;
import dev.frisket.render.FrameStats;
import dev.frisket.render.HostFramebuffer;
import dev.frisket.render.Inspection;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.svg.Svg;
import java.util.function.Consumer;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Draws the document, into the window or into pixels to save. The renderer frees its surfaces. */
final class Scene {
  private static final int DESK = 0xFF2E3138;

  /** What a frame cost. The time includes the GPU's only while the statistics show. */
  record Cost(FrameStats stats, long nanos) {}

  private record Format(Viewport viewport, Antialias antialias) {}

  private final Renderer renderer;
  private final State state;
  private @Nullable Surface window;
  private @Nullable Format format;

  Scene(Renderer renderer, State state) {
    this.renderer = renderer;
    this.state = state;
  }

  /** Returns null if there is no document yet. */
  @Nullable Cost paint() {
    long start = System.nanoTime();
    Surface surface = window();
    surface.clear(DESK);
    Svg svg = state.frame();
    if (svg == null) {
      return null;
    }
    FrameStats stats = draw(surface, svg, state.backdrop.paint(), 1);
    if (state.showsStats) {
      glFinish();
    }
    var cost = new Cost(stats, System.nanoTime() - start);
    if (state.playback.hasMotion()) {
      surface.setInspection(Inspection.NONE);
      surface.draw(canvas -> new ScrubBar(state.viewport).draw(canvas, state.playback));
    }
    return cost;
  }

  /** Returns what the window shows of a document, without the panels, the desk or the checker. */
  Pixels capture(Svg svg) {
    Viewport viewport = state.viewport;
    try (Surface surface =
        renderer.newSurface(viewport.pixelWidth(), viewport.pixelHeight(), state.antialias)) {
      draw(surface, svg, Paint.color(state.backdrop.color), viewport.ratio());
      return surface.readPixels();
    }
  }

  private FrameStats draw(Surface surface, Svg svg, Paint backdrop, double scale) {
    Matrix3x2d view = state.camera().matrix(state.viewport);
    Consumer<Canvas> units = canvas -> canvas.scale(scale);
    // The checker belongs to the window, so it neither turns nor grows.
    VectorPath outline = VectorPath.rect(0, 0, svg.width(), svg.height()).transformed(view);
    Consumer<Canvas> page = canvas -> canvas.fill(outline, backdrop);
    Consumer<Canvas> document =
        canvas -> {
          canvas.transform(view);
          svg.draw(canvas);
        };
    surface.setInspection(Inspection.NONE);
    if (state.inspection == Inspection.NONE && !state.showsStats) {
      return surface.draw(units.andThen(page).andThen(document));
    }
    // One more pass keeps the page out of what is inspected and counted.
    surface.draw(units.andThen(page));
    surface.setInspection(state.inspection);
    return surface.draw(units.andThen(document));
  }

  private Surface window() {
    var wanted = new Format(state.viewport, state.antialias);
    if (window != null && wanted.equals(format)) {
      return window;
    }
    if (window != null) {
      window.close();
      window = null;
    }
    Viewport size = state.viewport;
    var framebuffer = HostFramebuffer.of(0, size.pixelWidth(), size.pixelHeight());
    window = renderer.newSurface(framebuffer.withPixelRatio(size.ratio()), state.antialias);
    format = wanted;
    return window;
  }
}
