package dev.frisket.awt;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Matrices;
import java.awt.AWTException;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsDevice;
import java.awt.ImageCapabilities;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.ColorModel;
import java.awt.image.VolatileImage;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/**
 * Java2D's device space on a canvas: the surface's pixels, counted from the one at the canvas's
 * origin. A client that sizes its own buffers by the transform then makes them as sharp as the
 * surface.
 */
final class Device {
  /** Java2D keeps clips in ints, so an origin further off than this stays in the transform. */
  private static final double MAX_ORIGIN = 1 << 20;

  final Canvas canvas;
  final Matrix3x2dc fromCanvas;
  final Matrix3x2dc toCanvas;

  /** Whether the pixels are those that will be seen, unlike a picture's, which may be scaled. */
  final boolean hasFinalPixels;

  /** False under a singular transform, where nothing shows. */
  final boolean usable;

  Device(Canvas canvas) {
    this.canvas = canvas;
    Matrix3d m = canvas.currentTransform();
    boolean affine = Matrices.isAffine(m);
    // In perspective there is no one grid, so the canvas's units stand in for pixels.
    fromCanvas =
        affine
            ? new Matrix3x2d(m.m00, m.m01, m.m10, m.m11, remainder(m.m20), remainder(m.m21))
            : new Matrix3x2d();
    toCanvas = fromCanvas.invert(new Matrix3x2d());
    usable = toCanvas.isFinite();
    hasFinalPixels = affine && ((Recorder) canvas).hasFinalPixels();
  }

  /** Returns bounds around what the canvas's own clip lets show. */
  Rect bounds() {
    return canvas.clipBounds().transformed(fromCanvas);
  }

  /** Returns an image's configuration with this device's scale, as a HiDPI screen's has. */
  GraphicsConfiguration configuration(GraphicsConfiguration image) {
    return new ScaledConfiguration(
        image,
        Math.hypot(fromCanvas.m00(), fromCanvas.m01()),
        Math.hypot(fromCanvas.m10(), fromCanvas.m11()));
  }

  private static double remainder(double origin) {
    return Math.abs(origin) > MAX_ORIGIN ? origin : origin - Math.rint(origin);
  }

  private static final class ScaledConfiguration extends GraphicsConfiguration {
    private final GraphicsConfiguration image;
    private final double scaleX;
    private final double scaleY;

    ScaledConfiguration(GraphicsConfiguration image, double scaleX, double scaleY) {
      this.image = image;
      this.scaleX = scaleX;
      this.scaleY = scaleY;
    }

    @Override
    public AffineTransform getDefaultTransform() {
      return AffineTransform.getScaleInstance(scaleX, scaleY);
    }

    @Override
    public AffineTransform getNormalizingTransform() {
      return image.getNormalizingTransform();
    }

    @Override
    public GraphicsDevice getDevice() {
      return image.getDevice();
    }

    @Override
    public ColorModel getColorModel() {
      return image.getColorModel();
    }

    @Override
    public ColorModel getColorModel(int transparency) {
      return image.getColorModel(transparency);
    }

    /** The JDK can make one only for a configuration of its own. */
    @Override
    public VolatileImage createCompatibleVolatileImage(
        int width, int height, ImageCapabilities capabilities, int transparency)
        throws AWTException {
      return image.createCompatibleVolatileImage(width, height, capabilities, transparency);
    }

    @Override
    public Rectangle getBounds() {
      return image.getBounds();
    }
  }
}
