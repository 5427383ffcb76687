package dev.frisket.svg.tree;

import dev.frisket.geom.Dash;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/**
 * Finds what lies at a point, as a browser does for the mouse: fills and strokes count whatever
 * their opacity or dashes, text counts by its box, clips hide, and masks and filters do not.
 */
public final class HitTest {
  /** The share of a stroke's width by which its edge may be off. */
  private static final double TOLERANCE = 0.01;

  private final Vector2d point;
  private final List<Element> found = new ArrayList<>();

  private HitTest(double x, double y) {
    point = new Vector2d(x, y);
  }

  /** Returns the named elements at a point: the topmost first, and each before those around it. */
  public static List<Element> elementsAt(Node node, double x, double y) {
    var test = new HitTest(x, y);
    test.visit(node, Group.IDENTITY, test.point);
    return test.found;
  }

  static boolean hits(Node node, double x, double y) {
    var test = new HitTest(x, y);
    return test.visit(node, Group.IDENTITY, test.point);
  }

  /**
   * Returns whether a node is hit.
   *
   * @param matrix from the node's space to that of the point
   * @param local the point in the node's space
   */
  private boolean visit(Node node, Matrix3x2dc matrix, Vector2d local) {
    if (node instanceof Shape shape) {
      return hits(shape, matrix, local);
    }
    if (node instanceof Group group) {
      return visit(group, matrix.mul(group.transform(), new Matrix3x2d()));
    }
    if (!(node instanceof Wrapper wrapper)) {
      return holds(((Drawing) node).box(), local);
    }
    boolean hit = visit(wrapper.content(), matrix, local);
    if (hit && node instanceof Named named) {
      found.add(named.element());
    }
    return hit;
  }

  private boolean visit(Group group, Matrix3x2d matrix) {
    Vector2d local = matrix.invert(new Matrix3x2d()).transformPosition(point, new Vector2d());
    if (!local.isFinite()) {
      return false;
    }
    for (Effect effect : group.effects()) {
      if (!effect.admits(local.x, local.y)) {
        return false;
      }
    }
    boolean hit = false;
    for (int i = group.children().size() - 1; i >= 0; i--) {
      hit |= visit(group.children().get(i), matrix, local);
    }
    return hit;
  }

  private boolean hits(Shape shape, Matrix3x2dc matrix, Vector2d local) {
    if (!holds(shape.reach(), local)) {
      return false;
    }
    if (shape.fill() != null && shape.path().contains(local.x, local.y)) {
      return true;
    }
    Shape.Pen pen = shape.pen();
    if (pen == null) {
      return false;
    }
    Stroke stroke = pen.stroke().withDash(Dash.SOLID);
    VectorPath path = stroke.isScaling() ? shape.path() : shape.path().transformed(matrix);
    Vector2d at = stroke.isScaling() ? local : point;
    return stroke.outline(path, stroke.width() * TOLERANCE).contains(at.x, at.y);
  }

  private static boolean holds(Rect rect, Vector2d at) {
    return at.x >= rect.x() && at.x <= rect.right() && at.y >= rect.y() && at.y <= rect.bottom();
  }
}
