package dev.frisket.text.layout;

import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.Align;
import dev.frisket.text.Baseline;
import dev.frisket.text.Text;
import dev.frisket.text.glyph.Lazy;
import dev.frisket.text.glyph.Metrics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/**
 * A text. Its lines are shaped once, and shared with the texts that only arrange them otherwise.
 */
public final class ShapedText implements Text {
  private record Content(String string, FontSpec font) {
    List<Line> lines(double width) {
      StyledText text = StyledText.of(string, font);
      return new LineBreaker(text, LineBreaker.Direction.FIRST_LETTER, () -> Breaks.of(text))
          .lines(width, 0);
    }
  }

  /** A line height of NaN stands for the font's own. */
  private record Arrangement(
      Align align, Baseline baseline, double lineHeight, @Nullable PathBaseline pathBaseline) {}

  private static final Arrangement PLAIN =
      new Arrangement(Align.LEFT, Baseline.ALPHABETIC, Double.NaN, null);

  private final Content content;
  private final Lazy<List<Line>> lines;
  private final Arrangement arrangement;
  private final Lazy<List<PlacedGlyph>> glyphs = new Lazy<>(this::place);
  private final Lazy<VectorPath> outline = new Lazy<>(() -> PlacedGlyph.outline(glyphs()));

  private ShapedText(Content content, Lazy<List<Line>> lines, Arrangement arrangement) {
    this.content = content;
    this.lines = lines;
    this.arrangement = arrangement;
  }

  private ShapedText(Content content, double width, Arrangement arrangement) {
    this(content, new Lazy<>(() -> content.lines(width)), arrangement);
  }

  /** See {@link Text#of}. */
  public static Text of(String string, FontSpec font) {
    var content =
        new Content(Objects.requireNonNull(string, "string"), Objects.requireNonNull(font, "font"));
    return font.collection()
        .text(string, font, () -> new ShapedText(content, Double.POSITIVE_INFINITY, PLAIN));
  }

  @Override
  public ShapedText withAlign(Align align) {
    Objects.requireNonNull(align, "align");
    return arranged(
        align, arrangement.baseline(), arrangement.lineHeight(), arrangement.pathBaseline());
  }

  @Override
  public ShapedText withBaseline(Baseline baseline) {
    Objects.requireNonNull(baseline, "baseline");
    return arranged(
        arrangement.align(), baseline, arrangement.lineHeight(), arrangement.pathBaseline());
  }

  @Override
  public ShapedText withLineHeight(double lineHeight) {
    if (FontSpec.requireFinite(lineHeight, "a line height") < 0) {
      throw new IllegalArgumentException("a line height must not be negative, as in " + lineHeight);
    }
    return arranged(
        arrangement.align(), arrangement.baseline(), lineHeight, arrangement.pathBaseline());
  }

  @Override
  public ShapedText wrapped(double width) {
    LineBreaker.requireWidth(width);
    return new ShapedText(content, width, arrangement);
  }

  @Override
  public ShapedText along(VectorPath path, double distance) {
    var pathBaseline =
        new PathBaseline(PathMeasure.of(path), FontSpec.requireFinite(distance, "a distance"));
    return arranged(
        arrangement.align(), arrangement.baseline(), arrangement.lineHeight(), pathBaseline);
  }

  @Override
  public List<String> lines() {
    return lines.get().stream()
        .map(line -> content.string().substring(line.start(), line.visibleEnd()))
        .toList();
  }

  @Override
  public double width() {
    return lines.get().stream().mapToDouble(Line::width).max().orElse(0);
  }

  @Override
  public double height() {
    Metrics metrics = content.font().metrics();
    return metrics.ascent() + (lines.get().size() - 1) * lineHeight(metrics) + metrics.descent();
  }

  @Override
  public Rect bounds() {
    return PlacedGlyph.bounds(glyphs()).orElse(new Rect(0, 0, 0, 0));
  }

  @Override
  public VectorPath toPath(double x, double y) {
    return x == 0 && y == 0
        ? outline.get()
        : outline.get().transformed(new Matrix3x2d().translate(x, y));
  }

  /** Returns the glyphs that show, relative to the origin. */
  public List<PlacedGlyph> glyphs() {
    return glyphs.get();
  }

  @Override
  public String toString() {
    return content.string();
  }

  private ShapedText arranged(
      Align align, Baseline baseline, double lineHeight, @Nullable PathBaseline pathBaseline) {
    return new ShapedText(
        content, lines, new Arrangement(align, baseline, lineHeight, pathBaseline));
  }

  private List<PlacedGlyph> place() {
    var placed = new ArrayList<PlacedGlyph>();
    Metrics metrics = content.font().metrics();
    double y = firstBaseline(metrics);
    for (Line line : lines.get()) {
      double x = leftEnd(line);
      for (PlacedCluster each : line.clusters()) {
        Cluster cluster = each.cluster();
        if (cluster != null) {
          frame(x + each.x(), y, cluster.width()).ifPresent(frame -> cluster.place(frame, placed));
        }
      }
      y += lineHeight(metrics);
    }
    return placed;
  }

  private Optional<Matrix3x2d> frame(double x, double y, double width) {
    PathBaseline pathBaseline = arrangement.pathBaseline();
    return pathBaseline == null
        ? Optional.of(new Matrix3x2d().translate(x, y))
        : pathBaseline.frame(x, width).map(frame -> frame.translate(0, y));
  }

  private double leftEnd(Line line) {
    return switch (arrangement.align()) {
      case LEFT -> 0;
      case CENTER -> -line.width() / 2;
      case RIGHT -> -line.width();
    };
  }

  private double firstBaseline(Metrics metrics) {
    return switch (arrangement.baseline()) {
      case ALPHABETIC -> 0;
      case TOP -> metrics.ascent();
      case MIDDLE -> metrics.ascent() - height() / 2;
      case BOTTOM -> metrics.ascent() - height();
    };
  }

  private double lineHeight(Metrics metrics) {
    return Double.isNaN(arrangement.lineHeight()) ? metrics.lineHeight() : arrangement.lineHeight();
  }
}
