package dev.frisket.bench.contender;

import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import java.util.Arrays;
import java.util.Set;

/**
 * Draws the pictures that a scene with all its effects is scored against: Skia's on the CPU, larger
 * and averaged, so that no renderer's way with edges and glyphs is favoured.
 */
public final class FullReference implements AutoCloseable {
  private static final int FINENESS = 4;

  private final Scene scene;
  private final SkiaFullContender skia;

  /** Puts a scene in Skia's terms. */
  public FullReference(Scene scene) {
    this.scene = scene;
    skia =
        new SkiaFullContender(
            scene.full(), SkiaTarget.inMemory(scene.width() * FINENESS, scene.height() * FINENESS));
  }

  /** Returns what could not be put in Skia's terms. */
  public Set<String> notes() {
    return skia.notes();
  }

  /** Returns a view as {@code 0xAARRGGBB}, rows from the top. */
  public int[] pixels(View view) {
    skia.frame(
        new View(
            view.scale() * FINENESS, view.x() * FINENESS, view.y() * FINENESS, 0, view.frame()));
    int[] fine = skia.pixels();
    int[] colors = new int[scene.width() * scene.height()];
    Arrays.setAll(colors, i -> mean(fine, i % scene.width(), i / scene.width()));
    return colors;
  }

  @Override
  public void close() {
    skia.close();
  }

  private int mean(int[] fine, int x, int y) {
    int count = FINENESS * FINENESS;
    int color = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 8) {
      int sum = count / 2;
      for (int i = 0; i < count; i++) {
        int row = y * FINENESS + i / FINENESS;
        sum += fine[(row * scene.width() + x) * FINENESS + i % FINENESS] >> shift & 255;
      }
      color |= sum / count << shift;
    }
    return color;
  }
}
