package dev.frisket.bench.contender;

import dev.frisket.bench.NullDriver;
import dev.frisket.bench.scene.Scene;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Pixels;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.render.plain.PlainRenderer;
import java.util.function.Consumer;

/** Holds a benchmark's frame against the plain route's, since a wrong picture deserves no time. */
public final class PlainCheck {
  /** The side of the blocks of pixels that are compared, by their mean colour. */
  private static final int BLOCK = 4;

  /**
   * In levels. Sprites, shadows and rounded rectangles approximate, and a sample on an edge may
   * fall either way, but none of that moves the mean of a block so far. One lost black pixel does.
   */
  private static final int TOLERANCE = 12;

  /** Says that a frame is not what the plain route draws. */
  public static final class WrongPicture extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongPicture(String message) {
      super(message);
    }

    /** Returns the same, with the name of the scene. */
    public WrongPicture in(String scene) {
      return new WrongPicture(scene + ": " + getMessage());
    }
  }

  private PlainCheck() {}

  /**
   * Throws unless a surface shows what the plain route makes of a drawing on the background. The
   * null driver leaves no picture to check.
   */
  public static void require(Surface surface, Antialias antialias, Consumer<Canvas> drawing) {
    if (NullDriver.isOn()) {
      return;
    }
    Pixels fast = surface.readPixels();
    try (Renderer renderer = newPlainRenderer();
        Surface plain = renderer.newSurface(surface.width(), surface.height(), antialias)) {
      plain.clear(Scene.BACKGROUND);
      plain.draw(drawing);
      compare(fast, plain.readPixels());
    }
  }

  private static Renderer newPlainRenderer() {
    String before = System.setProperty(PlainRenderer.PROPERTY, "true");
    try {
      return Renderer.create();
    } finally {
      System.getProperties().compute(PlainRenderer.PROPERTY, (key, now) -> before);
    }
  }

  private static void compare(Pixels fast, Pixels plain) {
    for (int y = 0; y < fast.height(); y += BLOCK) {
      for (int x = 0; x < fast.width(); x += BLOCK) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
          int levels = Math.abs(sum(fast, x, y, shift) - sum(plain, x, y, shift)) / (BLOCK * BLOCK);
          if (levels > TOLERANCE) {
            throw new WrongPicture(
                "the frame differs from the plain route's by %d levels at %d, %d"
                    .formatted(levels, x, y));
          }
        }
      }
    }
  }

  private static int sum(Pixels pixels, int left, int top, int shift) {
    int sum = 0;
    for (int y = top; y < Math.min(top + BLOCK, pixels.height()); y++) {
      for (int x = left; x < Math.min(left + BLOCK, pixels.width()); x++) {
        sum += pixels.color(x, y) >> shift & 255;
      }
    }
    return sum;
  }
}
