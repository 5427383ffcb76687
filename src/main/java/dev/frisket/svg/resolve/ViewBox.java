package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.xml.Element;
import java.util.List;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Reads {@code viewBox} and {@code preserveAspectRatio}. */
public final class ViewBox {
  private static final List<String> ALIGNMENTS =
      Syntax.words(
          "xMinYMin xMidYMin xMaxYMin xMinYMid xMidYMid xMaxYMid xMinYMax xMidYMax xMaxYMax");
  private static final int CENTRED = 4;

  private ViewBox() {}

  /** Returns an element's view box, or null. One without area turns the element off. */
  public static @Nullable Rect of(Element element, StyleScope scope) {
    return parse(element.attribute("viewBox"), element, scope);
  }

  static @Nullable Rect parse(@Nullable String text, Element element, StyleScope scope) {
    if (text == null) {
      return null;
    }
    double[] v = Numbers.list(text);
    if (v == null || v.length != 4 || v[2] < 0 || v[3] < 0) {
      scope.warnInvalid(element, "viewBox", text);
      return null;
    }
    return new Rect(v[0], v[1], v[2], v[3]);
  }

  /** Returns the transform that fits content into a viewport, as an element's attribute asks. */
  public static Matrix3x2d fit(Element element, StyleScope scope, Rect content, Rect viewport) {
    return fit(
        element.attribute("preserveAspectRatio", "xMidYMid"), element, scope, content, viewport);
  }

  static Matrix3x2d fit(
      String text, Element element, StyleScope scope, Rect content, Rect viewport) {
    List<String> words = Syntax.words(text.startsWith("defer ") ? text.substring(6) : text);
    String align = words.isEmpty() ? "" : words.get(0);
    if (align.equals("none")) {
      return Transforms.onto(viewport)
          .scale(1 / content.width(), 1 / content.height())
          .translate(-content.x(), -content.y());
    }
    String mode = words.size() > 1 ? String.join(" ", words.subList(1, words.size())) : "meet";
    if (!ALIGNMENTS.contains(align) || !List.of("meet", "slice").contains(mode)) {
      scope.warnInvalid(element, "preserveAspectRatio", text);
      return centred(content, viewport);
    }
    return fit(content, viewport, ALIGNMENTS.indexOf(align), mode.equals("slice"));
  }

  /** Returns the transform that shows all of the content, in the middle of a viewport. */
  public static Matrix3x2d centred(Rect content, Rect viewport) {
    return fit(content, viewport, CENTRED, false);
  }

  private static Matrix3x2d fit(Rect content, Rect viewport, int alignment, boolean slice) {
    double across = viewport.width() / content.width();
    double down = viewport.height() / content.height();
    double scale = slice ? Math.max(across, down) : Math.min(across, down);
    int column = alignment % 3;
    int row = alignment / 3;
    return new Matrix3x2d()
        .translate(
            viewport.x() + (viewport.width() - content.width() * scale) * column / 2,
            viewport.y() + (viewport.height() - content.height() * scale) * row / 2)
        .scale(scale)
        .translate(-content.x(), -content.y());
  }
}
