package dev.frisket.bench.contender;

import dev.frisket.bench.scene.MorphingPath;
import dev.frisket.bench.scene.Outlines;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/**
 * Java2D, on one core. Eight times as fine, it also draws the picture that all are scored against.
 */
public final class Java2dContender implements Contender {
  private static final int FINENESS = 8;
  private static final int BAND = 128;

  private record Prepared(
      Shape shape,
      MorphingPath source,
      @Nullable BasicStroke stroke,
      Color color,
      AffineTransform matrix) {}

  private final Scene scene;
  private final List<Prepared> items;
  private final List<List<Prepared>> icons;
  private final BufferedImage image;

  /** Prepares a scene. */
  public Java2dContender(Scene scene) {
    this.scene = scene;
    image = new BufferedImage(scene.width(), scene.height(), BufferedImage.TYPE_INT_ARGB_PRE);
    items = prepare(scene.items());
    icons = scene.sprites().icons().stream().map(Java2dContender::prepare).toList();
  }

  /** Returns a view drawn with 8 x 8 smoothed pixels to each of its own, and averaged. */
  public int[] reference(View view) {
    int[] colors = new int[scene.width() * scene.height()];
    List<Shape> shapes = items.stream().map(item -> shape(item, view)).toList();
    IntStream.range(0, (scene.height() + BAND - 1) / BAND)
        .parallel()
        .forEach(band -> referenceBand(view, shapes, band * BAND, colors));
    return colors;
  }

  @Override
  public void activate() {}

  @Override
  public void frame(View view) {
    draw(view, i -> shape(items.get(i), view), image);
  }

  @Override
  public int[] pixels() {
    return data(image).clone();
  }

  @Override
  public void close() {}

  private void referenceBand(View view, List<Shape> shapes, int top, int[] colors) {
    int width = scene.width();
    int rows = Math.min(BAND, scene.height() - top);
    var fine =
        new BufferedImage(width * FINENESS, rows * FINENESS, BufferedImage.TYPE_INT_ARGB_PRE);
    draw(
        new View(
            view.scale() * FINENESS,
            view.x() * FINENESS,
            (view.y() - top) * FINENESS,
            view.sway(),
            view.frame()),
        shapes::get,
        fine);
    int[] samples = data(fine);
    for (int i = 0; i < width * rows; i++) {
      int corner = (i / width * width * FINENESS + i % width) * FINENESS;
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        int sum = FINENESS * FINENESS / 2;
        for (int s = 0; s < FINENESS * FINENESS; s++) {
          sum += samples[corner + s / FINENESS * width * FINENESS + s % FINENESS] >>> shift & 255;
        }
        colors[top * width + i] |= sum / (FINENESS * FINENESS) << shift;
      }
    }
  }

  private void draw(View view, IntFunction<Shape> shapes, BufferedImage target) {
    Graphics2D g = target.createGraphics();
    g.setColor(new Color(Scene.BACKGROUND));
    g.fill(new Rectangle(target.getWidth(), target.getHeight()));
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    var toPixels = new AffineTransform(view.scale(), 0, 0, view.scale(), view.x(), view.y());
    for (int i = 0; i < items.size(); i++) {
      Prepared item = items.get(i);
      g.setTransform(toPixels);
      g.transform(item.matrix());
      paint(g, shapes.apply(i), item.stroke(), item.color());
    }
    var placement = new Matrix3x2d();
    for (int i = 0; i < scene.sprites().count(); i++) {
      for (Prepared item : icons.get(scene.sprites().icon(i))) {
        g.setTransform(toPixels);
        g.transform(transform(scene.sprites().place(i, view, placement)));
        g.transform(item.matrix());
        paint(g, item.shape(), item.stroke(), item.color());
      }
    }
    g.setTransform(toPixels);
    for (Scene.Widget w : scene.widgets()) {
      paint(
          g,
          new RoundRectangle2D.Float(
              w.x(), w.y(), w.width(view), w.height(), 2 * w.radius(), 2 * w.radius()),
          w.lineWidth() == 0 ? null : new BasicStroke(w.lineWidth()),
          new Color(w.color(), true));
    }
    g.dispose();
  }

  private static List<Prepared> prepare(List<Scene.Item> items) {
    var prepared = new ArrayList<Prepared>();
    for (Scene.Item item : items) {
      Shape shape = Outlines.shape(item.path());
      prepared.add(
          new Prepared(
              shape,
              new MorphingPath(shape, item.matrix()),
              item.stroke() == null ? null : Outlines.stroke(item.stroke()),
              new Color(item.color(), true),
              transform(item.matrix())));
    }
    return prepared;
  }

  private static AffineTransform transform(Matrix3x2dc m) {
    return new AffineTransform(m.m00(), m.m01(), m.m10(), m.m11(), m.m20(), m.m21());
  }

  private static Shape shape(Prepared item, View view) {
    return view.morphs() ? path(item.source(), view) : item.shape();
  }

  private static Shape path(MorphingPath source, View view) {
    var path = new Path2D.Float(Path2D.WIND_NON_ZERO, source.verbs().length);
    float[] v = source.coordinates(view);
    int at = 0;
    for (byte verb : source.verbs()) {
      switch (verb) {
        case PathIterator.SEG_MOVETO -> path.moveTo(v[at], v[at + 1]);
        case PathIterator.SEG_LINETO -> path.lineTo(v[at], v[at + 1]);
        case PathIterator.SEG_QUADTO -> path.quadTo(v[at], v[at + 1], v[at + 2], v[at + 3]);
        case PathIterator.SEG_CUBICTO ->
            path.curveTo(v[at], v[at + 1], v[at + 2], v[at + 3], v[at + 4], v[at + 5]);
        default -> path.closePath();
      }
      at += MorphingPath.COORDINATES[verb];
    }
    return path;
  }

  private static void paint(Graphics2D g, Shape shape, @Nullable BasicStroke stroke, Color color) {
    g.setColor(color);
    if (stroke == null) {
      g.fill(shape);
    } else {
      g.setStroke(stroke);
      g.draw(shape);
    }
  }

  private static int[] data(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
