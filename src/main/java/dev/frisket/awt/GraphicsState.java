package dev.frisket.awt;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Matrices;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.joml.Matrix3d;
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
  private static final Matrix3x2dc IDENTITY = new Matrix3x2d();

  final Canvas canvas;

  /** Holds the settings, so that they behave just as Java2D's do. Nothing is drawn on it. */
  final Graphics2D settings;

  /** Shared with the copies that {@code create} makes. */
  final Markers markers;

  private Composites.Blend blend = Composites.Blend.NORMAL;

  /** From the graphics' device space, which is the canvas's, to pixels. */
  private final PixelGrid device;

  // Worked out from the settings when they are first needed.
  private @Nullable PixelGrid grid;
  private Matrix3x2dc toDevice = IDENTITY;
  private @Nullable Clip clip;
  private @Nullable Graphics2D fontSettings;

  private final Matrix3x2d placement = new Matrix3x2d();
  private int revision;
  private boolean disposed;

  /** A clip in device space, where null is none. */
  private record Clip(@Nullable VectorPath path, boolean rectangle) {
    boolean isEmpty() {
      return path != null && path.bounds().isEmpty();
    }
  }

  GraphicsState(Canvas canvas) {
    this.canvas = canvas;
    markers = new Markers();
    Matrix3d m = canvas.currentTransform();
    // In perspective there is no one grid, so the canvas's units stand in for pixels.
    device =
        new PixelGrid(
            Matrices.isAffine(m)
                ? new Matrix3x2d(m.m00, m.m01, m.m10, m.m11, m.m20, m.m21)
                : IDENTITY);
    settings = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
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
    toDevice = other.toDevice;
    clip = other.clip;
    disposed = other.disposed;
  }

  void transformChanged() {
    revision++;
    grid = null;
    fontSettings = null;
  }

  void clipChanged() {
    revision++;
    clip = null;
  }

  void hintsChanged() {
    revision++;
    fontSettings = null;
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

  /** Returns whether a drawing could show. The methods that draw may be called only if so. */
  boolean canDraw() {
    return !disposed && grid().isUsable() && !clip().isEmpty();
  }

  PixelGrid grid() {
    if (grid == null) {
      toDevice = PixelGrid.matrix(settings.getTransform());
      grid = new PixelGrid(device.toPixels.mul(toDevice, new Matrix3x2d()));
    }
    return grid;
  }

  /** Returns Java2D's view of fonts at the size that they have in pixels. */
  Graphics2D fontSettings() {
    if (fontSettings == null) {
      fontSettings = (Graphics2D) settings.create();
      fontSettings.setTransform(PixelGrid.transform(grid().toPixels));
    }
    return fontSettings;
  }

  /** Returns bounds in device space around all that can show. */
  Rect visibleBounds() {
    VectorPath path = clip().path;
    return path == null ? canvas.clipBounds() : path.bounds().intersection(canvas.clipBounds());
  }

  boolean isAntialiased() {
    return has(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  boolean isNormalizing() {
    return !has(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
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
    begin(smooth);
    canvas.fill(path, faded(paint));
    canvas.restore();
  }

  void stroke(VectorPath path, Stroke stroke, Paint paint, boolean smooth) {
    begin(smooth);
    canvas.stroke(path, stroke, faded(paint));
    canvas.restore();
  }

  /** After {@link #begin}, fills a small outline that recurs, with its origin at a point. */
  void fillGlyph(VectorPath outline, double x, double y, Paint paint) {
    ((Recorder) canvas).fillGlyph(outline, placement.translation(x, y), (PaintImpl) paint);
  }

  Paint faded(Paint paint) {
    return blend.opacity() == 1 ? paint : paint.faded(blend.opacity());
  }

  /** Saves the canvas, and gives it the clip, the transform and the blend mode. */
  void begin(boolean smooth) {
    canvas.save();
    Clip current = clip();
    if (current.path != null) {
      canvas.setSmooth(!current.rectangle && isAntialiased());
      canvas.clip(current.path);
    }
    if (!toDevice.equals(IDENTITY)) {
      canvas.transform(toDevice);
    }
    if (!smooth) {
      Vector2d hair = grid().tieBreak();
      canvas.translate(hair.x, hair.y);
    }
    if (blend.mode() != BlendMode.NORMAL) {
      canvas.setBlendMode(blend.mode());
    }
    canvas.setSmooth(smooth);
  }

  private Clip clip() {
    if (clip == null) {
      AffineTransform transform = settings.getTransform();
      settings.setTransform(new AffineTransform());
      clip = toClip(settings.getClip());
      settings.setTransform(transform);
    }
    return clip;
  }

  private Clip toClip(@Nullable Shape shape) {
    if (shape == null) {
      return new Clip(null, false);
    }
    VectorPath path = AwtConversions.toPath(shape);
    if (shape instanceof Rectangle2D && device.upright && device.isUsable()) {
      return new Clip(VectorPath.rect(device.snap(path.bounds(), PixelGrid.Snap.TO_EDGE)), true);
    }
    Vector2d hair = device.isUsable() ? device.tieBreak() : new Vector2d();
    return new Clip(path.transformed(new Matrix3x2d().translate(hair.x, hair.y)), false);
  }
}
