package dev.frisket.render;

import dev.frisket.canvas.Pixels;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.GlErrors;
import dev.frisket.gl.device.LlvmpipeScenes;
import dev.frisket.gl.device.Target;

/** Copies a target to main memory. */
final class Readback {
  private Readback() {}

  static Pixels read(Target target) {
    int width = target.width();
    int height = target.height();
    int[] colors = new int[width * height];
    target.resolve();
    target.bindForReading();
    LlvmpipeScenes.finish();
    Dialect.readArgb(width, height, colors);
    GlErrors.checkResults();
    for (int i = 0; i < colors.length; i++) {
      colors[i] = straight(colors[i]);
    }
    return Pixels.of(width, height, colors);
  }

  private static int straight(int color) {
    int alpha = color >>> 24;
    if (alpha == 255 || alpha == 0) {
      return alpha == 0 ? 0 : color;
    }
    return alpha << 24
        | divide(color >> 16 & 255, alpha) << 16
        | divide(color >> 8 & 255, alpha) << 8
        | divide(color & 255, alpha);
  }

  private static int divide(int channel, int alpha) {
    return Math.min(255, (channel * 255 + alpha / 2) / alpha);
  }
}
