package dev.frisket.svg.tree;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.geom.Rect;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** Nodes under a transform and some effects. */
public final class Group implements Node {
  /** The transform that changes nothing. */
  public static final Matrix3x2dc IDENTITY = new Matrix3x2d();

  /** Draws nothing and has no bounds. */
  public static final Group EMPTY = of(List.of());

  private final Matrix3x2dc transform;
  private final List<Effect> effects;
  private final List<Node> children;

  // Every ancestor asks for these, so they are worked out once.
  private final @Nullable Rect box;
  private final @Nullable Rect reach;
  private final boolean blends;
  private final int commands;

  /**
   * Creates a group.
   *
   * @param effects the outermost first
   * @param ownBox the object bounding box, before the transform
   */
  public Group(
      Matrix3x2dc transform, List<Effect> effects, List<Node> children, @Nullable Rect ownBox) {
    this.transform = transform;
    this.effects = effects;
    this.children = children;
    box = ownBox == null ? null : mapped(ownBox);
    reach = outside(Node.union(children, Node::reach));
    blends = findBlend();
    commands = countCommands();
  }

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

  /** Returns the transform from the children's space to the parent's. */
  public Matrix3x2dc transform() {
    return transform;
  }

  /** Returns the effects, the outermost first. */
  public List<Effect> effects() {
    return effects;
  }

  /** Returns the children, in the order of painting. */
  public List<Node> children() {
    return children;
  }

  @Override
  public @Nullable Rect box() {
    return box;
  }

  @Override
  public @Nullable Rect paintedBox() {
    return outside(Node.union(children, Node::paintedBox));
  }

  @Override
  public @Nullable Rect reach() {
    return reach;
  }

  private @Nullable Rect outside(@Nullable Rect content) {
    Rect painted = content;
    for (int i = effects.size() - 1; i >= 0; i--) {
      painted = effects.get(i).bound(painted);
    }
    return painted == null ? null : mapped(painted);
  }

  private Rect mapped(Rect rect) {
    return transform.equals(IDENTITY) ? rect : rect.transformed(transform);
  }

  @Override
  public boolean blends() {
    return blends;
  }

  private boolean findBlend() {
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
  public int commands() {
    return commands;
  }

  private int countCommands() {
    long count = effects.size();
    for (Node child : children) {
      count += child.commands();
    }
    return (int) Math.min(count, Integer.MAX_VALUE);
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
