package dev.frisket;

import dev.frisket.canvas.Pixels;
import dev.frisket.gl.GlUnavailableException;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;

/**
 * Turns SVG into PNG or pixels in one call, with nothing to set up or close.
 *
 * <pre>{@code
 * byte[] png = Frisket.toPng(Path.of("logo.svg"));
 * byte[] thumbnail = Frisket.toPng(Svg.load(upload), RenderOptions.defaults().withWidth(256));
 * }</pre>
 *
 * <p>Any number of threads may call at once. Each loads and encodes for itself, and they take turns
 * on one daemon thread that has an OpenGL context of its own, so a caller's context is left alone.
 * That context opens at the first call, and closes after a minute with none.
 *
 * <p>The methods that load a document themselves allow it 8192 x 8192 pixels. A loaded one keeps
 * the {@link SvgLimit}s that it was loaded with.
 *
 * <p>Every method throws
 *
 * <ul>
 *   <li>{@link SvgException} if the input cannot be read, is not well-formed or is over a limit;
 *   <li>{@link IllegalArgumentException} if the picture has no size, or is too large to draw;
 *   <li>{@link GlUnavailableException} if there is no OpenGL 3.3 driver;
 *   <li>{@link CancellationException} if the calling thread is interrupted, which it then stays.
 * </ul>
 */
public final class Frisket {
  private static final RenderThread THREAD = new RenderThread(Duration.ofMinutes(1));

  /** The picture is held in memory, and a document of a few bytes can ask for gigabytes. */
  private static final SvgOptions BOUNDED =
      SvgOptions.defaults().withLimit(SvgLimit.OUTPUT_PIXELS, 8192 * 8192);

  private Frisket() {}

  /** Returns a PNG of a file, at its own size. Its links may reach the files under its folder. */
  public static byte[] toPng(Path file) {
    return encode(toPixels(file));
  }

  /** Returns a PNG of the bytes of a file, at its own size. Its links reach no other file. */
  public static byte[] toPng(byte[] svg) {
    return encode(toPixels(svg));
  }

  /** Returns a PNG of a loaded document. */
  public static byte[] toPng(Svg svg, RenderOptions options) {
    return encode(toPixels(svg, options));
  }

  /** Returns the pixels of a file, at its own size. Its links may reach those under its folder. */
  public static Pixels toPixels(Path file) {
    return toPixels(Svg.load(file, BOUNDED), RenderOptions.defaults());
  }

  /** Returns the pixels of the bytes of a file, at its own size. Its links reach no other file. */
  public static Pixels toPixels(byte[] svg) {
    return toPixels(Svg.load(svg, BOUNDED), RenderOptions.defaults());
  }

  /** Returns the pixels of a loaded document. */
  public static Pixels toPixels(Svg svg, RenderOptions options) {
    var frame = options.frame(svg);
    return THREAD.call(
        renderer -> {
          try (var surface =
              renderer.newSurface(frame.width(), frame.height(), options.antialias)) {
            surface.clear(options.background);
            surface.draw(frame::draw);
            return surface.readPixels();
          }
        });
  }

  private static byte[] encode(Pixels pixels) {
    var png = new ByteArrayOutputStream();
    try {
      pixels.writePng(png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }
}
