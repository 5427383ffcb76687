package dev.frisket.svg.resolve;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.NumberScanner;
import dev.frisket.geom.outline.PathParser;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Resolves the seven shapes. All uses of an element share one path, and so its tessellation. */
public final class Shapes {
  private static final Set<String> NAMES =
      Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");
  private static final Set<String> GEOMETRY =
      Set.of("x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2");
  private static final VectorPath NO_PATH = VectorPath.builder().build();

  /** Tessellation multiplies lengths, and must not overflow. Browsers stop at 3e38. */
  private static final double FARTHEST = 1e90;

  /**
   * Only the shapes with lengths depend on a viewport and a font size. Each use may give variables
   * or inherited values to the CSS geometry.
   */
  private record Key(FillRule rule, List<String> css, @Nullable Rect viewport, double fontSize) {
    // Written out because a record's own are slow to link, and every document comes this way.
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && rule == key.rule
          && css.equals(key.css)
          && Objects.equals(viewport, key.viewport)
          && fontSize == key.fontSize;
    }

    @Override
    public int hashCode() {
      return Objects.hash(css, viewport, fontSize);
    }
  }

  record Outline(VectorPath path, int segments) {}

  /** An animated size or font would add to a shape's variants for ever. */
  private static final int MAX_VARIANTS = 64;

  private final Map<Element, Map<Key, Outline>> outlines = new HashMap<>();

  private final PathMeasures measures = new PathMeasures(this);

  Shapes() {}

  /** Returns whether an element is a path or a basic shape. */
  public static boolean isShape(Element element) {
    return NAMES.contains(element.name());
  }

  /** Returns a shape's path in its own user space. It is empty if the shape is not drawn. */
  public VectorPath path(Element shape, StyleScope scope) {
    return drawnOutline(shape, scope).path();
  }

  /** Returns the means to find points by their distance along shapes. */
  public PathMeasures measures() {
    return measures;
  }

  /** Forgets the path of an element whose geometry has changed. */
  void forget(Element element) {
    outlines.remove(element);
  }

  private Outline drawnOutline(Element shape, StyleScope scope) {
    Outline outline = outline(shape, scope);
    scope.resolver().report().spend(SvgLimit.DRAWN_SEGMENTS, outline.segments(), shape.line());
    return outline;
  }

  /** Returns a shape's path, and does not count it as drawn. */
  Outline outline(Element shape, StyleScope scope) {
    FillRule rule = Paints.fillRule(scope);
    boolean hasLengths = !shape.is("path") && !shape.name().startsWith("poly");
    List<String> css = styledGeometry(shape, scope);
    var key =
        hasLengths
            ? new Key(rule, css, scope.viewport(), scope.style().fontSize())
            : new Key(rule, css, null, 0);
    Map<Key, Outline> variants = outlines.computeIfAbsent(shape, first -> new HashMap<>(2));
    Outline outline = variants.get(key);
    if (outline == null) {
      Outline read = hasLengths ? new Outline(basic(shape, scope), 4) : listed(shape, scope);
      outline = new Outline(read.path().withFillRule(rule), read.segments());
      if (variants.size() == MAX_VARIANTS) {
        variants.clear();
      }
      variants.put(key, outline);
    }
    return outline;
  }

  /** Returns all that CSS gives to a shape's geometry: properties, and variables in attributes. */
  private static List<String> styledGeometry(Element shape, StyleScope scope) {
    List<String> css = scope.style().geometry();
    for (int i = 0; i < shape.attributeCount(); i++) {
      String value = shape.attributeValue(i);
      if (GEOMETRY.contains(shape.attributeName(i)) && value.contains("var(")) {
        css = new ArrayList<>(css);
        css.add(String.valueOf(scope.geometry(shape, shape.attributeName(i))));
      }
    }
    return css;
  }

  /** Returns the path of path data, up to its first error. */
  public static VectorPath parse(String data, Element element, StyleScope scope) {
    return read(data, element, scope).path();
  }

  /**
   * Returns how many user units one unit of a shape's {@code pathLength} stands for. It is infinite
   * if that is zero.
   */
  public static double lengthScale(Element shape, DoubleSupplier measure) {
    Double declared = Numbers.number(shape.attribute("pathLength", ""));
    if (declared == null || declared < 0) {
      return 1;
    }
    double length = measure.getAsDouble();
    return length == 0 ? 1 : length / declared;
  }

  Node resolve(Element element, StyleScope scope) {
    Outline outline = drawnOutline(element, scope);
    VectorPath path = outline.path();
    if (path.isEmpty()) {
      return Group.EMPTY;
    }
    String rendering = scope.get(Property.SHAPE_RENDERING);
    boolean smooth = !rendering.equals("crispedges") && !rendering.equals("optimizespeed");
    Paints paints = scope.resolver().paints();
    var shape =
        new Shape(
            path,
            paints.fill(element, scope, path.bounds()),
            paints.pen(element, scope, path.bounds(), () -> lengthScale(element, path::length)),
            smooth);
    requireNear(shape);
    return ordered(shape, Markers.resolve(element, scope, path, outline.segments()), scope);
  }

  private static void requireNear(Shape shape) {
    Rect box = shape.box();
    double width = shape.pen() == null ? 0 : shape.pen().stroke().width();
    if (Math.abs(box.x()) + Math.abs(box.y()) + box.width() + box.height() + width > FARTHEST) {
      throw new IllegalArgumentException("its coordinates or its stroke reach past " + FARTHEST);
    }
  }

  /** Returns a shape's fill, its stroke and its markers in the style's paint order. */
  public static Node ordered(Shape shape, List<Node> markers, StyleScope scope) {
    String order = scope.get(Property.PAINT_ORDER);
    if (markers.isEmpty() && (order.indexOf('f') < order.indexOf('s') || shape.pen() == null)) {
      return shape;
    }
    var parts = new ArrayList<Node>();
    for (int i = 0; i < order.length(); i++) {
      switch (order.charAt(i)) {
        case 'f' -> parts.add(new Shape(shape.path(), shape.fill(), null, shape.smooth()));
        case 's' -> parts.add(new Shape(shape.path(), null, shape.pen(), shape.smooth()));
        default -> parts.addAll(markers);
      }
    }
    return Group.of(parts, shape.box());
  }

  /** Returns a path element's data, from its attribute or from CSS. */
  static String data(Element path, StyleScope scope) {
    String data = Objects.requireNonNullElse(scope.geometry(path, "d"), "none");
    Syntax.Call call = data.startsWith("path(") ? Syntax.call(data) : null;
    return call != null ? Syntax.unquote(call.arguments()) : data.equals("none") ? "" : data;
  }

  private static Outline listed(Element shape, StyleScope scope) {
    return shape.is("path") ? read(data(shape, scope), shape, scope) : points(shape, scope);
  }

  private static Outline points(Element shape, StyleScope scope) {
    var in = new NumberScanner(shape.attribute("points", ""));
    PathBuilder path = VectorPath.builder();
    int count = 0;
    for (in.skipSpace(); !in.atEnd(); count++) {
      double x = coordinate(in);
      double y = Double.isNaN(x) ? x : coordinate(in);
      if (Double.isNaN(y)) {
        int place = in.position() + 1;
        scope.note(
            shape, "points needs a number at character " + place + "; it is drawn up to there");
        break;
      }
      scope.resolver().report().spend(SvgLimit.SEGMENTS, 1, shape.line());
      path = count == 0 ? path.moveTo(x, y) : path.lineTo(x, y);
    }
    return count < 2
        ? new Outline(NO_PATH, 0)
        : new Outline((shape.is("polygon") ? path.close() : path).build(), count);
  }

  private static double coordinate(NumberScanner in) {
    double value = in.number();
    if (!Double.isNaN(value)) {
      in.skipSeparator();
    }
    return value;
  }

  private static Outline read(String data, Element element, StyleScope scope) {
    Report report = scope.resolver().report();
    long before = report.spent(SvgLimit.SEGMENTS);
    PathBuilder path = VectorPath.builder();
    try {
      PathParser.parse(data, path, (x, y) -> report.spend(SvgLimit.SEGMENTS, 1, element.line()));
    } catch (IllegalArgumentException e) {
      scope.note(element, e.getMessage() + "; it is drawn up to there");
    }
    return new Outline(path.build(), (int) (report.spent(SvgLimit.SEGMENTS) - before));
  }

  private static VectorPath basic(Element shape, StyleScope scope) {
    return switch (shape.name()) {
      case "rect" -> rect(shape, scope);
      case "line" ->
          VectorPath.line(
              scope.length(shape, "x1", Axis.X, 0),
              scope.length(shape, "y1", Axis.Y, 0),
              scope.length(shape, "x2", Axis.X, 0),
              scope.length(shape, "y2", Axis.Y, 0));
      default -> ellipse(shape, scope);
    };
  }

  private static VectorPath rect(Element shape, StyleScope scope) {
    var rect =
        new Rect(
            scope.length(shape, "x", Axis.X, 0),
            scope.length(shape, "y", Axis.Y, 0),
            scope.size(shape, "width", Axis.X, 0),
            scope.size(shape, "height", Axis.Y, 0));
    double[] radii = radii(shape, scope);
    return rect.isEmpty() ? NO_PATH : VectorPath.roundRect(rect, radii[0], radii[1]);
  }

  private static VectorPath ellipse(Element shape, StyleScope scope) {
    double[] radii = radii(shape, scope);
    return radii[0] == 0 || radii[1] == 0
        ? NO_PATH
        : VectorPath.ellipse(
            scope.length(shape, "cx", Axis.X, 0),
            scope.length(shape, "cy", Axis.Y, 0),
            radii[0],
            radii[1]);
  }

  /** A radius that is left out takes the other's value. */
  private static double[] radii(Element shape, StyleScope scope) {
    if (shape.is("circle")) {
      double radius = scope.size(shape, "r", Axis.DIAGONAL, 0);
      return new double[] {radius, radius};
    }
    double rx = scope.size(shape, "rx", Axis.X, Double.NaN);
    double ry = scope.size(shape, "ry", Axis.Y, Double.isNaN(rx) ? 0 : rx);
    return new double[] {Double.isNaN(rx) ? ry : rx, ry};
  }
}
