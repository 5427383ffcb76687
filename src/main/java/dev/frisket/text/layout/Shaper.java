package dev.frisket.text.layout;

import dev.frisket.text.catalog.Graphemes;
import dev.frisket.text.glyph.ShapedGlyph;
import dev.frisket.text.glyph.ShapingRun;
import dev.frisket.text.glyph.Typeface;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Shapes one line of text, in any mixture of fonts, scripts and directions. */
public final class Shaper {
  static final char ZERO_WIDTH_SPACE = 0x200B;

  private static final double SMALL_CAPS_SCALE = 0.7;
  static final Set<Integer> WORD_SEPARATORS =
      Set.of(0x20, 0xA0, 0x1361, 0x10100, 0x10101, 0x1039F, 0x1091F);

  /** Letter spacing would tear these apart. */
  private static final Set<UnicodeScript> JOINED_SCRIPTS =
      EnumSet.of(
          UnicodeScript.ARABIC,
          UnicodeScript.SYRIAC,
          UnicodeScript.NKO,
          UnicodeScript.MANDAIC,
          UnicodeScript.MONGOLIAN,
          UnicodeScript.PHAGS_PA,
          UnicodeScript.HANIFI_ROHINGYA,
          UnicodeScript.DEVANAGARI,
          UnicodeScript.BENGALI,
          UnicodeScript.GURMUKHI,
          UnicodeScript.OGHAM);

  private final String text;
  private final List<Run> runs;
  private final List<Cluster> clusters = new ArrayList<>();
  private String capitals = "";

  /** The letter spacing that the latest cluster loses if it ends the line. */
  private double trimmedSpacing;

  private Shaper(String text, List<FontSpan> spans, byte[] levels) {
    this.text = map(text, Shaper::printable);
    this.runs = Run.split(this.text, spans, levels);
  }

  /** Returns the clusters of a line, from left to right. */
  public static List<Cluster> shape(String text, List<FontSpan> spans, byte[] levels) {
    return new Shaper(text, spans, levels).shapeRuns();
  }

  private List<Cluster> shapeRuns() {
    for (int index : visualOrder()) {
      addClusters(runs.get(index), glyphs(index));
    }
    if (!clusters.isEmpty()) {
      // Without the spacing after its last letter, aligned text is where it should be.
      Cluster last = clusters.remove(clusters.size() - 1);
      clusters.add(last.withSpacing(last.spacing() - trimmedSpacing));
    }
    return clusters;
  }

  private Integer[] visualOrder() {
    byte[] levels = new byte[runs.size()];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = runs.get(i).level();
    }
    return BidiLevels.visualOrder(levels);
  }

  /** Where the style changes within a word, the last letter is still kerned against the next. */
  private List<ShapedGlyph> glyphs(int index) {
    Run run = runs.get(index);
    Run next = index + 1 < runs.size() ? runs.get(index + 1) : run;
    if (run.leadsInto(next) && !run.isRightToLeft() && !run.font().equals(next.font())) {
      List<ShapedGlyph> longer = glyphs(run, Graphemes.end(text, next.start(), next.end()));
      boolean separable = longer.stream().anyMatch(glyph -> glyph.cluster() == run.end());
      if (separable) {
        return longer.stream().filter(glyph -> glyph.cluster() < run.end()).toList();
      }
    }
    return glyphs(run, run.end());
  }

  private List<ShapedGlyph> glyphs(Run run, int end) {
    Typography typography = run.font().typography();
    if (typography.letterSpacing() != 0 && !JOINED_SCRIPTS.contains(run.script())) {
      typography = typography.withDefaults(Typography.NO_LIGATURES);
    }
    if (typography.smallCaps()) {
      typography = typography.withDefaults(Map.of("smcp", 1));
    }
    if (run.shrunk() && capitals.isEmpty()) {
      capitals = map(text, Character::toUpperCase);
    }
    return run.font()
        .typeface(run.face())
        .shape(
            new ShapingRun(
                run.shrunk() ? capitals : text,
                run.start(),
                end,
                run.isRightToLeft(),
                typography.language(),
                typography.features()));
  }

  private void addClusters(Run run, List<ShapedGlyph> glyphs) {
    Typeface typeface = run.font().typeface(run.face());
    Typography typography = run.font().typography();
    double size = run.font().size() * (run.shrunk() ? SMALL_CAPS_SCALE : 1);
    int to = 0;
    for (int from = 0; from < glyphs.size(); from = to) {
      int start = glyphs.get(from).cluster();
      double width = 0;
      while (to < glyphs.size() && glyphs.get(to).cluster() == start) {
        width += size * glyphs.get(to++).advance();
      }
      int c = text.codePointAt(start);
      boolean spaced =
          typography.letterSpacing() != 0 && !JOINED_SCRIPTS.contains(UnicodeScript.of(c));
      double letterSpacing = spaced ? typography.letterSpacing() : 0;
      trimmedSpacing = typography.trailingSpacing() ? 0 : letterSpacing;
      double spacing = letterSpacing + (WORD_SEPARATORS.contains(c) ? typography.wordSpacing() : 0);
      clusters.add(new Cluster(start, width, spacing, typeface, size, glyphs.subList(from, to)));
    }
  }

  /** Fonts have no glyphs for control characters. */
  static int printable(int c) {
    if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
      return Character.isWhitespace(c) ? ' ' : ZERO_WIDTH_SPACE;
    }
    return c;
  }

  /** The mapping must keep each character's length, because indices into the text stay in use. */
  private static String map(String text, IntUnaryOperator mapping) {
    var mapped = new StringBuilder(text.length());
    text.codePoints().map(mapping).forEach(mapped::appendCodePoint);
    return mapped.toString();
  }
}
