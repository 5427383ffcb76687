package dev.frisket.awt.imageio;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/** Converts colours with the JDK's colour management. */
final class Profiles {
  /** Colours are converted so many at a time, so that the image is not held twice. */
  private static final int RUN = 1 << 14;

  private Profiles() {}

  static void toSrgb(byte[] encoded, int[] colors) {
    try {
      ICC_Profile profile = ICC_Profile.getInstance(encoded);
      ICC_Profile[] ends = {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)};
      var conversion = new ColorConvertOp(ends, null);
      for (int start = 0; start < colors.length; start += RUN) {
        convert(conversion, profile.getNumComponents(), colors, start);
      }
    } catch (IllegalArgumentException | CMMException damaged) {
      // As in a browser, the colours then count as sRGB.
    }
  }

  private static void convert(ColorConvertOp conversion, int channels, int[] colors, int start) {
    int count = Math.min(RUN, colors.length - start);
    byte[] samples = new byte[count * channels];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (byte) (colors[start + i / channels] >> (16 - 8 * (i % channels)));
    }
    WritableRaster from = row(count, channels);
    from.setDataElements(0, 0, count, 1, samples);
    byte[] rgb =
        (byte[]) conversion.filter(from, row(count, 3)).getDataElements(0, 0, count, 1, null);
    for (int i = 0; i < count; i++) {
      int color = (rgb[3 * i] & 255) << 16 | (rgb[3 * i + 1] & 255) << 8 | (rgb[3 * i + 2] & 255);
      colors[start + i] = (colors[start + i] & 0xFF000000) | color;
    }
  }

  private static WritableRaster row(int count, int channels) {
    return Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, count, 1, channels, null);
  }
}
