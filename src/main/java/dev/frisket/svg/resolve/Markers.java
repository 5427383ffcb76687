package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.PathParser;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.resolve.Vertices.Vertex;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/** Places the markers of one shape. */
final class Markers {
  private static final double DEFAULT_SIZE = 3;

  private final Element shape;
  private final StyleScope scope;
  private final StyleScope.Context context;
  private final List<Node> nodes = new ArrayList<>();

  private Markers(Element shape, StyleScope scope, Rect box) {
    this.shape = shape;
    this.scope = scope;
    this.context = new StyleScope.Context(scope, () -> box);
  }

  static List<Node> resolve(Element shape, StyleScope scope, VectorPath path, int segments) {
    String start = scope.get(Property.MARKER_START);
    String mid = scope.get(Property.MARKER_MID);
    String end = scope.get(Property.MARKER_END);
    if ((start.isEmpty() && mid.isEmpty() && end.isEmpty())
        || scope.isGeometryOnly()
        || !scope.isVisible()) {
      return List.of();
    }
    Element repeated = scope.resolver().references().find(mid);
    if (repeated != null) {
      // Before the vertices take their memory.
      long fewest = (segments - 2L) * (1 + repeated.children().size());
      scope.resolver().report().check(SvgLimit.DRAWN_ELEMENTS, fewest, shape.line());
    }
    List<Vertex> vertices = Vertices.of(path, arcEnds(shape, scope));
    int last = vertices.size() - 1;
    var markers = new Markers(shape, scope, path.bounds());
    markers.add(start, vertices.subList(0, 1), true);
    markers.add(mid, vertices.subList(Math.min(1, last), last), false);
    markers.add(end, vertices.subList(last, last + 1), false);
    return markers.nodes;
  }

  /** An arc of path data becomes several conics, and only the last of them ends at a vertex. */
  private static BiPredicate<Double, Double> arcEnds(Element shape, StyleScope scope) {
    String data = shape.is("path") ? Shapes.data(shape, scope) : "";
    if (data.indexOf('a') < 0 && data.indexOf('A') < 0) {
      return (x, y) -> true;
    }
    var ends = new HashSet<Vector2d>();
    try {
      PathParser.parse(data, VectorPath.builder(), (x, y) -> ends.add(new Vector2d(x, y)));
    } catch (IllegalArgumentException reportedWithTheOutline) {
      // The commands before the error are the path.
    }
    return (x, y) -> ends.contains(new Vector2d(x, y));
  }

  private void add(String link, List<Vertex> vertices, boolean atStart) {
    References references = scope.resolver().references();
    Element marker = link.isEmpty() ? null : references.find(shape, link, "marker");
    for (int i = 0; marker != null && i < vertices.size(); i++) {
      Vertex vertex = vertices.get(i);
      Node node = references.follow(shape, marker, () -> place(marker, vertex, atStart));
      if (node != null) {
        nodes.add(node);
      }
    }
  }

  private Node place(Element marker, Vertex vertex, boolean atStart) {
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, 1, shape.line());
    StyleScope own = scope.withStyle(scope.at(marker).style()).withContext(context);
    var viewport =
        new Rect(
            0,
            0,
            Math.max(0, own.length(marker, "markerWidth", Axis.X, DEFAULT_SIZE)),
            Math.max(0, own.length(marker, "markerHeight", Axis.Y, DEFAULT_SIZE)));
    Rect viewBox = ViewBox.of(marker, own);
    double scale = scale(marker);
    if (viewport.isEmpty() || scale == 0 || (viewBox != null && viewBox.isEmpty())) {
      return Group.EMPTY;
    }
    Matrix3x2d fit =
        viewBox == null ? new Matrix3x2d() : ViewBox.fit(marker, own, viewBox, viewport);
    Vector2d anchor =
        fit.transformPosition(anchor(marker, own, viewBox == null ? viewport : viewBox));
    Matrix3x2d placement =
        new Matrix3x2d()
            .translate(vertex.x, vertex.y)
            .rotate(angle(marker, vertex, atStart))
            .scale(scale)
            .translate(-anchor.x, -anchor.y);
    StyleScope inside = own.transformed(placement).transformed(fit);
    return Group.transformed(
        placement,
        scope
            .resolver()
            .references()
            .shareInstance(marker, own, viewport, () -> content(marker, inside, fit, viewport)));
  }

  private static Node content(Element marker, StyleScope inside, Matrix3x2d fit, Rect viewport) {
    Node content = Group.transformed(fit, inside.resolver().children(marker, inside));
    return inside.clipsOverflow() ? Viewports.confined(content, viewport) : content;
  }

  private static Vector2d anchor(Element marker, StyleScope own, Rect box) {
    int across = List.of("left", "center", "right").indexOf(marker.attribute("refX", ""));
    int down = List.of("top", "center", "bottom").indexOf(marker.attribute("refY", ""));
    return new Vector2d(
        across < 0 ? own.length(marker, "refX", Axis.X, 0) : box.x() + box.width() * across / 2,
        down < 0 ? own.length(marker, "refY", Axis.Y, 0) : box.y() + box.height() * down / 2);
  }

  private double scale(Element marker) {
    if (marker.attribute("markerUnits", "").equals("userSpaceOnUse")) {
      return 1;
    }
    double width = scope.pixels(scope.get(Property.STROKE_WIDTH), Axis.DIAGONAL);
    Matrix3x2dc m = scope.matrix();
    return scope.style().is(Property.VECTOR_EFFECT, "none")
        ? width
        : width
            * Math.sqrt(2)
            / Math.hypot(Math.hypot(m.m00(), m.m01()), Math.hypot(m.m10(), m.m11()));
  }

  private double angle(Element marker, Vertex vertex, boolean atStart) {
    String orient = marker.attribute("orient", "0");
    if (orient.equals("auto") || orient.equals("auto-start-reverse")) {
      return vertex.angle() + (atStart && !orient.equals("auto") ? Math.PI : 0);
    }
    Double angle = Numbers.angle(orient);
    if (angle == null) {
      scope.warnInvalid(marker, "orient", orient);
    }
    return angle == null ? 0 : angle;
  }
}
