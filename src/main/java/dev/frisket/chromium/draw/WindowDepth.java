package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_DEPTH;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_RANGE;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE;
import static org.lwjgl.opengl.GL33C.GL_GEQUAL;
import static org.lwjgl.opengl.GL33C.GL_GREATER;
import static org.lwjgl.opengl.GL33C.GL_LEQUAL;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_SUBPIXEL_BITS;
import static org.lwjgl.opengl.GL33C.GL_UPPER_LEFT;
import static org.lwjgl.opengl.GL33C.glGetDoublev;
import static org.lwjgl.opengl.GL33C.glGetFramebufferAttachmentParameteri;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL45C.GL_CLIP_DEPTH_MODE;
import static org.lwjgl.opengl.GL45C.GL_CLIP_ORIGIN;
import static org.lwjgl.opengl.GL45C.GL_ZERO_TO_ONE;

import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Finds a plane's depth as a linear function of the window position; see {@code plane-depth.frag}.
 */
final class WindowDepth {
  /** What to add to a depth, in the terms of {@code glPolygonOffset}. */
  record Offset(double factor, double units) {
    static final Offset ZERO = new Offset(0, 0);
  }

  /** The spacing of floats just below 1, which no deeper buffer improves on. */
  private static final int FLOAT_BITS = 24;

  /** How many of those steps a rasterized depth may be off by. */
  private static final double ROUNDING_STEPS = 8;

  private final GLCapabilities driver = GL.getCapabilities();

  /** How many pixels the rasterizer may move a vertex, and with it the depths of its triangles. */
  private final double snapping = Math.scalb(1.0, -Math.min(glGetInteger(GL_SUBPIXEL_BITS), 7));

  private final double[] range = new double[2];
  private final Matrix3d axes = new Matrix3d();
  private final Vector3d slopes = new Vector3d();
  private double halfWidth;
  private double halfHeight;
  private double centerX;
  private double centerY;
  private double depthScale;
  private double depthBias;
  private double unit;

  /** How many pixels from a sample its depth may be taken. */
  private double sampleError;

  /** Reads how the caller's clip space maps to the window. */
  void read(int[] viewport) {
    boolean controlled = driver.glClipControl != 0;
    boolean flipped = controlled && glGetInteger(GL_CLIP_ORIGIN) == GL_UPPER_LEFT;
    boolean fromZero = controlled && glGetInteger(GL_CLIP_DEPTH_MODE) == GL_ZERO_TO_ONE;
    glGetDoublev(GL_DEPTH_RANGE, range);
    halfWidth = viewport[2] / 2.0;
    halfHeight = viewport[3] / (flipped ? -2.0 : 2.0);
    centerX = viewport[0] + viewport[2] / 2.0;
    centerY = viewport[1] + viewport[3] / 2.0;
    depthScale = (range[1] - range[0]) / (fromZero ? 1 : 2);
    depthBias = fromZero ? range[0] : (range[0] + range[1]) / 2;
    unit = Math.scalb(1.0, -Math.min(depthBits(), FLOAT_BITS));
    sampleError = driver.GL_ARB_sample_shading || glGetInteger(GL_SAMPLES) <= 1 ? 0 : 1;
  }

  /**
   * Returns the stencil step's offset: the caller's, and as much again as the rasterizer may have
   * erred by in what lies in the same plane. With no offset, that goes the way in which a function
   * treats equal depths.
   */
  Offset allowingForRounding(Offset given, int function) {
    double tie =
        switch (function) {
          case GL_LEQUAL, GL_GREATER -> -1;
          case GL_LESS, GL_GEQUAL -> 1;
          default -> 0;
        };
    double way =
        given.factor != 0
            ? Math.signum(given.factor)
            : given.units != 0 ? Math.signum(given.units) : tie;
    double rounding = 1 + Math.scalb(ROUNDING_STEPS, -FLOAT_BITS) / unit;
    return new Offset(
        given.factor + way * (2 * snapping + sampleError), given.units + way * rounding);
  }

  /** Puts the a, b and c of a plane's depth, ax + by + c. */
  void write(Plane clip, Offset offset, Records out) {
    // Each of the plane's three vectors has the same z = slopes . (x, y, w).
    axes.set(
        clip.xAxis.x,
        clip.yAxis.x,
        clip.origin.x,
        clip.xAxis.y,
        clip.yAxis.y,
        clip.origin.y,
        clip.xAxis.w,
        clip.yAxis.w,
        clip.origin.w);
    axes.invert().transform(slopes.set(clip.xAxis.z, clip.yAxis.z, clip.origin.z));
    double a = depthScale * slopes.x / halfWidth;
    double b = depthScale * slopes.y / halfHeight;
    double c = depthBias + depthScale * slopes.z - a * centerX - b * centerY;
    out.put(a, b, c + offset.factor * Math.max(Math.abs(a), Math.abs(b)) + offset.units * unit, 0);
  }

  private static int depthBits() {
    int attachment =
        glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING) == 0 ? GL_DEPTH : GL_DEPTH_ATTACHMENT;
    return describe(attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == GL_NONE
        ? FLOAT_BITS
        : describe(attachment, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE);
  }

  private static int describe(int attachment, int pname) {
    return glGetFramebufferAttachmentParameteri(GL_DRAW_FRAMEBUFFER, attachment, pname);
  }
}
