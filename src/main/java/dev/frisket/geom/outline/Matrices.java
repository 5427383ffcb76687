package dev.frisket.geom.outline;

import org.joml.Matrix3dc;

/** What kind a transform is, and how much it enlarges. */
public final class Matrices {
  private Matrices() {}

  /** Returns whether a transform has no perspective. */
  public static boolean isAffine(Matrix3dc m) {
    return m.m02() == 0 && m.m12() == 0 && m.m22() == 1;
  }

  /** Returns whether a transform maps every upright rectangle onto one. */
  public static boolean keepsUpright(Matrix3dc m) {
    return isAffine(m) && ((m.m01() == 0 && m.m10() == 0) || (m.m00() == 0 && m.m11() == 0));
  }

  /** Returns the most that an affine transform stretches any line. */
  public static double stretch(Matrix3dc m) {
    return stretch(m.m00(), m.m01(), m.m10(), m.m11());
  }

  /** Returns the least that an affine transform stretches any line. */
  public static double leastStretch(Matrix3dc m) {
    return Math.abs(m.m00() * m.m11() - m.m01() * m.m10()) / stretch(m);
  }

  /** Returns the least that a transform stretches a short line at a point; 0 behind the eye. */
  public static double leastStretchAt(Matrix3dc m, double x, double y) {
    double w = m.m02() * x + m.m12() * y + m.m22();
    return w > 0 ? Math.abs(m.determinant()) / (w * w * w) / stretchAt(m, x, y) : 0;
  }

  /** Returns the greater singular value of a 2 x 2 matrix. */
  public static double stretch(double a, double b, double c, double d) {
    double turning = Math.sqrt((a + d) * (a + d) + (b - c) * (b - c));
    double mirroring = Math.sqrt((a - d) * (a - d) + (b + c) * (b + c));
    return (turning + mirroring) / 2;
  }

  /** Returns the most that a transform stretches a short line at a point. */
  public static double stretchAt(Matrix3dc m, double x, double y) {
    double w = m.m02() * x + m.m12() * y + m.m22();
    double mappedX = (m.m00() * x + m.m10() * y + m.m20()) / w;
    double mappedY = (m.m01() * x + m.m11() * y + m.m21()) / w;
    return stretch(
            m.m00() - mappedX * m.m02(),
            m.m01() - mappedY * m.m02(),
            m.m10() - mappedX * m.m12(),
            m.m11() - mappedY * m.m12())
        / Math.abs(w);
  }

  /**
   * Returns a bound on how much a transform stretches within a box; infinity if it passes the eye.
   */
  public static double stretchOver(Matrix3dc m, Box box) {
    double greatest = 0;
    double leastW = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      double x = corner % 2 == 0 ? box.left : box.right;
      double y = corner < 2 ? box.top : box.bottom;
      double w = m.m02() * x + m.m12() * y + m.m22();
      // The stretch times w is convex on screen, and so is greatest at a corner.
      greatest = Math.max(greatest, stretchAt(m, x, y) * w);
      leastW = Math.min(leastW, w);
    }
    return leastW > 0 ? greatest / leastW : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns a scale's band: the exponent of the first power of two that is not below it. A hair
   * over still counts, so that rounding in a rotation does not change the band.
   */
  public static int band(double scale) {
    return Math.getExponent(scale * (1 - 1e-6)) + 1;
  }
}
