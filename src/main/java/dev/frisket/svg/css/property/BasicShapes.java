package dev.frisket.svg.css.property;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.css.value.Syntax;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the CSS shapes of the clip-path property, relative to the corner of a reference box. */
final class BasicShapes {
  private final Units units;
  private final Style style;
  private final double width;
  private final double height;

  BasicShapes(Rect box, Units units, Style style) {
    this.units = units;
    this.style = style;
    width = box.width();
    height = box.height();
  }

  /** Whether a shape is valid does not depend on what its lengths come to, so any box will tell. */
  static boolean isValid(Syntax.Call call) {
    try {
      new BasicShapes(new Rect(0, 0, 1, 1), Units.BROWSER, Units.BROWSER.root()).shape(call);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  VectorPath shape(Syntax.Call call) {
    List<String> words = Syntax.words(Syntax.lower(call.arguments()));
    return switch (call.name()) {
      case "circle", "ellipse" -> round(call.name().equals("circle"), words);
      case "inset", "rect", "xywh" -> rectangle(call.name(), words);
      case "polygon", "path" -> outline(call.name(), Syntax.split(call.arguments(), ','));
      default -> throw new IllegalArgumentException("unknown shape");
    };
  }

  private VectorPath round(boolean circle, List<String> words) {
    List<String> radii = before("at", words);
    Position centre =
        Position.parse(
            radii.size() == words.size() ? "center" : String.join(" ", after("at", words)));
    if (centre == null || !(radii.isEmpty() || radii.size() == (circle ? 1 : 2))) {
      throw new IllegalArgumentException("invalid radii or centre");
    }
    double x = pixels(centre.x(), width);
    double y = pixels(centre.y(), height);
    double diagonal = Math.hypot(width, height) / Math.sqrt(2);
    return circle
        ? VectorPath.circle(x, y, radius(radii, 0, diagonal, x, width - x, y, height - y))
        : VectorPath.ellipse(
            x, y, radius(radii, 0, width, x, width - x), radius(radii, 1, height, y, height - y));
  }

  private double radius(List<String> radii, int index, double whole, double... toSides) {
    var distances = Arrays.stream(toSides).map(Math::abs).summaryStatistics();
    return switch (radii.isEmpty() ? "closest-side" : radii.get(index)) {
      case "closest-side" -> distances.getMin();
      case "farthest-side" -> distances.getMax();
      default -> size(radii, index, whole);
    };
  }

  private VectorPath rectangle(String kind, List<String> words) {
    List<String> sides = before("round", words);
    require(kind.equals("inset") || sides.size() == 4);
    Rect rect =
        switch (kind) {
          case "xywh" ->
              new Rect(
                  side(sides, 0, width),
                  side(sides, 1, height),
                  size(sides, 2, width),
                  size(sides, 3, height));
          case "rect" -> edges(sides, side(sides, 1, width), side(sides, 2, height));
          default -> edges(sides, width - side(sides, 1, width), height - side(sides, 2, height));
        };
    return sides.size() == words.size()
        ? VectorPath.rect(rect)
        : rounded(rect, Syntax.split(String.join(" ", after("round", words)), '/'));
  }

  private Rect edges(List<String> sides, double right, double bottom) {
    double left = side(sides, 3, width);
    double top = side(sides, 0, height);
    return Rect.ofEdges(left, top, Math.max(left, right), Math.max(top, bottom));
  }

  /** Radii run clockwise from the top left, and all shrink alike until each pair fits its side. */
  private VectorPath rounded(Rect rect, List<String> halves) {
    double[] rx = new double[4];
    double[] ry = new double[4];
    for (int i = 0; i < 4; i++) {
      rx[i] = size(Syntax.words(halves.get(0)), i, width);
      ry[i] = size(Syntax.words(halves.get(halves.size() - 1)), i, height);
    }
    double across = Math.max(rx[0] + rx[1], rx[2] + rx[3]);
    double down = Math.max(ry[0] + ry[3], ry[1] + ry[2]);
    double fit =
        Math.min(
            across > rect.width() ? rect.width() / across : 1,
            down > rect.height() ? rect.height() / down : 1);
    PathBuilder path = VectorPath.builder().moveTo(rect.x(), rect.y() + ry[0] * fit);
    for (int i = 0; i < 4; i++) {
      boolean left = i == 0 || i == 3;
      double x = left ? rect.x() : rect.right();
      double y = i < 2 ? rect.y() : rect.bottom();
      double innerX = x + (left ? fit : -fit) * rx[i];
      double innerY = y + (i < 2 ? fit : -fit) * ry[i];
      if (i % 2 == 0) {
        path.lineTo(x, innerY).conicTo(x, y, innerX, y, Math.sqrt(0.5));
      } else {
        path.lineTo(innerX, y).conicTo(x, y, x, innerY, Math.sqrt(0.5));
      }
    }
    return path.close().build();
  }

  private VectorPath outline(String kind, List<String> parts) {
    int rule = List.of("nonzero", "evenodd").indexOf(Syntax.lower(parts.get(0)));
    List<String> rest = parts.subList(rule < 0 ? 0 : 1, parts.size());
    require(!rest.isEmpty());
    VectorPath path =
        kind.equals("path") ? VectorPath.parse(Syntax.unquote(rest.get(0))) : polygon(rest);
    return path.withFillRule(rule == 1 ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
  }

  private VectorPath polygon(List<String> points) {
    PathBuilder path = VectorPath.builder();
    for (int i = 0; i < points.size(); i++) {
      List<String> pair = Syntax.words(points.get(i));
      require(pair.size() == 2);
      double x = side(pair, 0, width);
      double y = side(pair, 1, height);
      path = i == 0 ? path.moveTo(x, y) : path.lineTo(x, y);
    }
    return path.close().build();
  }

  private double side(List<String> values, int index, double whole) {
    return pixels(Length.parse(oneOfFour(values, index)), whole);
  }

  private double size(List<String> values, int index, double whole) {
    return pixels(Length.parseSize(oneOfFour(values, index)), whole);
  }

  private double pixels(@Nullable Length length, double whole) {
    if (length == null) {
      throw new IllegalArgumentException("invalid length");
    }
    return units.pixels(length, style, whole);
  }

  /** CSS lets the later ones be left out. */
  private static String oneOfFour(List<String> values, int index) {
    require(!values.isEmpty() && values.size() <= 4);
    int given = index;
    while (given >= values.size()) {
      given = Math.max(0, given - 2);
    }
    return values.get(given);
  }

  private static List<String> before(String keyword, List<String> words) {
    return words.contains(keyword) ? words.subList(0, words.indexOf(keyword)) : words;
  }

  private static List<String> after(String keyword, List<String> words) {
    return words.subList(words.indexOf(keyword) + 1, words.size());
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("invalid shape");
    }
  }
}
