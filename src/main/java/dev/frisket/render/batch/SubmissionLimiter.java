package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glScissor;

import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Throttle;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Keeps each submission to the GPU too short to trip a GPU's watchdog, which on Windows allows two
 * seconds. A batch that is heavier than that is drawn several times, each time through another
 * scissor rectangle.
 */
final class SubmissionLimiter {
  /** In samples, times the texels that each fetches. A weak GPU fills as many in half a second. */
  private static final double MAX_WORK = 1 << 30;

  /** Off the edges of its own tiles, llvmpipe's scissor lets a sample of the next pixel through. */
  private static final int GRID = 64;

  private final Throttle throttle;
  private double unsubmitted;

  SubmissionLimiter(Throttle throttle) {
    this.throttle = throttle;
  }

  /** Returns the work of a draw in pixels, apart from a stencil outline that is not yet built. */
  static double work(Draw draw) {
    PixelRect box = draw.touched;
    double pixels = (double) (box.right - box.left) * (box.bottom - box.top);

    return switch (draw.route()) {
      case SECTION -> Objects.requireNonNull(draw.section).work(draw.curves().scale, pixels);
      // A thin stroke has large bounds, and paints only its tiles.
      case TILES, TILES_AND_SPANS, TILES_AND_STENCIL ->
          workPerPixel(draw)
              * (draw.endCover > draw.firstCover
                  ? pixels
                  : (double) (draw.endTile - draw.firstTile) * TILE * TILE);
      default -> pixels * workPerPixel(draw);
    };
  }

  /** Returns the work of a draw for each pixel of its bounds. */
  static double workPerPixel(Draw draw) {
    int fetches =
        switch (draw.state.shading) {
          case SOLID -> 1;
          case BICUBIC -> 16;
          default -> 4;
        };
    return switch (draw.route()) {
      case STENCILLED_FILL -> fetches + draw.curves().depth();
      case DIRECT_STROKE, STENCILLED_STROKE -> fetches * Math.max(1, draw.curves().depth());
      default -> fetches;
    };
  }

  void paint(Batch batch, Target target, BiConsumer<Batch, Target> painter) {
    double work = batch.work * target.kind().samples();
    if (work <= MAX_WORK) {
      admit(work);
      painter.accept(batch, target);
      return;
    }
    PixelRect area = batch.touched;
    int left = area.left * target.scale() / GRID * GRID;
    int right = area.right * target.scale();
    int top = area.top * target.scale() / GRID * GRID;
    int bottom = area.bottom * target.scale();
    double workPerPixel =
        work
            / (area.right - area.left)
            / (area.bottom - area.top)
            / target.scale()
            / target.scale();
    double allowed = MAX_WORK / workPerPixel;
    int rows = onGrid(allowed / (right - left));
    int columns = onGrid(allowed / rows + GRID - 1);
    glEnable(GL_SCISSOR_TEST);
    try {
      for (int y = top; y < bottom; y += rows) {
        for (int x = left; x < right; x += columns) {
          admit(workPerPixel * rows * Math.min(columns, right - x));
          glScissor(x, y, columns, rows);
          painter.accept(batch, target);
        }
      }
    } finally {
      glDisable(GL_SCISSOR_TEST);
    }
  }

  /** The host or the driver submits each frame. */
  void endFrame() {
    unsubmitted = 0;
  }

  private static int onGrid(double length) {
    return Math.max(1, (int) (length / GRID)) * GRID;
  }

  private void admit(double work) {
    if (unsubmitted + work > MAX_WORK) {
      throttle.submit(unsubmitted);
      unsubmitted = 0;
    }
    unsubmitted += work;
  }
}
