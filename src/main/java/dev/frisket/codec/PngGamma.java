package dev.frisket.codec;

import dev.frisket.color.Srgb;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** Converts to sRGB the colours of a PNG that states its gamma, and perhaps its primaries. */
final class PngGamma {
  /** PNG stores its numbers multiplied by this. */
  private static final double UNIT = 100_000;

  /** The chromaticities of white, red, green and blue. */
  private static final double[] SRGB = {0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};

  /** Linear light needs many more steps than sRGB to tell dark colours apart. */
  private static final int LINEAR_STEPS = 1 << 16;

  private PngGamma() {}

  /** Converts colours in place. A profile or an sRGB chunk overrules the gamma. */
  static void apply(byte[] png, int[] colors) {
    ByteBuffer file = ByteBuffer.wrap(png);
    int gamma = ImageHeader.findChunk(file, "gAMA");
    if (gamma < 0
        || file.getInt(gamma) <= 0
        || ImageHeader.findChunk(file, "sRGB") >= 0
        || ImageHeader.findChunk(file, "iCCP") >= 0) {
      return;
    }
    double exponent = UNIT / file.getInt(gamma);
    Matrix3d primaries = primaries(file);
    // Programs that mean sRGB write a gamma of 1 / 2.2.
    if (Math.abs(exponent - 2.2) > 0.05 || !primaries.equals(new Matrix3d(), 0.01)) {
      convert(colors, exponent, primaries);
    }
  }

  private static void convert(int[] colors, double exponent, Matrix3d primaries) {
    double[] linear = new double[256];
    Arrays.setAll(linear, level -> Math.pow(level / 255.0, exponent));
    var light = new Vector3d();
    for (int i = 0; i < colors.length; i++) {
      int color = colors[i];
      light
          .set(linear[(color >> 16) & 255], linear[(color >> 8) & 255], linear[color & 255])
          .mul(primaries);
      colors[i] =
          (color & 0xFF000000)
              | Encoding.of(light.x) << 16
              | Encoding.of(light.y) << 8
              | Encoding.of(light.z);
    }
  }

  /** Returns the matrix from the file's linear light to that of sRGB, with white kept white. */
  private static Matrix3d primaries(ByteBuffer file) {
    int chunk = ImageHeader.findChunk(file, "cHRM");
    if (chunk < 0 || chunk + 4 * SRGB.length > file.limit()) {
      return new Matrix3d();
    }
    double[] own = new double[SRGB.length];
    Arrays.setAll(own, i -> file.getInt(chunk + 4 * i) / UNIT);
    Matrix3d matrix = toAdaptedCones(SRGB).invert().mul(toAdaptedCones(own));
    return matrix.isFinite() ? matrix : new Matrix3d();
  }

  /** Returns the matrix to the cone responses of Bradford's method, each 1 for white. */
  private static Matrix3d toAdaptedCones(double[] xy) {
    var cones =
        new Matrix3d(0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296);
    Vector3d white = xyz(xy, 0).mul(cones);
    cones.mul(new Matrix3d(xyz(xy, 2), xyz(xy, 4), xyz(xy, 6)));
    Vector3d shares = new Vector3d(white).mul(cones.invert(new Matrix3d()));
    return cones
        .scale(shares.x, shares.y, shares.z)
        .scaleLocal(1 / white.x, 1 / white.y, 1 / white.z);
  }

  private static Vector3d xyz(double[] xy, int at) {
    return new Vector3d(xy[at], xy[at + 1], 1 - xy[at] - xy[at + 1]);
  }

  /** The curve of sRGB, as a table that is made when an image first needs it. */
  private static final class Encoding {
    private static final byte[] LEVELS = new byte[LINEAR_STEPS + 1];

    static {
      for (int i = 0; i < LEVELS.length; i++) {
        LEVELS[i] = (byte) Math.round(255 * Srgb.fromLinear((double) i / LINEAR_STEPS));
      }
    }

    private Encoding() {}

    static int of(double light) {
      return LEVELS[(int) (Math.max(0, Math.min(light, 1)) * LINEAR_STEPS + 0.5)] & 255;
    }
  }
}
