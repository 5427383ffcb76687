package dev.frisket.render.glyph;

import static dev.frisket.render.glyph.GlyphImage.SAMPLES;

import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Flattener;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Polygon;
import java.util.Arrays;
import org.joml.Matrix3d;

/**
 * Works out a {@link GlyphImage}: the exact area of the outline in the cells between samples, and
 * then the mean of the cells within half a pixel of each. Areas are signed sums, so contours that
 * overlap, as a variable font's do, can only be wrong in a cell that holds an edge of both.
 */
final class GlyphRasterizer {
  /** In cells. */
  private static final double TOLERANCE = 0.03;

  /** A covered cell's worth, which makes the sum for a covered pixel 255 above 16 bits. */
  private static final int FULL = (255 << 16) / (SAMPLES * SAMPLES);

  private final Flattener flattener = new Flattener();
  private final Polygon polygon = new Polygon();

  /** How much each cell's signed area differs from that of the cell to its left. */
  private float[] changes = new float[0];

  private int[] cells = new int[0];
  private int[] columnSums = new int[0];

  /** The current row: for each sample, itself and those to its left and above, in four bytes. */
  private int[] texels = new int[0];

  private int width;

  /** Writes an image's texels as rows that start at an offset and lie a stride apart. */
  void draw(GlyphImage image, int[] out, int offset, int stride) {
    width = image.width;
    int size = width * image.height;
    if (changes.length < size) {
      changes = new float[2 * size];
      cells = new int[2 * size];
    }
    columnSums = new int[width + SAMPLES];
    texels = new int[width];
    addOutline(image);
    sumCells(size);
    for (int y = 0; y < image.height; y++) {
      averageRow(y, image.height);
      writeRow(
          out, offset + y % SAMPLES * SAMPLES * stride + y / SAMPLES * (width / SAMPLES), stride);
    }
  }

  private void addOutline(GlyphImage image) {
    Matrix3d m = image.toSamples;
    flattener.flatten(
        image.outline, TOLERANCE / Matrices.stretch(m), Box.unbounded(), polygon.clear());
    for (int contour = 0; contour < polygon.contours(); contour++) {
      int last = polygon.end(contour) - 1;
      double x0 = m.m00 * polygon.x(last) + m.m10 * polygon.y(last) - image.left;
      double y0 = m.m01 * polygon.x(last) + m.m11 * polygon.y(last) - image.top;
      for (int i = polygon.start(contour); i <= last; i++) {
        double x1 = m.m00 * polygon.x(i) + m.m10 * polygon.y(i) - image.left;
        double y1 = m.m01 * polygon.x(i) + m.m11 * polygon.y(i) - image.top;
        if (y0 < y1) {
          addEdge(x0, y0, x1, y1, 1);
        } else if (y1 < y0) {
          addEdge(x1, y1, x0, y0, -1);
        }
        x0 = x1;
        y0 = y1;
      }
    }
  }

  private void addEdge(double x0, double top, double x1, double bottom, int winding) {
    double x = x0;
    for (double y = top; y < bottom; ) {
      int row = (int) y;
      double nextY = Math.min(row + 1, bottom);
      double nextX = x0 + (x1 - x0) * ((nextY - top) / (bottom - top));
      addInRow(row * width, Math.min(x, nextX), Math.max(x, nextX), winding * (nextY - y));
      x = nextX;
      y = nextY;
    }
  }

  /** Each cell that the piece crosses gains the area on its right, and later cells all its rise. */
  private void addInRow(int rowStart, double left, double right, double rise) {
    double x = left;
    do {
      int column = (int) x;
      double nextX = Math.min(column + 1, right);
      double share = left == right ? rise : rise * ((nextX - x) / (right - left));
      double beyond = share * ((x + nextX) / 2 - column);
      changes[rowStart + column] += (float) (share - beyond);
      changes[rowStart + column + 1] += (float) beyond;
      x = nextX;
    } while (x < right);
  }

  /** Leaves the changes zero for the next image. */
  private void sumCells(int size) {
    for (int rowStart = 0; rowStart < size; rowStart += width) {
      float area = 0;
      for (int i = rowStart; i < rowStart + width; i++) {
        area += changes[i];
        cells[i] = Math.min((int) (Math.abs(area) * FULL), FULL);
      }
    }
    Arrays.fill(changes, 0, size, 0);
  }

  /** Slides a pixel's square over the cells. The margin is empty, so the sums start at zero. */
  private void averageRow(int y, int height) {
    int reach = SAMPLES / 2;
    int entering = Math.min(y + reach - 1, height - 1) * width;
    int leaving = Math.max(y - reach - 1, 0) * width;
    for (int x = 0; x < width; x++) {
      columnSums[x + reach + 1] += cells[entering + x] - cells[leaving + x];
    }
    int sum = 1 << 15;
    int pair = 0;
    for (int x = 0; x < width; x++) {
      sum += columnSums[x + SAMPLES] - columnSums[x];
      pair = (pair << 8 | sum >> 16) & 0xFFFF;
      texels[x] = texels[x] << 16 | pair;
    }
  }

  private void writeRow(int[] out, int start, int stride) {
    for (int phase = 0; phase < SAMPLES; phase++) {
      for (int x = phase, at = start + phase * stride; x < width; x += SAMPLES) {
        out[at++] = texels[x];
      }
    }
  }
}
