package dev.frisket.render.batch;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.DataTable;
import dev.frisket.gl.device.UploadStream;
import dev.frisket.render.route.RoundRect;
import dev.frisket.render.route.Route;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector4d;

/**
 * Writes the paints of a pass where {@code paint-record.glsl} and {@code gradient.glsl} read them.
 */
final class PaintTable implements AutoCloseable {
  private static final int RECORD = 5;
  private static final int DITHER = 4;

  private static final double SUBPIXELS = 2048;

  private final DataTable table = new DataTable();
  private final Matrix3d fromOrigin = new Matrix3d();
  private int size;

  static boolean hasOneInterval(Gradient gradient) {
    return gradient.stops().size() == 2 && !isHard(gradient.stops(), 0);
  }

  void clear() {
    size = 0;
  }

  /** Returns the word for a draw's vertices: its colour, or the index of a new record. */
  int add(Draw draw) {
    int paint = draw.state.shading == Shading.SOLID ? draw.fadedColor() : addPaint(draw);
    return draw.route() == Route.ROUND_RECT ? addRoundRect(draw.roundRect, paint) : paint;
  }

  void bind(int unit, UploadStream uploads) {
    table.bind(unit, uploads);
  }

  long bytes() {
    return table.bytes();
  }

  @Override
  public void close() {
    table.close();
  }

  private int addRoundRect(RoundRect shape, int paint) {
    Box b = shape.outline;
    // The centre is rounded to what a float holds anywhere, so that all places on a page are alike.
    double x = Math.rint((b.left + b.right) / 2 * SUBPIXELS) / SUBPIXELS;
    double y = Math.rint((b.top + b.bottom) / 2 * SUBPIXELS) / SUBPIXELS;
    table.set(size, x, y, b.width() / 2, b.height() / 2);
    table.setBits(
        size + 1, DataTable.bits(shape.radius), DataTable.bits(shape.strokeWidth), paint, 0);
    size += 2;
    return size - 2;
  }

  private int addPaint(Draw draw) {
    int record = size;
    size += RECORD;
    if (draw.gradient instanceof PaintSource.Radial r) {
      double growth = r.endRadius() - r.startRadius();
      addGradient(record, r, draw.toPaint, r.distance(), r.startRadius(), growth);
    } else if (draw.gradient != null) {
      addGradient(record, draw.gradient, draw.toPaint, 0, 0, 0);
    } else {
      Vector4d p = draw.parameters;
      table.set(record + 3, p.x, p.y, p.z, p.w);
    }
    table.setBits(
        record + 4, DataTable.bits(draw.originX), DataTable.bits(draw.originY), draw.color, 0);
    Matrix3d m =
        draw.toPaint.mul(fromOrigin.identity().m20(draw.originX).m21(draw.originY), fromOrigin);
    table.set(record, m.m00, m.m10, m.m20, draw.opacity * draw.fade);
    int straightAlpha = draw.straightAlpha ? 1 : 0;
    int mipmapped = draw.state.sampling == Sampling.MIPMAP ? 1 : 0;
    boolean gradient = draw.gradient != null;
    table.set(record + 1, m.m01, m.m11, m.m21, gradient ? record + RECORD : straightAlpha);
    table.set(record + 2, m.m02, m.m12, m.m22, gradient ? size - 1 : mipmapped);
    return record;
  }

  private void addGradient(
      int record,
      PaintSource.GradientSource source,
      Matrix3d toPaint,
      double a,
      double b,
      double c) {
    Gradient gradient = source.gradient();
    int spread =
        switch (gradient.spread()) {
          case PAD -> 0;
          case REPEAT -> 1;
          case REFLECT -> 2;
        };
    boolean dithered = gradient.isDithered() && GradientBanding.shows(source, toPaint);
    table.set(record + 3, a, b, c, spread + (dithered ? DITHER : 0));
    List<Gradient.Stop> stops = gradient.stops();
    int last = stops.size() - 1;
    // A hard edge at either end needs an interval for the colour beyond it.
    if (last == 0 || isHard(stops, 0)) {
      addInterval(stops.get(0), stops.get(0));
    }
    for (int i = 0; i < last; i++) {
      if (!isHard(stops, i)) {
        addInterval(stops.get(i), stops.get(i + 1));
      }
    }
    if (last > 0 && isHard(stops, last - 1)) {
      addInterval(stops.get(last), stops.get(last));
    }
  }

  private static boolean isHard(List<Gradient.Stop> stops, int index) {
    return stops.get(index + 1).offset() - stops.get(index).offset() < 1e-12;
  }

  private void addInterval(Gradient.Stop from, Gradient.Stop to) {
    double length = to.offset() - from.offset();
    int inverse = DataTable.bits(length == 0 ? 0 : 1 / length);
    table.setBits(size++, DataTable.bits(from.offset()), inverse, from.color(), to.color());
  }
}
