package dev.frisket.text.layout;

import dev.frisket.geom.PathMeasure;
import java.util.Optional;
import org.joml.Matrix3x2d;

/** A path as the baseline of a text, whose x of 0 lies at a distance from the path's start. */
public record PathBaseline(PathMeasure path, double origin) {
  /**
   * Returns the frame of a cluster that would lie from x to x + width on a straight baseline. It
   * touches the path at its middle, and has no frame if that is off the path.
   */
  public Optional<Matrix3x2d> frame(double x, double width) {
    double middle = origin + x + width / 2;
    if (!(middle >= 0 && middle <= path.length())) {
      return Optional.empty();
    }
    PathMeasure.Position at = path.at(middle);
    return Optional.of(
        new Matrix3x2d().translate(at.x(), at.y()).rotate(at.angle()).translate(-width / 2, 0));
  }
}
