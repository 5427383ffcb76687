package dev.frisket.svg.text;

import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.resolve.Shapes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.layout.PathBaseline;
import java.util.Optional;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** The baseline that a {@code textPath} element gives its letters. */
final class TextPath {
  /** Past the end of any path. */
  private static final double FAR = 1e100;

  private final PathMeasure path;
  private final double startOffset;
  private final boolean reversed;

  private TextPath(Element textPath, StyleScope scope, PathMeasure path, double unit) {
    this.path = path;
    Length offset = Length.parse(textPath.attribute("startOffset", ""));
    // A pathLength of zero makes the unit infinite, and any share of it nothing.
    double scaled =
        offset != null && offset.hasPercent() && unit > 0
            ? unit * scope.pixels(offset, path.length() / unit)
            : unit * scope.length(textPath, "startOffset", StyleScope.Axis.X, 0);
    startOffset = Double.isNaN(scaled) ? 0 : Math.max(-FAR, Math.min(scaled, FAR));
    reversed = textPath.attribute("side", "").equals("right");
  }

  /** Returns an element's path, or null after a warning if it has none. */
  static @Nullable TextPath of(Element textPath, StyleScope scope) {
    VectorPath own = Shapes.parse(textPath.attribute("path", ""), textPath, scope);
    if (!own.isEmpty()) {
      return new TextPath(textPath, scope, PathMeasure.of(own), 1);
    }
    String link = textPath.href();
    if (link == null) {
      scope.note(textPath, textPath + " is not drawn, as it has no path; give it an href");
      return null;
    }
    Element shape =
        scope
            .resolver()
            .references()
            .find(
                textPath, link, "path", "rect", "circle", "ellipse", "line", "polyline", "polygon");
    if (shape == null) {
      return null;
    }
    PathMeasure path = scope.resolver().shapes().measures().ofTransformed(shape, scope.at(shape));
    return new TextPath(textPath, scope, path, Shapes.lengthScale(shape, path::length));
  }

  /**
   * See {@link PathBaseline#frame}. On the right side, distances count back from the path's end.
   */
  Optional<Matrix3x2d> frame(double x, double width) {
    if (!reversed) {
      return new PathBaseline(path, startOffset).frame(x, width);
    }
    return new PathBaseline(path, path.length() - startOffset)
        .frame(-x - width, width)
        .map(frame -> frame.translate(width, 0).scale(-1));
  }

  /** Returns the point at which the path ends. */
  Vector2d end() {

    PathMeasure.Position end = path.at(reversed ? 0 : path.length());
    return new Vector2d(end.x(), end.y());
  }
}
