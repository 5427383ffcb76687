package dev.frisket.testing;

import dev.frisket.codec.PngWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;

/** PNG files whose headers need not tell the truth. */
public final class Pngs {
  private Pngs() {}

  /** Returns a transparent square. */
  public static byte[] blank(int side) {
    var out = new ByteArrayOutputStream();
    try {
      var png = new PngWriter(out, side, side);
      int[] row = new int[side];
      for (int y = 0; y < side; y++) {
        png.writeRows(row, 1);
      }
      png.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Returns a file with another side in its header. */
  public static byte[] claiming(int side, byte[] png) {
    return ByteBuffer.wrap(png.clone()).putInt(16, side).putInt(20, side).array();
  }

  /** Returns an image element that embeds a file. */
  public static String element(byte[] png) {
    return "<image href='data:;base64," + Base64.getEncoder().encodeToString(png) + "'/>";
  }
}
