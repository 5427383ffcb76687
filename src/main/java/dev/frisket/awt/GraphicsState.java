package dev.frisket.awt;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.canvas.recording.Stamps;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Stroker;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one graphics, and what they mean on the canvas. They are put on the canvas for
 * each drawing and taken off again, so any number of graphics, and the canvas's own user, can take
 * turns.
 */
final class GraphicsState {
  /** Java2D's thinnest anti-aliased line, in pixels. */
  private static final double MIN_SMOOTH_WIDTH = 0.125;

  /** How far outside its bounds the breaking of ties can take a hard shape, in pixels. */
  private static final double TIE_MARGIN = 1.0 / 64;

  private static final Matrix3x2dc IDENTITY = new Matrix3x2d();
  private static final PixelGrid PIXELS = new PixelGrid(IDENTITY, true);
  private static final PixelGrid SCALABLE = new PixelGrid(IDENTITY, false);
  private static final Paint BLACK = Paint.color(0xFF000000);

  final Canvas canvas;
  final Device device;

  /** Holds the settings, so that they behave just as Java2D's do. Nothing is drawn on it. */
  final Graphics2D settings;

  /** Shared with the copies that {@code create} makes. */
  final Markers markers;

  private Composites.Blend blend = Composites.Blend.NORMAL;

  // Worked out from the settings when they are first needed.
  private @Nullable PixelGrid grid;
  private @Nullable DeviceClip clip = DeviceClip.NONE;

  private final Matrix3x2d placement = new Matrix3x2d();
  private int revision;
  private boolean disposed;

  /** Whether strokes were being normalised when the clip was set. */
  private boolean clipNormalized;

  /** The canvas's saves that {@link #end} has to restore. */
  private int saves;

  GraphicsState(Canvas canvas) {
    this.canvas = canvas;
    markers = new Markers();
    device = new Device(canvas);
    settings = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
    settings.setTransform(PixelGrid.transform(device.fromCanvas));
    settings.setColor(Color.BLACK);
    settings.setBackground(Color.WHITE);
  }

  GraphicsState(GraphicsState other) {
    canvas = other.canvas;
    markers = other.markers;
    device = other.device;
    settings = (Graphics2D) other.settings.create();
    blend = other.blend;
    grid = other.grid;
    clipNormalized = other.clipNormalized;
    clip = other.clip;
    disposed = other.disposed;
  }

  void transformChanged() {
    revision++;
    grid = null;
  }

  void clipChanged() {
    revision++;
    clip = null;
    clipNormalized = isNormalizing();
  }

  void hintsChanged() {
    revision++;
    grid = null;
  }

  Composites.Blend blend() {
    return blend;
  }

  void setBlend(Composites.Blend blend) {
    revision += blend.equals(this.blend) ? 0 : 1;
    this.blend = blend;
  }

  /** Returns a number that changes with the transform, the clip, the hints and the blend. */
  int revision() {
    return revision;
  }

  void dispose() {
    disposed = true;
  }

  /** Returns whether a drawing in user space could show. Only then may one be made. */
  boolean canDraw() {
    return canDrawOnDevice() && grid().isUsable();
  }

  /** Returns the same for a drawing in device space, which a singular transform does not stop. */
  boolean canDrawOnDevice() {
    return !disposed && device.usable && !clip().isEmpty();
  }

  /** Returns the pixels as seen from user space. */
  PixelGrid grid() {
    if (grid == null) {
      boolean scalable =
          !device.hasFinalPixels
              && !isNormalizing()
              && has(
                  RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      grid = new PixelGrid(PixelGrid.matrix(settings.getTransform()), !scalable);
    }
    return grid;
  }

  /** Returns the pixels as seen from device space. */
  PixelGrid pixels() {
    return grid().snaps ? PIXELS : SCALABLE;
  }

  DeviceClip clip() {
    if (clip == null) {
      AffineTransform transform = settings.getTransform();
      settings.setTransform(new AffineTransform());
      Shape shape = settings.getClip();
      settings.setTransform(transform);
      clip = shape == null ? DeviceClip.NONE : DeviceClip.of(shape, pixels(), clipNormalized);
    }
    return clip;
  }

  /** Returns bounds in device space around all that can show. */
  Rect visibleBounds() {
    return clip().limit(device.bounds());
  }

  boolean isXor() {
    return blend.xorColor() != null;
  }

  boolean isAntialiased() {
    return !isXor() && has(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  boolean isNormalizing() {
    return !has(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Returns the width of Java2D's thinnest line, in pixels. */
  double minPenWidth() {
    return isAntialiased() ? MIN_SMOOTH_WIDTH : 1;
  }

  /**
   * Returns whether Java2D would store one colour in whole pixels, with no blending. It has its own
   * loops for that, which round otherwise than the rest.
   */
  boolean storesPixels() {
    if (isAntialiased() || !grid().snaps || !(settings.getPaint() instanceof Color color)) {
      return false;
    }
    boolean replaces =
        switch (blend.mode()) {
          case CLEAR, SOURCE -> true;
          case NORMAL -> color.getAlpha() == 255 && blend.opacity() == 1;
          default -> false;
        };
    return isXor() || (replaces && clip().rectangular());
  }

  Sampling sampling() {
    Object hint = settings.getRenderingHint(RenderingHints.KEY_INTERPOLATION);
    if (hint == null) {
      boolean best = has(RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_QUALITY);
      return best ? Sampling.LINEAR : Sampling.NEAREST;
    }
    if (hint.equals(RenderingHints.VALUE_INTERPOLATION_BICUBIC)) {
      return Sampling.BICUBIC;
    }
    return hint.equals(RenderingHints.VALUE_INTERPOLATION_BILINEAR)
        ? Sampling.LINEAR
        : Sampling.NEAREST;
  }

  boolean has(RenderingHints.Key key, Object value) {
    return value.equals(settings.getRenderingHint(key));
  }

  void fill(VectorPath path, Paint paint, boolean smooth) {
    begin(path.bounds(), smooth);
    canvas.fill(path, faded(paint));
    end();
  }

  void stroke(VectorPath path, Stroke stroke, Paint paint, boolean smooth) {
    begin(new Box().set(path.bounds()).pad(Stroker.reach(stroke)).toRect(), smooth);
    canvas.stroke(path, stroke, faded(paint));
    end();
  }

  /** Fills a path of device space with a paint of that space. It breaks no ties. */
  void fillOnDevice(VectorPath path, Paint paint, boolean smooth) {
    beginOnDevice(path.bounds(), smooth, isPlainColor(paint));
    canvas.fill(path, faded(paint));
    end();
  }

  /** Fills whole pixels. They have no soft edges, and smooth rectangles are the cheaper to draw. */
  void fillPixels(Rect pixels, Paint paint) {
    Rect shown = clip().rectangular() ? clip().limit(pixels) : pixels;
    if (!shown.isEmpty()) {
      fillOnDevice(VectorPath.rect(shown), paint, true);
    }
  }

  /** After {@link #begin}, fills a small outline that recurs, with its origin at a point. */
  void fillGlyph(VectorPath outline, double x, double y, Paint paint) {
    ((Recorder) canvas).fillGlyph(outline, placement.translation(x, y), (PaintImpl) paint);
  }

  /** After {@link #begin}, opens a command of smooth stamps, unless the blend mode has none. */
  @Nullable Stamps beginStamps(Box area, int color) {
    return isXor() ? null : ((Recorder) canvas).beginStamps(area, color, blend.opacity());
  }

  Paint faded(Paint paint) {
    if (isXor() && isPlainColor(paint)) {
      return BLACK;
    }
    return blend.opacity() == 1 ? paint : paint.faded(blend.opacity());
  }

  /**
   * Saves the canvas, and gives it the clip, the transform and the blend, until {@link #end}.
   *
   * @param bounds around the drawing, in user space
   */
  void begin(Rect bounds, boolean smooth) {
    Matrix3x2dc toPixels = grid().toPixels;
    Box area = new Box().set(bounds.transformed(toPixels)).pad(smooth ? 0 : TIE_MARGIN);
    beginOnDevice(area.toRect(), smooth, settings.getPaint() instanceof Color);
    if (!toPixels.equals(IDENTITY)) {
      canvas.transform(toPixels);
    }
    if (!smooth) {
      Vector2d hair = grid().tieBreak();
      canvas.translate(hair.x, hair.y);
    }
  }

  /** Like {@link #begin}, for a drawing in device space. */
  void beginOnDevice(Rect bounds, boolean smooth, boolean plainColor) {
    canvas.save();
    saves = 1;
    if (!device.toCanvas.equals(IDENTITY)) {
      canvas.transform(device.toCanvas);
    }
    DeviceClip current = clip();
    Integer xorColor = blend.xorColor();
    if (xorColor != null) {
      saves +=
          plainColor
              ? XorMode.beginFlipping(
                  canvas, current.limit(bounds), xorColor ^ settings.getColor().getRGB())
              : XorMode.beginSubtracting(canvas, xorColor);
    }
    // Swing clips each cell of a table. Drawings that need no clip can share a batch.
    if (current.path() != null && !current.contains(bounds)) {
      canvas.setSmooth(current.curved() && isAntialiased());
      canvas.clip(current.path());
    }
    if (blend.mode() != BlendMode.NORMAL) {
      canvas.setBlendMode(blend.mode());
    }
    canvas.setSmooth(smooth);
  }

  void end() {
    for (; saves > 0; saves--) {
      canvas.restore();
    }
  }

  private boolean isPlainColor(Paint paint) {
    return ((PaintImpl) paint).source() instanceof PaintSource.Solid
        && settings.getPaint() instanceof Color;
  }
}
