package dev.frisket.text.layout;

import dev.frisket.text.Font;
import dev.frisket.text.FontStyle;
import dev.frisket.text.catalog.Face;
import dev.frisket.text.catalog.FallbackChain;
import dev.frisket.text.catalog.Families;
import dev.frisket.text.catalog.FontCollection;
import dev.frisket.text.catalog.Traits;
import dev.frisket.text.glyph.Metrics;
import dev.frisket.text.glyph.Tags;
import dev.frisket.text.glyph.Typeface;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A font: all that decides how a string is shaped. */
public record FontSpec(
    FontCollection collection,
    List<String> families,
    double size,
    Traits traits,
    Typography typography)
    implements Font {
  /** Checks the size. */
  public FontSpec {
    if (requireFinite(size, "a font's size") < 0) {
      throw new IllegalArgumentException("a font's size must not be negative, as in " + size);
    }
  }

  /** Returns the regular font of a CSS list of families. */
  public static FontSpec of(FontCollection collection, String families, double size) {
    return new FontSpec(
        collection, Families.parse(families), size, Traits.REGULAR, Typography.PLAIN);
  }

  /** Returns the font of the first of some faces, ahead of the system's. */
  public static FontSpec of(List<Face> faces, double size) {
    Face face = faces.get(0);
    return new FontSpec(
        FontCollection.SYSTEM.withFaces(faces),
        List.of(face.family()),
        size,
        face.traits(),
        Typography.PLAIN);
  }

  @Override
  public FontSpec withSize(double size) {
    return new FontSpec(collection, families, size, traits, typography);
  }

  @Override
  public FontSpec withWeight(double weight) {
    return with(new Traits(weight, traits.stretch(), traits.style()));
  }

  @Override
  public FontSpec withStyle(FontStyle style) {
    return with(new Traits(traits.weight(), traits.stretch(), style));
  }

  @Override
  public FontSpec withStretch(double percent) {
    return with(new Traits(traits.weight(), percent, traits.style()));
  }

  @Override
  public FontSpec withSmallCaps(boolean smallCaps) {
    return with(typography.withSmallCaps(smallCaps));
  }

  @Override
  public FontSpec withLetterSpacing(double spacing) {
    return with(typography.withLetterSpacing(requireFinite(spacing, "letter spacing")));
  }

  @Override
  public FontSpec withFeature(String tag, int value) {
    if (value < 0) {
      throw new IllegalArgumentException("a feature's value must not be negative, as in " + value);
    }
    return with(
        typography.withFeatures(
            Typography.merged(typography.features(), Map.of(requireTag(tag), value))));
  }

  @Override
  public FontSpec withVariation(String axis, double value) {
    Map<String, Double> setting = Map.of(requireTag(axis), requireFinite(value, "an axis's value"));
    return with(typography.withAxes(Typography.merged(typography.axes(), setting)));
  }

  @Override
  public FontSpec withLanguage(Locale language) {
    return with(typography.withLanguage(language.toLanguageTag()));
  }

  @Override
  public Metrics metrics() {
    return chain()
        .primary()
        .map(face -> typeface(face).metrics())
        .orElse(Metrics.TYPICAL)
        .scaled(size);
  }

  /** Returns this font with another way to set its text. */
  public FontSpec with(Typography typography) {
    return new FontSpec(collection, families, size, traits, typography);
  }

  private FontSpec with(Traits traits) {
    return new FontSpec(collection, families, size, traits, typography);
  }

  FallbackChain chain() {
    return collection.chain(families, traits);
  }

  Typeface typeface(Face face) {
    return face.typeface(traits, size, typography.axes());
  }

  static double requireFinite(double value, String what) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(what + " must be finite, not " + value);
    }
    return value;
  }

  private static String requireTag(String tag) {
    if (!Tags.isTag(tag)) {
      throw new IllegalArgumentException(
          "an OpenType tag has four ASCII characters, as \"liga\" does and \""
              + tag
              + "\" does not");
    }
    return tag;
  }
}
