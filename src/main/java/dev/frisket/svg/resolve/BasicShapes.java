package dev.frisket.svg.resolve;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.Length;
import dev.frisket.svg.css.Position;
import dev.frisket.svg.css.Syntax;
import dev.frisket.svg.resolve.Scope.Axis;
import dev.frisket.svg.tree.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Reads the CSS shapes of the clip-path property, relative to the corner of a reference box. */
final class BasicShapes {
  private final Scope scope;
  private final double width;
  private final double height;

  private BasicShapes(Scope scope, Rect box) {
    this.scope = scope.withViewport(box);
    width = box.width();
    height = box.height();
  }

  /** Returns the outline of a shape, a box or both, or null if the value is invalid. */
  static @Nullable VectorPath parse(String value, Scope scope, Node content) {
    List<String> words = Syntax.words(value);
    Syntax.Call shape = null;
    String boxName = "stroke-box";
    for (String word : words) {
      Syntax.Call call = Syntax.call(word);
      shape = call == null ? shape : call;
      boxName = call == null ? Syntax.lower(word) : boxName;
    }
    try {
      require(words.size() == 1 || (words.size() == 2 && shape != null));
      Rect box = referenceBox(boxName, scope, content);
      return shape == null
          ? VectorPath.rect(box)
          : new BasicShapes(scope, box)
              .shape(shape)
              .transformed(new Matrix3x2d().translate(box.x(), box.y()));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static Rect referenceBox(String name, Scope scope, Node content) {
    Rect box =
        switch (name) {
          case "fill-box", "content-box", "padding-box" -> content.box();
          case "stroke-box", "border-box", "margin-box" -> content.paintedBox();
          case "view-box" -> new Rect(0, 0, scope.viewport().width(), scope.viewport().height());
          default -> throw new IllegalArgumentException("unknown box");
        };
    return Objects.requireNonNullElse(box, new Rect(0, 0, 0, 0));
  }

  private VectorPath shape(Syntax.Call call) {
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
    double x = scope.pixels(centre.x(), Axis.X);
    double y = scope.pixels(centre.y(), Axis.Y);
    return circle
        ? VectorPath.circle(x, y, radius(radii, 0, Axis.DIAGONAL, x, width - x, y, height - y))
        : VectorPath.ellipse(
            x, y, radius(radii, 0, Axis.X, x, width - x), radius(radii, 1, Axis.Y, y, height - y));
  }

  private double radius(List<String> radii, int index, Axis axis, double... toSides) {
    var distances = Arrays.stream(toSides).map(Math::abs).summaryStatistics();
    return switch (radii.isEmpty() ? "closest-side" : radii.get(index)) {
      case "closest-side" -> distances.getMin();
      case "farthest-side" -> distances.getMax();
      default -> length(radii.get(index), axis);
    };
  }

  private VectorPath rectangle(String kind, List<String> words) {
    List<String> sides = before("round", words);
    require(kind.equals("inset") || sides.size() == 4);
    Rect rect =
        switch (kind) {
          case "xywh" ->
              new Rect(
                  side(sides, 0, Axis.X),
                  side(sides, 1, Axis.Y),
                  side(sides, 2, Axis.X),
                  side(sides, 3, Axis.Y));
          case "rect" -> edges(sides, side(sides, 1, Axis.X), side(sides, 2, Axis.Y));
          default -> edges(sides, width - side(sides, 1, Axis.X), height - side(sides, 2, Axis.Y));
        };
    return sides.size() == words.size()
        ? VectorPath.rect(rect)
        : rounded(rect, Syntax.split(String.join(" ", after("round", words)), '/'));
  }

  private Rect edges(List<String> sides, double right, double bottom) {
    double left = side(sides, 3, Axis.X);
    double top = side(sides, 0, Axis.Y);
    return Rect.ofEdges(left, top, Math.max(left, right), Math.max(top, bottom));
  }

  /** Radii run clockwise from the top left, and all shrink alike until each pair fits its side. */
  private VectorPath rounded(Rect rect, List<String> halves) {
    double[] rx = new double[4];
    double[] ry = new double[4];
    for (int i = 0; i < 4; i++) {
      rx[i] = side(Syntax.words(halves.get(0)), i, Axis.X);
      ry[i] = side(Syntax.words(halves.get(halves.size() - 1)), i, Axis.Y);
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
      double x = length(pair.get(0), Axis.X);
      double y = length(pair.get(1), Axis.Y);
      path = i == 0 ? path.moveTo(x, y) : path.lineTo(x, y);
    }
    return path.close().build();
  }

  /** Returns one of four values, of which CSS lets the later ones be left out. */
  private double side(List<String> values, int index, Axis axis) {
    require(!values.isEmpty() && values.size() <= 4);
    int given = index;
    while (given >= values.size()) {
      given = Math.max(0, given - 2);
    }
    return length(values.get(given), axis);
  }

  private double length(String text, Axis axis) {
    Length length = Length.parse(text);
    if (length == null) {
      throw new IllegalArgumentException("invalid length");
    }
    return scope.pixels(length, axis);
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
