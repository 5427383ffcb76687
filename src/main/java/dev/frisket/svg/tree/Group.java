package dev.frisket.svg.tree;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.geom.Rect;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/**
 * Nodes under a transform and some effects.
 *
 * @param effects the outermost first
 * @param ownBox the object bounding box, before the transform
 */
public record Group(
    Matrix3x2dc transform, List<Effect> effects, List<Node> children, @Nullable Rect ownBox)
    implements Node {
  /** The transform that changes nothing. */
  public static final Matrix3x2dc IDENTITY = new Matrix3x2d();

  /** Draws nothing and has no bounds. */
  public static final Group EMPTY = of(List.of());

  /** Returns nodes with the union of their boxes. */
  public static Group of(List<Node> children) {
    return of(children, Node.union(children, Node::box));
  }

  /** Returns nodes with a box of their own, as text and shapes with markers have. */
  public static Group of(List<Node> children, @Nullable Rect box) {
    return new Group(IDENTITY, List.of(), children, box);
  }

  /** Returns a node under a transform and effects, or the node itself if they do nothing. */
  public static Node wrap(Matrix3x2dc transform, List<Effect> effects, Node node) {
    return effects.isEmpty() && transform.equals(IDENTITY)
        ? node
        : new Group(transform, effects, List.of(node), node.box());
  }

  /** Returns a node under a transform. */
  public static Node transformed(Matrix3x2dc transform, Node node) {
    return wrap(transform, List.of(), node);
  }

  /** Returns a node cut to a rectangle. */
  public static Node clipped(Rect rect, Node node) {
    return wrap(IDENTITY, List.of(Effect.Clip.of(rect)), node);
  }

  @Override
  public @Nullable Rect box() {
    return ownBox == null ? null : ownBox.transformed(transform);
  }

  @Override
  public @Nullable Rect paintedBox() {
    return outside(Node.union(children, Node::paintedBox));
  }

  @Override
  public @Nullable Rect reach() {
    return outside(Node.union(children, Node::reach));
  }

  private @Nullable Rect outside(@Nullable Rect content) {
    Rect painted = content;
    for (int i = effects.size() - 1; i >= 0; i--) {
      painted = effects.get(i).bound(painted);
    }
    return painted == null ? null : painted.transformed(transform);
  }

  @Override
  public boolean blends() {
    for (Effect effect : effects) {
      if (!(effect instanceof Effect.Clip)) {
        return effect instanceof Effect.Composite layer && layer.blendMode() != BlendMode.NORMAL;
      }
    }
    for (Node child : children) {
      if (child.blends()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.save();
    canvas.transform(transform);
    int open = 1;
    for (Effect effect : effects) {
      open += effect.begin(canvas);
    }
    for (Node child : children) {
      child.draw(canvas);
    }
    for (; open > 0; open--) {
      canvas.restore();
    }
  }
}
