package dev.frisket.svg;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.svg.load.CostEstimate;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.Root;
import dev.frisket.svg.resolve.ViewBox;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/**
 * A loaded SVG document, or one element of it. It is immutable, needs no OpenGL context and may be
 * shared between threads. Load it once and draw it often: a renderer retains its tessellation.
 *
 * <pre>{@code
 * Svg map = Svg.load(Path.of("map.svg"));
 * surface.draw(canvas -> map.draw(canvas, new Rect(0, 0, 800, 600)));
 * }</pre>
 *
 * <p>Every way of loading accepts gzipped data, and throws {@link SvgException} for input that
 * cannot be read, is not well-formed or is over a limit. Lesser faults become {@link #warnings}.
 * Interrupting the thread cancels loading with a {@link CancellationException}, and the thread
 * stays interrupted.
 */
public final class Svg {
  private static final String UNNAMED = "<svg>";

  private final Root root;
  private final Report report;
  private final Rect bounds;
  private final Picture picture;
  private final List<SvgWarning> warnings;

  private Svg(Root root, Report report, Node node, Rect bounds) {
    this.root = root;
    this.report = report;
    this.bounds = bounds;
    picture =
        Group.transformed(new Matrix3x2d().translate(-bounds.x(), -bounds.y()), node).toPicture();
    warnings = report.warnings();
  }

  /** Loads a file. Its links may reach the files under its folder. */
  public static Svg load(Path file) {
    return load(file, SvgOptions.defaults());
  }

  /** Loads a file with options. */
  public static Svg load(Path file, SvgOptions options) {
    var report = new Report(file.toString(), options);
    try (InputStream in = Files.newInputStream(file)) {
      report.check(SvgLimit.BYTES, Files.size(file), 0);
      Document document = Document.read(readAll(in, report), report);
      return resolve(document, file.toAbsolutePath().getParent(), options, report);
    } catch (IOException e) {
      throw unreadable(e, report);
    }
  }

  /** Loads the rest of a stream, and leaves it open. Its links reach no file. */
  public static Svg load(InputStream in) {
    return load(in, SvgOptions.defaults());
  }

  /** Loads the rest of a stream with options, which may let its links reach something. */
  public static Svg load(InputStream in, SvgOptions options) {
    var report = new Report(UNNAMED, options);
    try {
      return resolve(Document.read(readAll(in, report), report), null, options, report);
    } catch (IOException e) {
      throw unreadable(e, report);
    }
  }

  /** Loads the bytes of a file. Its links reach no other. */
  public static Svg load(byte[] bytes) {
    return load(bytes, SvgOptions.defaults());
  }

  /** Loads the bytes of a file with options, which may let its links reach something. */
  public static Svg load(byte[] bytes, SvgOptions options) {
    var report = new Report(UNNAMED, options);
    return resolve(Document.read(bytes, report), null, options, report);
  }

  /** Loads markup. Its links reach no file. */
  public static Svg parse(String markup) {
    return parse(markup, SvgOptions.defaults());
  }

  /** Loads markup with options, which may let its links reach something. */
  public static Svg parse(String markup, SvgOptions options) {
    var report = new Report(UNNAMED, options);
    report.spend(SvgLimit.BYTES, markup.length(), 0);
    return resolve(Document.parse(markup, report), null, options, report);
  }

  /** Returns the width in pixels. It may be 0, as that of a sprite sheet often is. */
  public double width() {
    return bounds.width();
  }

  /** Returns the height in pixels, which may be 0. */
  public double height() {
    return bounds.height();
  }

  /** Returns where this lies in the whole document, in pixels. A document lies at the origin. */
  public Rect bounds() {
    return bounds;
  }

  /** Returns what is invalid or is not drawn, in the order of the lines. */
  public List<SvgWarning> warnings() {
    return warnings;
  }

  /** Returns the drawing, at its own size with its top left corner at the origin. */
  public Picture picture() {
    return picture;
  }

  /**
   * Checks the limits that depend on the size of the picture. Call it before making a surface for a
   * document that is not trusted. It draws nothing, and estimates the cost from bounds.
   *
   * @throws SvgException if this, drawn to fill so many pixels, is over a {@link SvgLimit}
   */
  public void checkLimits(int width, int height) {
    var toPixels = new Matrix3d().scaling(width / width(), height / height(), 1);
    CostEstimate.check(picture, toPixels, width, height, report.fresh());
  }

  /** Draws this at its own size, with its top left corner at the origin. */
  public void draw(Canvas canvas) {
    canvas.draw(picture);
  }

  /** Draws this as large as fits in a box without distortion, in the middle of it. */
  public void draw(Canvas canvas, Rect box) {
    if (bounds.isEmpty()) {
      return;
    }
    canvas.save();
    canvas.transform(ViewBox.centred(new Rect(0, 0, width(), height()), box));
    canvas.draw(picture);
    canvas.restore();
  }

  /**
   * Returns one element of the document by itself, cut out along the bounds of what it paints. It
   * has the transforms and inherited style of its ancestors, but not their clips or other effects.
   * A symbol, as in a sprite sheet, has the size of its view box. Keep the result to draw it again.
   *
   * @return empty if no element has the id, or that element paints nothing. Its warnings are those
   *     of the document and of all elements taken from it so far.
   * @throws SvgException if the element is over a limit
   */
  public Optional<Svg> element(String id) {
    synchronized (root) {
      return report.apart(() -> refusingOverflow(report, 0, () -> cutOut(id)));
    }
  }

  private Optional<Svg> cutOut(String id) {
    Node node = root.element(id);
    Rect painted = node == null ? null : node.paintedBox();
    return node == null || painted == null || painted.isEmpty()
        ? Optional.empty()
        : Optional.of(new Svg(root, report, node, painted));
  }

  private static Svg resolve(
      Document document, @Nullable Path folder, SvgOptions options, Report report) {
    return refusingOverflow(
        report,
        document.root().line(),
        () -> {
          var root = new Root(document, options, Links.of(folder, options, report), report);
          return new Svg(root, report, root.resolve(), root.size());
        });
  }

  private static <T> T refusingOverflow(Report report, int line, Supplier<T> resolution) {
    try {
      return resolution.get();
    } catch (IllegalArgumentException e) {
      throw report.error(line, "its numbers are too large to draw: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw report.error(line, "is nested too deeply for the thread's stack; allow more with -Xss");
    }
  }

  private static byte[] readAll(InputStream in, Report report) throws IOException {
    return in.readNBytes((int) report.most(SvgLimit.BYTES) + 1);
  }

  private static SvgException unreadable(IOException cause, Report report) {
    report.stopIfInterrupted();
    SvgException failure = report.error(0, "cannot be read: " + Printable.reason(cause));
    failure.initCause(cause);
    return failure;
  }
}
