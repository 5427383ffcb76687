package dev.frisket.render.batch;

import static dev.frisket.tess.Coverage.TILE;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glScissor;

import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Throttle;
import dev.frisket.render.shape.PlacedShape;
import java.util.function.Consumer;
import org.joml.Matrix3d;

/**
 * Keeps each submission to the GPU too short to trip a GPU's watchdog, which on Windows allows two
 * seconds. A batch that is heavier than that is drawn several times, each time through another
 * scissor rectangle.
 */
final class SubmissionLimiter {
  /** In samples, times the texels that each fetches. A weak GPU fills as many in half a second. */
  private static final double MAX_WORK = 1 << 30;

  /** A mesh is not measured if it could do no more work than this. */
  private static final double NEGLIGIBLE = 1 << 20;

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
    int fetches =
        switch (draw.state.shading) {
          case SOLID -> 1;
          case BICUBIC -> 16;
          default -> 4;
        };
    return switch (draw.route()) {
      case DIRECT_MESH -> pixels * fetches * depth(draw.shape(), pixels);
      case STENCIL_MESH -> pixels * (fetches + depth(draw.shape(), pixels));
      // A thin stroke has large bounds, and paints only its tiles.
      case TILES, TILES_AND_SPANS, TILES_AND_STENCIL ->
          fetches
              * (draw.endCover > draw.firstCover
                  ? pixels
                  : (double) (draw.endTile - draw.firstTile) * TILE * TILE);
      case RECTANGLE, ROUND_RECT, SPRITES, STENCIL_OUTLINE -> pixels * fetches;
    };
  }

  void paint(Batch batch, Target target, Consumer<Batch> painter) {
    double work = batch.work * target.kind().samples();
    if (work <= MAX_WORK) {
      admit(work);
      painter.accept(batch);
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
          painter.accept(batch);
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

  /** Returns how many triangles lie on a pixel of a mesh's bounds, on average. */
  private static double depth(PlacedShape shape, double pixels) {
    if (pixels * shape.mesh().indexCount() < NEGLIGIBLE) {
      return 1;
    }
    Matrix3d m = shape.matrix;
    Box bounds = shape.bounds(new Box());
    double area = shape.mesh().area() * Math.abs(m.m00 * m.m11 - m.m01 * m.m10);
    double depth = area / Math.max(1, bounds.width() * bounds.height());
    return Double.isNaN(depth) ? 0 : Math.min(depth, shape.mesh().indexCount() / 3.0);
  }
}
