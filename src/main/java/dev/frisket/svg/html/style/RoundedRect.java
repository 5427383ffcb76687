package dev.frisket.svg.html.style;

import dev.frisket.canvas.recording.BoxShadowImpl;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.resolve.StyleScope;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rectangle whose corners are quarters of ellipses.
 *
 * @param radii those across and down of each corner, clockwise from the top left
 */
public record RoundedRect(Rect rect, List<Radius> radii) {
  /** The two half-axes of a corner. */
  public record Radius(double x, double y) {}

  /** The weight of a conic that is a quarter of an ellipse. */
  private static final double QUARTER = Math.sqrt(0.5);

  /** Returns a border box with a style's radii, all reduced alike if any two would overlap. */
  public static RoundedRect of(StyleScope scope, Rect rect) {
    List<Radius> stated =
        BoxProperty.BORDER_RADIUS.stream()
            .map(scope::get)
            .map(
                radius ->
                    new Radius(
                        Sizes.pixels(scope, radius.x(), rect.width()),
                        Sizes.pixels(scope, radius.y(), rect.height())))
            .toList();
    double scale = 1;
    for (int side = 0; side < 4; side++) {
      Radius from = stated.get(side);
      Radius to = stated.get((side + 1) % 4);
      double sum = side % 2 == 0 ? from.x + to.x : from.y + to.y;
      double length = side % 2 == 0 ? rect.width() : rect.height();
      scale = sum > length ? Math.min(scale, length / sum) : scale;
    }
    double by = scale;
    return new RoundedRect(
        rect, stated.stream().map(radius -> new Radius(radius.x * by, radius.y * by)).toList());
  }

  /** Returns what lies inside some edges, or with negative ones outside. Sharp corners stay so. */
  public RoundedRect inset(Edges edges) {
    var inner = new ArrayList<Radius>(4);
    for (int corner = 0; corner < 4; corner++) {
      Radius radius = radii.get(corner);
      double x = radius.x - (corner == 0 || corner == 3 ? edges.left() : edges.right());
      double y = radius.y - (corner < 2 ? edges.top() : edges.bottom());
      boolean round = radius.x > 0 && radius.y > 0 && x > 0 && y > 0;
      inner.add(round ? new Radius(x, y) : new Radius(0, 0));
    }
    return new RoundedRect(edges.inside(rect), inner);
  }

  /**
   * Returns this grown on all sides as a shadow is by its spread, or shrunk if that is negative.
   */
  public RoundedRect spread(double by) {
    return new RoundedRect(
        Edges.of(side -> -by).inside(rect),
        radii.stream()
            .map(
                r ->
                    r.x > 0 && r.y > 0
                        ? new Radius(
                            BoxShadowImpl.spreadRadius(r.x, by),
                            BoxShadowImpl.spreadRadius(r.y, by))
                        : new Radius(0, 0))
            .toList());
  }

  public boolean hasEqualCircularCorners() {
    double first = radii.get(0).x;
    return radii.stream().allMatch(radius -> radius.x == first && radius.y == first);
  }

  public RoundedRect moved(double x, double y) {
    return new RoundedRect(
        new Rect(rect.x() + x, rect.y() + y, rect.width(), rect.height()), radii);
  }

  /** Returns this with sharp corners on the left or the right, where a line cuts an element. */
  public RoundedRect cut(boolean left, boolean right) {
    return new RoundedRect(
        rect,
        IntStream.range(0, 4)
            .mapToObj(i -> ((i == 0 || i == 3) ? left : right) ? new Radius(0, 0) : radii.get(i))
            .toList());
  }

  public boolean isSharp() {
    return radii.stream().allMatch(radius -> radius.x == 0 || radius.y == 0);
  }

  /** Returns the x of a corner, counted clockwise from the top left. */
  public double x(int corner) {
    return corner % 4 == 0 || corner % 4 == 3 ? rect.x() : rect.right();
  }

  public double y(int corner) {
    return corner % 4 < 2 ? rect.y() : rect.bottom();
  }

  public VectorPath path() {
    if (isSharp()) {
      return VectorPath.rect(rect);
    }
    if (radii.stream().allMatch(radii.get(0)::equals)) {
      return VectorPath.roundRect(rect, radii.get(0).x, radii.get(0).y);
    }
    PathBuilder path = VectorPath.builder().moveTo(x(0), y(0) + radii.get(0).y);
    for (int corner = 0; corner < 4; corner++) {
      double x = x(corner);
      double y = y(corner);
      double alongTop = x + (corner == 0 || corner == 3 ? 1 : -1) * radii.get(corner).x;
      double alongSide = y + (corner < 2 ? 1 : -1) * radii.get(corner).y;
      if (corner % 2 == 0) {
        path.lineTo(x, alongSide).conicTo(x, y, alongTop, y, QUARTER);
      } else {
        path.lineTo(alongTop, y).conicTo(x, y, x, alongSide, QUARTER);
      }
    }
    return path.close().build();
  }

  /** Returns what lies between this and another. */
  public VectorPath around(RoundedRect hole) {
    return VectorPath.builder()
        .add(path())
        .add(hole.path())
        .build()
        .withFillRule(FillRule.EVEN_ODD);
  }
}
