package dev.frisket.bench.contender;

import dev.frisket.bench.NullDriver;
import dev.frisket.bench.scene.Scene;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Pixels;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.render.plain.PlainRenderer;
import java.util.ArrayList;
import java.util.List;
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

  /**
   * In pixels: what the rasterizer rounds vertices to. An upright edge this near a column of
   * samples takes all or none of them, so sampled frames may match a picture moved by so much.
   */
  private static final double SUBPIXEL_STEP = 1.0 / 256;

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
      var pictures = new ArrayList<>(List.of(drawMoved(plain, drawing, 0)));
      if (!antialias.equals(Antialias.ANALYTIC)) {
        pictures.add(drawMoved(plain, drawing, -SUBPIXEL_STEP));
        pictures.add(drawMoved(plain, drawing, SUBPIXEL_STEP));
      }
      compare(fast, pictures);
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

  private static Pixels drawMoved(Surface plain, Consumer<Canvas> drawing, double by) {
    plain.clear(Scene.BACKGROUND);
    plain.draw(
        canvas -> {
          canvas.translate(by, by);
          drawing.accept(canvas);
        });
    return plain.readPixels();
  }

  /** Requires each block to be like that of one of the plain pictures. */
  private static void compare(Pixels fast, List<Pixels> plain) {
    for (int y = 0; y < fast.height(); y += BLOCK) {
      for (int x = 0; x < fast.width(); x += BLOCK) {
        int levels = Integer.MAX_VALUE;
        for (int i = 0; i < plain.size() && levels > TOLERANCE; i++) {
          levels = Math.min(levels, difference(fast, plain.get(i), x, y));
        }
        if (levels > TOLERANCE) {
          throw new WrongPicture(
              "the frame differs from the plain route's by %d levels at %d, %d"
                  .formatted(levels, x, y));
        }
      }
    }
  }

  private static int difference(Pixels one, Pixels other, int x, int y) {
    int most = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      most = Math.max(most, Math.abs(sum(one, x, y, shift) - sum(other, x, y, shift)));
    }
    return most / (BLOCK * BLOCK);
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
