package dev.frisket;

import dev.frisket.canvas.Pixels;
import dev.frisket.convert.Documents;
import dev.frisket.convert.RenderThread;
import dev.frisket.convert.Tiling;
import dev.frisket.gl.GlUnavailableException;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/**
 * Turns SVG into PNG or pixels in one call, with nothing to set up or close.
 *
 * <pre>{@code
 * byte[] png = Frisket.toPng(Path.of("logo.svg"));
 * byte[] thumbnail = Frisket.toPng(upload, RenderOptions.defaults().withWidth(256));
 * }</pre>
 *
 * <p>Any number of threads may call at once. Each loads and encodes for itself, and they take turns
 * on one daemon thread that has an OpenGL context of its own, so a caller's context is left alone.
 * That context opens at the first call, and closes after a minute with none.
 *
 * <p>The methods that load a document themselves allow it 8192 x 8192 pixels. A loaded one keeps
 * the {@link SvgLimit}s that it was loaded with. A picture that is larger than the driver allows is
 * drawn in tiles.
 *
 * <p>Every method throws
 *
 * <ul>
 *   <li>{@link SvgException} if the input cannot be read, is not well-formed, has no size or is
 *       over a limit;
 *   <li>{@link IllegalArgumentException} if a path or an image in it is too large to draw;
 *   <li>{@link GlUnavailableException} if there is no OpenGL 3.3 driver;
 *   <li>{@link CancellationException} if the calling thread is interrupted, which it then stays.
 * </ul>
 */
public final class Frisket {
  private static final RenderThread THREAD = RenderThread.SHARED;

  /** The picture is held in memory, and a document of a few bytes can ask for gigabytes. */
  private static final SvgOptions BOUNDED =
      SvgOptions.defaults().withLimit(SvgLimit.OUTPUT_PIXELS, 8192 * 8192);

  private Frisket() {}

  /** Returns a PNG of a file, at its own size. Its links may reach the files under its folder. */
  public static byte[] toPng(Path file) {
    return toPng(file, RenderOptions.defaults());
  }

  /** Returns a PNG of a file, with options. */
  public static byte[] toPng(Path file, RenderOptions options) {
    return toPng(load(file), options);
  }

  /** Returns a PNG of the bytes of a file, at its own size. Its links reach no other file. */
  public static byte[] toPng(byte[] svg) {
    return toPng(svg, RenderOptions.defaults());
  }

  /** Returns a PNG of the bytes of a file, with options. */
  public static byte[] toPng(byte[] svg, RenderOptions options) {
    return toPng(Svg.load(svg, BOUNDED), options);
  }

  /** Returns a PNG of a loaded document, at its own size. */
  public static byte[] toPng(Svg svg) {
    return toPng(svg, RenderOptions.defaults());
  }

  /** Returns a PNG of a loaded document, with options. */
  public static byte[] toPng(Svg svg, RenderOptions options) {
    Tiling tiling = tiling(svg, options);
    var png = new ByteArrayOutputStream();
    try {
      tiling.writePng(tiles(tiling, options), png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  /** Returns the pixels of a file, at its own size. Its links may reach those under its folder. */
  public static Pixels toPixels(Path file) {
    return toPixels(file, RenderOptions.defaults());
  }

  /** Returns the pixels of a file, with options. */
  public static Pixels toPixels(Path file, RenderOptions options) {
    return toPixels(load(file), options);
  }

  /** Returns the pixels of the bytes of a file, at its own size. Its links reach no other file. */
  public static Pixels toPixels(byte[] svg) {
    return toPixels(svg, RenderOptions.defaults());
  }

  /** Returns the pixels of the bytes of a file, with options. */
  public static Pixels toPixels(byte[] svg, RenderOptions options) {
    return toPixels(Svg.load(svg, BOUNDED), options);
  }

  /** Returns the pixels of a loaded document, at its own size. */
  public static Pixels toPixels(Svg svg) {
    return toPixels(svg, RenderOptions.defaults());
  }

  /**
   * Returns the pixels of a loaded document, with options.
   *
   * @throws IllegalArgumentException if they are more than an array holds
   */
  public static Pixels toPixels(Svg svg, RenderOptions options) {
    Tiling tiling = tiling(svg, options);
    return tiling.join(tiles(tiling, options));
  }

  private static Svg load(Path file) {
    return Documents.requireSize(Svg.load(file, BOUNDED), file.toString());
  }

  private static Tiling tiling(Svg svg, RenderOptions options) {
    var frame = options.framing.frame(Documents.requireSize(svg, "<svg>"));
    return Tiling.of(frame, THREAD.maxSize(options.antialias), options.antialias.samples());
  }

  /** Each tile takes a turn of its own, so a large picture does not hold up the small ones. */
  private static Tiling.Tiles tiles(Tiling tiling, RenderOptions options) {
    return (left, top) ->
        THREAD.call(
            renderer -> {
              try (var surface =
                  renderer.newSurface(tiling.width(), tiling.height(), options.antialias)) {
                tiling.draw(surface, options.background, left, top);
                return surface.readPixels();
              }
            });
  }
}
