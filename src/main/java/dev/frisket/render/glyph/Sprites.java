package dev.frisket.render.glyph;

import static dev.frisket.gl.device.DataTable.bits;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** The glyphs that wait in one pass, each as the vertex that {@code path.vert} makes a point of. */
public final class Sprites {
  /** In pixels. A swash or a long ligature may be several ems wide. */
  public static final int MAX_SIDE = 48;

  /** A vertex's words: its corner, paint, first sample and steps, window, and image. */
  static final int WORDS = 11;

  static final int PAINT = 2;
  static final int MAPPING = 3;
  static final int WINDOW = 7;
  private static final int PLACE = 9;

  /** Origins and windows are rounded to this part of a pixel, so that all places are alike. */
  private static final double SUBPIXELS = 256;

  /** Every image that a sprite shows. */
  final List<GlyphImage> images = new ArrayList<>();

  private int[] words = new int[0];

  /** For each sprite, the index of its image. */
  private int[] shown = new int[0];

  private int size;
  private Object filling = new Object();
  private long texels;
  private @Nullable Strike strike;
  private double stepX;
  private double stepY;

  /** Creates an empty list. */
  public Sprites() {}

  /** Returns whether an outline under an upright transform is small enough for one point. */
  public static boolean holds(VectorPath outline, Matrix3dc m) {
    Rect b = outline.bounds();
    return Math.abs(m.m00()) * b.width() + Math.abs(m.m10()) * b.height() <= MAX_SIDE
        && Math.abs(m.m01()) * b.width() + Math.abs(m.m11()) * b.height() <= MAX_SIDE;
  }

  /** Sets the size of the glyphs that follow, by a transform that {@link Strike#serves}. */
  public void setSize(GlyphAtlas atlas, Matrix3dc toPixels) {
    strike = atlas.strike(toPixels);
    stepX = strike.stepX(toPixels);
    stepY = strike.stepY(toPixels);
  }

  /**
   * Adds a glyph with its origin at a point.
   *
   * @param window the pixels that it touches, cut to the clip
   */
  public void add(VectorPath outline, double x, double y, Box window) {
    GlyphImage image = Objects.requireNonNull(strike).image(outline);
    if (image.listedBy != filling) {
      image.listedBy = filling;
      image.listedAt = images.size();
      images.add(image);
      texels += (long) image.width * image.height;
    }
    if (size == shown.length) {
      shown = Arrays.copyOf(shown, 2 * size + 64);
      words = Arrays.copyOf(words, shown.length * WORDS);
    }
    int left = (int) window.left;
    int top = (int) window.top;
    int at = size * WORDS;
    words[at] = bits(left);
    words[at + 1] = bits(top);
    words[at + MAPPING] = bits(round(left - x) * stepX - image.left);
    words[at + MAPPING + 1] = bits(round(top - y) * stepY - image.top);
    words[at + MAPPING + 2] = bits(stepX);
    words[at + MAPPING + 3] = bits(stepY);
    words[at + WINDOW] = pack(window.left - left, window.top - top);
    words[at + WINDOW + 1] = pack(window.right - left, window.bottom - top);
    shown[size++] = image.listedAt;
  }

  /** Returns the number of glyphs. */
  public int size() {
    return size;
  }

  /** Returns whether the atlas might not hold the images of more glyphs at once. */
  public boolean isFull() {
    return texels >= GlyphAtlas.CAPACITY;
  }

  /** Empties the list. */
  public void clear() {
    if (strike != null) {
      strike = null;
      images.clear();
      filling = new Object();
      size = 0;
      texels = 0;
    }
  }

  /** Writes a range of vertices with their paint, once the atlas has loaded the images. */
  public void write(int from, int to, int paint, IntBuffer out, int firstVertex) {
    for (int i = from; i < to; i++) {
      GlyphImage image = images.get(shown[i]);
      words[i * WORDS + PAINT] = paint;
      words[i * WORDS + PLACE] = image.atlasY << 16 | image.atlasX;
      words[i * WORDS + PLACE + 1] = image.width / GlyphImage.SAMPLES;
    }
    out.put(firstVertex * WORDS, words, from * WORDS, (to - from) * WORDS);
  }

  private static double round(double pixels) {
    return Math.rint(pixels * SUBPIXELS) / SUBPIXELS;
  }

  private static int pack(double x, double y) {
    return (int) (y * SUBPIXELS + 0.5) << 16 | (int) (x * SUBPIXELS + 0.5);
  }
}
