package dev.frisket.svg.css.property;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.value.Syntax;
import java.util.List;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** The value of {@code clip-path}. */
public sealed interface ClipValue {
  /** No clip. */
  record None() implements ClipValue {}

  /** A link to a {@code clipPath} element. */
  record Link(String link) implements ClipValue {}

  /** The boxes that a shape can be measured in. */
  enum Box {
    FILL,
    STROKE,
    VIEW
  }

  /** A function such as {@code circle()} in a box, or else the box itself. */
  record Shape(Syntax.@Nullable Call function, Box box) implements ClipValue {
    /** Returns the outline, given where the box is. */
    public VectorPath outline(Rect bounds, Units units, Style style) {
      return function == null
          ? VectorPath.rect(bounds)
          : new BasicShapes(bounds, units, style)
              .shape(function)
              .transformed(new Matrix3x2d().translate(bounds.x(), bounds.y()));
    }
  }

  /** Reads a clip, or returns null. */
  static @Nullable ClipValue parse(String text) {
    if (text.equalsIgnoreCase("none")) {
      return new None();
    }
    String link = Syntax.url(text);
    return link == null ? shape(Syntax.words(text)) : new Link(link);
  }

  private static @Nullable Shape shape(List<String> words) {
    Syntax.Call function = null;
    Box box = null;
    for (String word : words) {
      function = function == null ? Syntax.call(word) : function;
      box = box == null ? box(word) : box;
    }
    int understood = (function == null ? 0 : 1) + (box == null ? 0 : 1);
    return understood == words.size() && (function == null || BasicShapes.isValid(function))
        ? new Shape(function, box == null ? Box.STROKE : box)
        : null;
  }

  private static @Nullable Box box(String word) {
    return switch (Syntax.lower(word)) {
      case "fill-box", "content-box", "padding-box" -> Box.FILL;
      case "stroke-box", "border-box", "margin-box" -> Box.STROKE;
      case "view-box" -> Box.VIEW;
      default -> null;
    };
  }
}
