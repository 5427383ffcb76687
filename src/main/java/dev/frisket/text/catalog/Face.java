package dev.frisket.text.catalog;

import dev.frisket.text.FontStyle;
import dev.frisket.text.GenericFamily;
import dev.frisket.text.glyph.FaceData;
import dev.frisket.text.glyph.Instance;
import dev.frisket.text.glyph.Typeface;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a scan knows of one face.
 *
 * @param origin where it came from, for messages
 * @param names its family, and then every other name that it answers to
 * @param kind its class, or null for symbols, which may stand at the codes of letters
 * @param allowed the characters that it may be used for, if it has them
 */
public record Face(
    String origin,
    List<String> names,
    TraitRanges ranges,
    Map<String, Range> axes,
    @Nullable GenericFamily kind,
    boolean colored,
    IntPredicate allowed,
    FaceData data) {
  private static final double LEAST_BOLD = 600;
  private static final double OBLIQUE_ANGLE = -14;

  /** Returns the name of the family. */
  public String family() {
    return names.get(0);
  }

  /** Returns this face as a style sheet describes it. */
  public Face declared(String family, TraitRanges declared, IntPredicate characters) {
    return new Face(origin, List.of(family), declared, axes, kind, colored, characters, data);
  }

  /** Returns the traits that ask for this face as it is. */
  public Traits traits() {
    Traits regular = Traits.REGULAR;
    return new Traits(
        ranges.weight().clamp(regular.weight()),
        ranges.stretch().clamp(regular.stretch()),
        ranges.style());
  }

  /**
   * Returns the instance that comes nearest to some traits at a size.
   *
   * @param settings values that overrule those, or NaN for an axis's default
   */
  public Typeface typeface(Traits traits, double size, Map<String, Double> settings) {
    boolean leaning = traits.style() != FontStyle.NORMAL && ranges.style() == FontStyle.NORMAL;
    var values = new HashMap<String, Double>();
    values.put("wght", ranges.weight().clamp(traits.weight()));
    values.put("wdth", ranges.stretch().clamp(traits.stretch()));
    values.put("opsz", size);
    if (leaning) {
      boolean italic =
          axes.containsKey("ital")
              && (traits.style() == FontStyle.ITALIC || !axes.containsKey("slnt"));
      values.put(italic ? "ital" : "slnt", italic ? 1 : OBLIQUE_ANGLE);
    }
    values.putAll(settings);
    var chosen = new HashMap<String, Double>();
    axes.forEach(
        (axis, range) -> chosen.put(axis, range.clamp(values.getOrDefault(axis, Double.NaN))));
    chosen.values().removeIf(value -> value.isNaN());
    boolean tooLight = traits.weight() >= LEAST_BOLD && ranges.weight().max() < LEAST_BOLD;
    return data.typeface(
        new Instance(chosen, tooLight && !colored, leaning && !canLean() && !colored));
  }

  boolean covers(int codePoint) {
    return allowed.test(codePoint) && data.covers(codePoint);
  }

  boolean canLean() {
    return axes.containsKey("ital") || axes.containsKey("slnt");
  }
}
