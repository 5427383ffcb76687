package dev.frisket.app.view;

import static dev.frisket.chromium.Chromium.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;

import dev.frisket.chromium.Chromium;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import org.jspecify.annotations.Nullable;

/** One place in the window for a panel, which is drawn only when it changes. */
final class Plane {
  private static final double MARGIN = 6;

  private record Content(Panel panel, Viewport viewport) {}

  private final Renderer renderer;
  private final int z;
  private final double across;
  private final double down;
  private @Nullable Content drawn;
  private @Nullable Surface surface;

  /** The place goes from 0 to 1, from the left edge to the right and from the top to the bottom. */
  Plane(Renderer renderer, int z, double across, double down) {
    this.renderer = renderer;
    this.z = z;
    this.across = across;
    this.down = down;
  }

  /** Has a panel shown over the next frame. */
  void schedule(Chromium gl, Panel panel, Viewport viewport) {
    Surface pixels = surface(new Content(panel, viewport));
    int width = pixels.width();
    int height = pixels.height();
    double margin = MARGIN * viewport.ratio();
    int x = (int) (margin + across * Math.max(0, viewport.pixelWidth() - width - 2 * margin));
    int y = (int) (margin + down * Math.max(0, viewport.pixelHeight() - height - 2 * margin));
    gl.glScheduleOverlayPlaneCHROMIUM(
        z, GL_OVERLAY_TRANSFORM_NONE_CHROMIUM, pixels.texture(), x, y, width, height, 0, 0, 1, 1);
  }

  /** Returns the pixels in a unit of a panel, which shrinks if the window is too small for it. */
  static double ratio(Panel panel, Viewport viewport) {
    double across = Math.max(1, viewport.width() - 2 * MARGIN) / panel.width();
    double down = Math.max(1, viewport.height() - 2 * MARGIN) / panel.height();
    return viewport.ratio() * Math.min(1, Math.min(across, down));
  }

  private Surface surface(Content content) {
    if (surface != null && content.equals(drawn)) {
      return surface;
    }
    if (surface != null) {
      surface.close();
    }
    Panel panel = content.panel();
    double ratio = ratio(panel, content.viewport());
    surface =
        renderer.newSurface(
            (int) Math.ceil(panel.width() * ratio), (int) Math.ceil(panel.height() * ratio));
    surface.draw(
        canvas -> {
          canvas.scale(ratio);
          panel.draw(canvas);
        });
    drawn = content;
    return surface;
  }
}
