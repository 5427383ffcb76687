package dev.frisket.svg;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.LoadedDocument.State;
import dev.frisket.svg.css.Overrides.Restyling;
import dev.frisket.svg.load.CostEstimate;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.ViewBox;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.HitTest;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Placements;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
 * <p>An animated document is loaded in its settled state, and {@link #at} gives any other time.
 *
 * <p>Every way of loading accepts gzipped data, and throws {@link SvgException} for input that
 * cannot be read, is not well-formed or is over a limit. Lesser faults become {@link #warnings}.
 * Interrupting the thread cancels loading with a {@link CancellationException}, and the thread
 * stays interrupted.
 */
public final class Svg {
  private static final String UNNAMED = "<svg>";

  /**
   * What stays the same from time to time.
   *
   * @param element the one that is cut out, or null for the whole document
   */
  private record Cutout(@Nullable Element element, Rect bounds, List<SvgWarning> warnings) {}

  private final LoadedDocument loaded;
  private final Cutout cutout;
  private final State state;
  private final Node node;
  private final Picture picture;

  private Svg(LoadedDocument loaded, Cutout cutout, State state, Node node) {
    this.loaded = loaded;
    this.cutout = cutout;
    this.state = state;
    this.node = toOwnSpace(node);
    picture = this.node.toPicture();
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
    return bounds().width();
  }

  /** Returns the height in pixels, which may be 0. */
  public double height() {
    return bounds().height();
  }

  /** Returns where this lies in the whole document, in pixels. A document lies at the origin. */
  public Rect bounds() {
    return cutout.bounds();
  }

  /** Returns what is invalid or is not drawn, in the order of the lines. */
  public List<SvgWarning> warnings() {
    return cutout.warnings();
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
    CostEstimate.check(picture, toPixels, width, height, loaded.report.fresh());
  }

  /** Draws this at its own size, with its top left corner at the origin. */
  public void draw(Canvas canvas) {
    canvas.draw(picture);
  }

  /** Draws this as large as fits in a box without distortion, in the middle of it. */
  public void draw(Canvas canvas, Rect box) {
    if (bounds().isEmpty()) {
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
    Element element = loaded.document.ids().get(id);
    return element == null
        ? Optional.empty()
        : refusingOverflow(loaded.report, 0, () -> cutOut(element));
  }

  /** Returns whether the document has an animation that takes effect without events or scripts. */
  public boolean isAnimated() {
    return loaded.timeline != null;
  }

  /**
   * Returns the seconds in which all of the animation is seen: until the last finite one has ended,
   * and then once round the longest endless one. It is 0 if nothing moves.
   */
  public double duration() {
    return loaded.timeline == null ? 0 : loaded.timeline.duration();
  }

  /** Returns whether some animation goes on for ever. */
  public boolean loops() {
    return loaded.timeline != null && loaded.timeline.loops();
  }

  /**
   * Returns the time that this shows, in seconds. After loading it is the settled time: when the
   * last finite animation has ended, plus half an iteration of the longest endless one.
   */
  public double time() {
    return state.time();
  }

  /**
   * Returns this as it is some seconds after the document begins, with the same bounds. Any time
   * may be asked for, in any order, at a cost that follows only what has moved since the last.
   *
   * @throws IllegalArgumentException if the time is negative or not finite
   * @throws SvgException if what is drawn then is over a limit
   */
  public Svg at(double seconds) {
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException("a time must be 0 or more seconds, not " + seconds);
    }
    return isAnimated() ? in(state.at(seconds)) : this;
  }

  /**
   * Returns this with CSS declarations on one element, such as {@code "fill: gold; opacity: .5"}.
   * They override the document's styles and animations, and replace those given for the element
   * before; an empty text removes those. Only what they reach is worked out again.
   *
   * @throws IllegalArgumentException if no element has the id, or a declaration is not valid
   * @throws SvgException if the result is over a limit
   */
  public Svg withStyle(String id, String css) {
    Element element = loaded.document.ids().get(id);
    if (element == null) {
      throw new IllegalArgumentException(
          "no element has the id " + Printable.quote(id) + "; ids() lists those there are");
    }
    return in(state.with(element, css.isBlank() ? null : new Restyling(css, loaded.report)));
  }

  /** Returns the ids of the whole document, in its order. */
  public List<String> ids() {
    return idsOf(loaded.document.elements());
  }

  /**
   * Returns the ids of the elements at a point of the {@link #picture}: the topmost first, and each
   * before the groups around it. As for the mouse in a browser, a fill or stroke counts even if it
   * is transparent, text counts by its box, and clips hide. What a {@code use} element draws goes
   * by the id of that element.
   */
  public List<String> elementsAt(double x, double y) {
    return idsOf(HitTest.elementsAt(node, x, y));
  }

  /**
   * Returns the paths of an element's shapes and letters as one, where they lie in the {@link
   * #picture}, before any stroke or clip. An element that is only defined lies as in {@link
   * #element}.
   *
   * @return empty if no element has the id, or that element has no geometry
   * @throws SvgException if the element is over a limit
   */
  public Optional<VectorPath> outline(String id) {
    return Optional.ofNullable(loaded.document.ids().get(id))
        .map(element -> refusingOverflow(loaded.report, 0, () -> outline(element)))
        .filter(path -> !path.isEmpty());
  }

  private VectorPath outline(Element element) {
    return Placements.outline(toOwnSpace(resolve(element, state)));
  }

  /** Of several elements with one id, only the first has it. */
  private List<String> idsOf(List<Element> elements) {
    var ids = new ArrayList<String>();
    for (Element element : elements) {
      String id = element.written("id");
      if (id != null && element.equals(loaded.document.ids().get(id))) {
        ids.add(id);
      }
    }
    return List.copyOf(ids);
  }

  private Svg in(State other) {
    return refusingOverflow(
        loaded.report, 0, () -> new Svg(loaded, cutout, other, resolve(cutout.element(), other)));
  }

  private Optional<Svg> cutOut(Element element) {
    Node part = resolve(element, state);
    Rect painted = part.paintedBox();
    return painted == null || painted.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Svg(loaded, new Cutout(element, painted, loaded.warnings()), state, part));
  }

  private Node resolve(@Nullable Element element, State wanted) {
    return element == null ? loaded.whole(wanted) : loaded.element(element, wanted);
  }

  private Node toOwnSpace(Node inDocument) {
    return cutout.element() == null
        ? inDocument
        : Group.transformed(new Matrix3x2d().translate(-bounds().x(), -bounds().y()), inDocument);
  }

  private static Svg resolve(
      Document document, @Nullable Path folder, SvgOptions options, Report report) {
    return refusingOverflow(
        report,
        document.root().line(),
        () -> {
          var loaded = new LoadedDocument(document, folder, options, report);
          State settled = loaded.settled();
          Node whole = loaded.whole(settled);
          var svg =
              new Svg(loaded, new Cutout(null, loaded.size, report.warnings()), settled, whole);
          // An animated document may be blank only at this moment.
          if (loaded.timeline != null
              || !svg.picture.bounds().intersection(loaded.size).isEmpty()) {
            return svg;
          }
          loaded.explainBlank();
          return new Svg(loaded, new Cutout(null, loaded.size, report.warnings()), settled, whole);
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
