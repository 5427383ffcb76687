package dev.frisket.svg.text;

import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.glyph.Lazy;
import dev.frisket.text.glyph.Metrics;
import dev.frisket.text.layout.FontSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text element, or an element inside one, with what it takes from those around it. */
final class Inline {
  final Element element;
  final StyleScope scope;
  final @Nullable Inline parent;

  /** The path that its letters lie on. */
  final @Nullable TextPath path;

  // An element with no letters of its own may name a font that is then never looked for.
  private final Lazy<FontSpec> font;
  private final Lazy<Metrics> metrics = new Lazy<>(() -> font().metrics());
  private final Lazy<Double> shift = new Lazy<>(this::sumShifts);
  private final String baseline;

  Inline(
      Element element,
      StyleScope scope,
      @Nullable Inline parent,
      @Nullable TextPath path,
      FontProperties fonts) {
    this.element = element;
    this.scope = scope;
    this.parent = parent;
    this.path = path;
    font = new Lazy<>(() -> fonts.font(scope));
    baseline = baseline(scope, parent);
  }

  FontSpec font() {
    return font.get();
  }

  Metrics metrics() {
    return metrics.get();
  }

  /** Returns the text element, then each element on the way down, and last this one. */
  List<Inline> lineage() {
    List<Inline> lineage = parent == null ? new ArrayList<>() : parent.lineage();
    lineage.add(this);
    return lineage;
  }

  boolean isRightToLeft() {
    return scope.style().is(Property.DIRECTION, "rtl");
  }

  /** Returns whether this names no baseline, and so takes the writing mode's. */
  boolean hasAutoBaseline() {
    return baseline.equals("auto");
  }

  /** Returns how far below the current text position the alphabetic baseline lies. */
  double drop() {
    Metrics m = metrics();
    double aligned =
        switch (baseline) {
          case "before-edge", "text-before-edge", "text-top" -> m.ascent();
          case "hanging" -> 0.8 * m.ascent();
          case "mathematical" -> 0.5 * m.ascent();
          case "central" -> (m.ascent() - m.descent()) / 2;
          case "middle" -> m.xHeight() / 2;
          case "after-edge", "text-after-edge", "text-bottom", "ideographic" -> -m.descent();
          default -> 0;
        };
    return aligned - shift.get();
  }

  private static String baseline(StyleScope scope, @Nullable Inline parent) {
    String alignment = scope.get(Property.ALIGNMENT_BASELINE);
    if (!alignment.equals("auto") && !alignment.equals("baseline")) {
      return alignment;
    }
    String dominant = scope.get(Property.DOMINANT_BASELINE);
    if (parent == null) {
      return dominant;
    }
    boolean kept =
        dominant.equals("auto")
            || dominant.equals("no-change")
            || parent.scope.style().is(Property.DOMINANT_BASELINE, dominant);
    return kept ? parent.baseline : dominant;
  }

  /** The property does not apply to the text element itself. */
  private double sumShifts() {
    return parent == null ? 0 : parent.shift.get() + ownShift();
  }

  private double ownShift() {
    String value = scope.get(Property.BASELINE_SHIFT);
    Length length = Length.parse(value);
    if (length != null) {
      return scope.pixels(length, scope.style().fontSize());
    }
    return switch (value) {
      case "super" -> metrics().superscriptOffset();
      case "sub" -> -metrics().subscriptOffset();
      default -> 0;
    };
  }
}
