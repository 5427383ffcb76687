package dev.frisket.svg.animation;

import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.PaintValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.xml.Element;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The text of the value that an attribute or a property has without animation. */
final class BaseValues {
  private BaseValues() {}

  /** Returns an attribute, or its default, which is empty if it is zero. */
  static String ofAttribute(Element element, String name) {
    String given = name.equals("href") ? element.href() : element.attribute(name);
    if (given != null) {
      return given.strip();
    }
    return switch (name) {
      case "x2" -> element.is("linearGradient") ? "100%" : "";
      case "cx", "cy", "r" -> element.is("radialGradient") ? "50%" : "";
      case "fx", "fy" -> ofAttribute(element, "c" + name.substring(1));
      case "width", "height" -> element.is("svg") ? "100%" : "";
      case "markerWidth", "markerHeight" -> "3";
      case "dx", "dy", "stdDeviation" -> element.is("feDropShadow") ? "2" : "";
      case "slope", "amplitude", "exponent", "numOctaves", "surfaceScale" -> "1";
      case "diffuseConstant", "specularConstant", "specularExponent" -> "1";
      default -> "";
    };
  }

  /** Returns a property's value, which is {@code inherit} if it is the parent's. */
  static String ofProperty(Element element, String name, Style style, Cascade cascade) {
    String declared = cascade.declared(element, style, name);
    Property<?> property = Property.named(name);
    if (property == null) {
      return Objects.requireNonNullElse(declared, "inherit");
    }
    boolean inherited = declared == null ? property.inherits() : declared.equals("inherit");
    if (inherited && element.parent() != null) {
      return "inherit";
    }
    String computed = text(style.get(property));
    return computed != null
        ? computed
        : spelledOut(name, Objects.requireNonNullElse(declared, "initial"));
  }

  /** Returns a property's value, with what {@code initial} or {@code unset} stands for. */
  static String spelledOut(String name, String text) {
    Property<?> property = Property.named(name);
    boolean unset = text.equalsIgnoreCase("unset") || text.equalsIgnoreCase("revert");
    if (property == null || !(unset || text.equalsIgnoreCase("initial"))) {
      return text;
    }
    if (unset && property.inherits()) {
      return "inherit";
    }
    String simple = property.initial() instanceof Position ? "0 0" : text(property.initial());
    return simple != null ? simple : property.accepts("none") ? "none" : "initial";
  }

  /** Returns the text of a computed value that is simple, or else null. */
  private static @Nullable String text(Object computed) {
    if (computed instanceof PaintValue.Solid solid) {
      return text(solid.color());
    }
    if (computed instanceof Color.Fixed fixed) {
      return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(fixed.color(), 8));
    }
    if (computed instanceof Length length && length.terms().isEmpty()) {
      return length.value() + length.unit();
    }
    return computed instanceof Number || computed instanceof String ? computed.toString() : null;
  }
}
