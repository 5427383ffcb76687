package dev.frisket.svg.text;

import static java.util.Map.entry;

import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.Units.FontUnits;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.css.value.TextGrammars;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.text.catalog.Families;
import dev.frisket.text.catalog.FontCollection;
import dev.frisket.text.catalog.Traits;
import dev.frisket.text.glyph.Metrics;
import dev.frisket.text.layout.Cluster;
import dev.frisket.text.layout.FontSpan;
import dev.frisket.text.layout.FontSpec;
import dev.frisket.text.layout.Shaper;
import dev.frisket.text.layout.Typography;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads the font that a style's properties describe. */
final class FontProperties {
  /** The features that each keyword of the font-variant properties sets. */
  private static final Map<String, Map<String, Integer>> VARIANTS =
      Map.ofEntries(
          entry("none", Map.of("liga", 0, "clig", 0, "calt", 0)),
          entry("no-common-ligatures", Typography.NO_LIGATURES),
          entry("no-contextual", Map.of("calt", 0)),
          entry("discretionary-ligatures", Map.of("dlig", 1)),
          entry("historical-ligatures", Map.of("hlig", 1)),
          entry("small-caps", Map.of("smcp", 1)),
          entry("all-small-caps", Map.of("smcp", 1, "c2sc", 1)),
          entry("petite-caps", Map.of("smcp", 1, "pcap", 1)),
          entry("all-petite-caps", Map.of("smcp", 1, "c2sc", 1, "pcap", 1, "c2pc", 1)),
          entry("unicase", Map.of("unic", 1)),
          entry("titling-caps", Map.of("titl", 1)),
          entry("lining-nums", Map.of("lnum", 1)),
          entry("oldstyle-nums", Map.of("onum", 1)),
          entry("proportional-nums", Map.of("pnum", 1)),
          entry("tabular-nums", Map.of("tnum", 1)),
          entry("diagonal-fractions", Map.of("frac", 1)),
          entry("stacked-fractions", Map.of("afrc", 1)),
          entry("ordinal", Map.of("ordn", 1)),
          entry("slashed-zero", Map.of("zero", 1)));

  private static final List<Property<String>> VARIANT_PROPERTIES =
      List.of(
          Property.FONT_VARIANT,
          Property.FONT_VARIANT_CAPS,
          Property.FONT_VARIANT_LIGATURES,
          Property.FONT_VARIANT_NUMERIC);

  private final FontCollection collection;
  private final Map<String, List<String>> familyLists = new HashMap<>();
  private final Map<FontSpec, FontUnits> units = new HashMap<>();

  FontProperties(FontCollection collection) {
    this.collection = collection;
  }

  FontSpec font(StyleScope scope) {
    var font =
        new FontSpec(
            collection,
            families(scope.style()),
            scope.style().fontSize(),
            traits(scope.style()),
            typography(scope));
    Double aspect = Numbers.number(scope.get(Property.FONT_SIZE_ADJUST));
    return aspect == null || font.metrics().xHeight() <= 0
        ? font
        : font.withSize(font.size() * aspect * font.size() / font.metrics().xHeight());
  }

  /** Returns the units that a style's face decides. */
  FontUnits units(Style style) {
    var font = new FontSpec(collection, families(style), 1, traits(style), Typography.PLAIN);
    return units.computeIfAbsent(font, FontProperties::measure);
  }

  private static FontUnits measure(FontSpec font) {
    Metrics metrics = font.metrics();
    double zero =
        Shaper.shape("0", List.of(new FontSpan(1, font)), new byte[1]).stream()
            .mapToDouble(Cluster::width)
            .findFirst()
            .orElse(FontUnits.USUAL.ch());
    return new FontUnits(metrics.xHeight(), zero, metrics.capHeight(), metrics.lineHeight());
  }

  private List<String> families(Style style) {
    return familyLists.computeIfAbsent(style.get(Property.FONT_FAMILY), FontProperties::families);
  }

  private static Traits traits(Style style) {
    return new Traits(
        style.get(Property.FONT_WEIGHT),
        style.get(Property.FONT_STRETCH),
        style.get(Property.FONT_STYLE));
  }

  /** Reads a list of families, with its escapes undone. */
  static List<String> families(String list) {
    return Families.parse(list).stream().map(Syntax::unquote).toList();
  }

  static Locale language(StyleScope scope) {
    return Locale.forLanguageTag(scope.get(Property.XML_LANG).replace('_', '-'));
  }

  private static Typography typography(StyleScope scope) {
    var features = new HashMap<String, Integer>();
    for (Property<String> property : VARIANT_PROPERTIES) {
      for (String keyword : Syntax.words(scope.get(property))) {
        features.putAll(VARIANTS.getOrDefault(keyword, Map.of()));
      }
    }
    boolean smallCaps = features.containsKey("smcp");
    Length kerning = Length.parse(scope.get(Property.KERNING));
    if (scope.style().is(Property.FONT_KERNING, "none")
        || (kerning != null && scope.pixels(kerning, StyleScope.Axis.X) == 0)) {
      features.put("kern", 0);
    }
    settings(scope.get(Property.FONT_FEATURE_SETTINGS))
        .forEach((tag, value) -> features.put(tag, Math.max(0, value.intValue())));
    Map<String, Double> axes = settings(scope.get(Property.FONT_VARIATION_SETTINGS));
    if (scope.style().is(Property.FONT_OPTICAL_SIZING, "none")) {
      axes.putIfAbsent("opsz", Double.NaN);
    }
    return new Typography(
        Map.copyOf(features),
        Map.copyOf(axes),
        language(scope).toLanguageTag(),
        smallCaps,
        scope.pixels(scope.get(Property.LETTER_SPACING), StyleScope.Axis.DIAGONAL),
        scope.pixels(scope.get(Property.WORD_SPACING), StyleScope.Axis.DIAGONAL),
        true);
  }

  private static Map<String, Double> settings(String checked) {
    return Objects.requireNonNull(TextGrammars.settings(checked));
  }
}
