package dev.frisket.awt;

import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.canvas.recording.GradientStops;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.PaintContext;
import java.awt.RadialGradientPaint;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/** Turns AWT's paints into Frisket's. */
final class Paints {
  private static final Paint NOTHING = Paint.color(0);

  /** Java2D takes a paint at each pixel's top left corner. A little less avoids ties. */
  private static final double TO_CORNER = 0.495;

  /** How far out Java2D lets a focus lie, as a share of the radius. */
  private static final double FOCUS_LIMIT = Math.sqrt(0.99);

  /** Java2D asks a paint for small tiles, and paints may count on that. */
  private static final int TILE = 32;

  private static final long MAX_RASTER_PIXELS = 1 << 26;

  /** A transform that squeezes one direction by more than this is as good as singular. */
  private static final double MIN_FLATNESS = 1e-9;

  private Paints() {}

  /** Returns the current paint, for a drawing within some bounds in user space. */
  static Paint translate(GraphicsState state, Rect bounds) {
    java.awt.Paint paint = state.settings.getPaint();
    if (paint instanceof Color color) {
      return Paint.color(color.getRGB());
    }
    Paint placed;
    if (paint instanceof LinearGradientPaint linear
        && isRegular(linear.getTransform())
        && areFinite(linear.getStartPoint(), linear.getEndPoint())) {
      placed =
          linear(linear.getStartPoint(), linear.getEndPoint(), gradient(linear))
              .transformed(PixelGrid.matrix(linear.getTransform()));
    } else if (paint instanceof RadialGradientPaint radial
        && isRegular(radial.getTransform())
        && areFinite(radial.getCenterPoint(), radial.getFocusPoint())
        && Float.isFinite(radial.getRadius())) {
      placed = radial(radial).transformed(PixelGrid.matrix(radial.getTransform()));
    } else if (paint instanceof GradientPaint plain
        && paint.getClass() == GradientPaint.class
        && areFinite(plain.getPoint1(), plain.getPoint2())) {
      placed = twoColors(plain);
    } else if (paint.getClass() == TexturePaint.class && isRegular(anchor((TexturePaint) paint))) {
      placed = texture((TexturePaint) paint, bounds, state);
    } else {
      // It is a program, or so degenerate that only its own code says what it paints.
      return rasterize(paint, bounds, state);
    }
    Vector2d shift = state.grid().offset(TO_CORNER, TO_CORNER);
    return placed.transformed(new Matrix3x2d().translate(shift.x, shift.y));
  }

  /** Returns an area of an image, with the image's top left corner at the origin. */
  static Paint image(ImageSource source, Rectangle area, Sampling sampling) {
    ImageCache.Snapshot snapshot = ImageCache.snapshot(source, area);
    Rectangle held = snapshot.area();
    var part = new Rect(area.getX() - held.x, area.getY() - held.y, area.width, area.height);
    return PaintImpl.of(new PaintSource.Bitmap(snapshot.pixels(), sampling, Spread.PAD, part))
        .transformed(new Matrix3x2d().translate(held.x, held.y));
  }

  private static boolean areFinite(Point2D a, Point2D b) {
    return Double.isFinite(a.distanceSq(b));
  }

  private static boolean isRegular(AffineTransform transform) {
    var grid = new PixelGrid(PixelGrid.matrix(transform), true);
    return grid.isUsable()
        && Math.abs(transform.getDeterminant()) > MIN_FLATNESS * grid.scale * grid.scale;
  }

  /**
   * Runs a paint over the visible part of some bounds in user space, and returns the result as an
   * image.
   */
  private static Paint rasterize(java.awt.Paint paint, Rect bounds, GraphicsState state) {
    AffineTransform transform = state.settings.getTransform();
    Matrix3x2d toDevice = PixelGrid.matrix(transform);
    Box area = new Box().set(bounds.transformed(toDevice)).pad(1);
    if (!area.intersect(new Box().set(state.visibleBounds())).roundOut(1).hasArea()) {
      return NOTHING;
    }
    if (area.width() * area.height() > MAX_RASTER_PIXELS) {
      throw new IllegalArgumentException(
          "%s would have to paint %.0f x %.0f pixels on the CPU; clip to the part that shows"
              .formatted(paint.getClass().getName(), area.width(), area.height()));
    }
    var pixels =
        new Rectangle((int) area.left, (int) area.top, (int) area.width(), (int) area.height());
    var user = new Rectangle2D.Double(bounds.x(), bounds.y(), bounds.width(), bounds.height());
    PaintContext context =
        paint.createContext(
            ColorModel.getRGBdefault(),
            pixels,
            user,
            transform,
            state.settings.getRenderingHints());
    try {
      Sampling sampling = state.device.hasFinalPixels ? Sampling.NEAREST : Sampling.LINEAR;
      return Paint.image(run(context, pixels), sampling, Spread.PAD)
          .transformed(toDevice.invert().translate(pixels.x, pixels.y));
    } finally {
      context.dispose();
    }
  }

  private static Pixels run(PaintContext context, Rectangle area) {
    ColorModel model = context.getColorModel();
    WritableRaster all = model.createCompatibleWritableRaster(area.width, area.height);
    for (int y = 0; y < area.height; y += TILE) {
      for (int x = 0; x < area.width; x += TILE) {
        int width = Math.min(TILE, area.width - x);
        int height = Math.min(TILE, area.height - y);
        Raster tile = context.getRaster(area.x + x, area.y + y, width, height);
        Object data = tile.getDataElements(tile.getMinX(), tile.getMinY(), width, height, null);
        all.setDataElements(x, y, width, height, data);
      }
    }
    return AwtConversions.toPixels(
        new BufferedImage(model, all, model.isAlphaPremultiplied(), null));
  }

  private static Paint twoColors(GradientPaint paint) {
    if (paint.getPoint1().equals(paint.getPoint2())) {
      return Paint.color(paint.getColor1().getRGB());
    }
    Gradient gradient = Gradient.of(paint.getColor1().getRGB(), paint.getColor2().getRGB());
    return linear(
        paint.getPoint1(),
        paint.getPoint2(),
        gradient.withSpread(paint.isCyclic() ? Spread.REFLECT : Spread.PAD));
  }

  private static Paint linear(Point2D from, Point2D to, Gradient gradient) {
    return Paint.linear(from.getX(), from.getY(), to.getX(), to.getY(), gradient);
  }

  private static Paint radial(RadialGradientPaint paint) {
    Point2D center = paint.getCenterPoint();
    Point2D focus = paint.getFocusPoint();
    double kept = Math.min(1, FOCUS_LIMIT * paint.getRadius() / focus.distance(center));
    double x = center.getX() + kept * (focus.getX() - center.getX());
    double y = center.getY() + kept * (focus.getY() - center.getY());
    return Paint.radial(x, y, 0, center.getX(), center.getY(), paint.getRadius(), gradient(paint));
  }

  private static Gradient gradient(MultipleGradientPaint paint) {
    float[] offsets = paint.getFractions();
    Color[] colors = paint.getColors();
    boolean linearLight = paint.getColorSpace() == MultipleGradientPaint.ColorSpaceType.LINEAR_RGB;
    List<Gradient.Stop> stops = new ArrayList<>();
    for (int i = 0; i < colors.length; i++) {
      var stop = new Gradient.Stop(offsets[i], colors[i].getRGB());
      stops.addAll(
          linearLight && i > 0
              ? GradientStops.inLinearLight(stops.get(stops.size() - 1), stop)
              : List.of(stop));
    }
    return Gradient.of(stops)
        .withSpread(
            switch (paint.getCycleMethod()) {
              case NO_CYCLE -> Spread.PAD;
              case REFLECT -> Spread.REFLECT;
              case REPEAT -> Spread.REPEAT;
            });
  }

  /** Returns the transform from a texture's pixels to user space. */
  private static AffineTransform anchor(TexturePaint paint) {
    Rectangle2D anchor = paint.getAnchorRect();
    double scaleX = anchor.getWidth() / paint.getImage().getWidth();
    double scaleY = anchor.getHeight() / paint.getImage().getHeight();
    return new AffineTransform(scaleX, 0, 0, scaleY, anchor.getX(), anchor.getY());
  }

  /** Reads only those pixels of a texture that a drawing shows. */
  private static Paint texture(TexturePaint paint, Rect bounds, GraphicsState state) {
    BufferedImage image = paint.getImage();
    int width = image.getWidth();
    int height = image.getHeight();
    var source = new ImageSource.Plain(image, width, height, null, true);
    // Java2D filters textures only bilinearly, and takes a texel's colour to lie at its corner.
    Sampling sampling = state.sampling() == Sampling.NEAREST ? Sampling.NEAREST : Sampling.LINEAR;
    double toCorner = sampling == Sampling.LINEAR ? -0.5 : 0;
    Matrix3x2d placement = PixelGrid.matrix(anchor(paint)).translate(toCorner, toCorner);

    Matrix3x2dc toPixels = state.grid().toPixels;
    Rect visible = bounds.transformed(toPixels).intersection(state.visibleBounds());
    if (visible.isEmpty()) {
      return NOTHING;
    }
    Matrix3x2d toTexels = toPixels.mul(placement, new Matrix3x2d()).invert();
    Box shown = new Box().set(new Box().set(visible).pad(1).toRect().transformed(toTexels));
    shown.pad(sampling == Sampling.NEAREST ? 0 : 1).roundOut(1);
    double x = Math.floor(shown.left / width) * width;
    double y = Math.floor(shown.top / height) * height;
    List<Rectangle> parts = wrapped(shown.translate(-x, -y), width, height);
    if (parts.size() == 1 && shown.right <= width && shown.bottom <= height) {
      return image(source, parts.get(0), sampling).transformed(placement.translate(x, y));
    }
    return Paint.image(ImageCache.whole(source, parts), sampling, Spread.REPEAT)
        .transformed(placement);
  }

  /** Returns the parts of a texture that an area shows, which starts in its first repeat. */
  private static List<Rectangle> wrapped(Box area, int width, int height) {
    var texture = new Rectangle(width, height);
    int across = (int) Math.min(area.width(), width);
    int down = (int) Math.min(area.height(), height);
    int left = across == width ? 0 : (int) area.left;
    int top = down == height ? 0 : (int) area.top;
    var parts = new ArrayList<Rectangle>();
    for (int y = top; y + down > 0; y -= height) {
      for (int x = left; x + across > 0; x -= width) {
        parts.add(new Rectangle(x, y, across, down).intersection(texture));
      }
    }
    parts.removeIf(Rectangle::isEmpty);
    return parts;
  }
}
