package dev.frisket.svg.tree;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.xml.Element;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;

/** Takes parts out of a tree, each with the transforms of the groups around it. */
public final class Placements {
  private Placements() {}

  /** Returns the node of each named element, in the tree's space. */
  public static Map<Element, Node> ofNamed(Node tree) {
    var placed = new HashMap<Element, Node>();
    walk(
        tree,
        Group.IDENTITY,
        (node, matrix) -> {
          if (node instanceof Named named) {
            placed.put(named.element(), Group.transformed(matrix, named));
          }
        });
    return placed;
  }

  /** Returns the paths of all shapes and glyphs as one, which is empty if there are none. */
  public static VectorPath outline(Node tree) {
    // A fill and a stroke that are painted apart have the same path.
    var paths = new LinkedHashSet<VectorPath>();
    walk(
        tree,
        Group.IDENTITY,
        (node, matrix) -> {
          if (node instanceof Shape shape) {
            paths.add(shape.path().transformed(matrix));
          } else if (node instanceof Drawing drawing) {
            collect((Recording) drawing.picture(), matrix, paths);
          }
        });
    if (paths.size() == 1) {
      return paths.iterator().next();
    }
    PathBuilder all = VectorPath.builder();
    paths.forEach(all::add);
    return all.build();
  }

  private static void walk(Node node, Matrix3x2dc matrix, BiConsumer<Node, Matrix3x2dc> visitor) {
    visitor.accept(node, matrix);
    if (node instanceof Wrapper wrapper) {
      walk(wrapper.content(), matrix, visitor);
    } else if (node instanceof Group group) {
      Matrix3x2dc inside = matrix.mul(group.transform(), new Matrix3x2d());
      group.children().forEach(child -> walk(child, inside, visitor));
    }
  }

  private static void collect(Recording recording, Matrix3x2dc matrix, Set<VectorPath> paths) {
    for (int i = 0; i < recording.size(); i++) {
      Op op = recording.op(i);
      Matrix3d m = op.matrix;
      Matrix3x2d own =
          matrix.mul(new Matrix3x2d(m.m00, m.m01, m.m10, m.m11, m.m20, m.m21), new Matrix3x2d());
      if (op.kind == Op.Kind.SHAPE) {
        paths.add(op.path.transformed(own));
      } else if (op.kind == Op.Kind.PICTURE) {
        collect(op.picture, own, paths);
      }
    }
  }
}
