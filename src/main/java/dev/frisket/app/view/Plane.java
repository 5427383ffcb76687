package dev.frisket.app.view;

import static dev.frisket.chromium.Chromium.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;

import dev.frisket.chromium.Chromium;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import org.jspecify.annotations.Nullable;

/** One place in the window for a panel, which is drawn only when it changes. */
final class Plane {
  private static final double MARGIN = 6;

  private record Content(Panel panel, double ratio) {}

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
    Surface pixels = surface(new Content(panel, viewport.ratio()));
    int width = pixels.width();
    int height = pixels.height();
    double margin = MARGIN * viewport.ratio();
    int x = (int) (margin + across * Math.max(0, viewport.pixelWidth() - width - 2 * margin));
    int y = (int) (margin + down * Math.max(0, viewport.pixelHeight() - height - 2 * margin));
    gl.glScheduleOverlayPlaneCHROMIUM(
        z, GL_OVERLAY_TRANSFORM_NONE_CHROMIUM, pixels.texture(), x, y, width, height, 0, 0, 1, 1);
  }

  private Surface surface(Content content) {
    if (surface != null && content.equals(drawn)) {
      return surface;
    }
    if (surface != null) {
      surface.close();
    }
    Panel panel = content.panel();
    double ratio = content.ratio();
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
