package dev.frisket.svg.html.flow;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Layer;
import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.ClipValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.html.decoration.BorderPainter;
import dev.frisket.svg.html.decoration.BoxPainter;
import dev.frisket.svg.html.style.Border;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.RoundedRect;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.Effects;
import dev.frisket.svg.resolve.Outlines;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.resolve.Transforms;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/**
 * Turns fragments into nodes, in the order of CSS: the blocks' own boxes, then what they hold, and
 * positioned boxes by their {@code z-index}. One painter serves one box that is painted as a whole.
 */
public final class FragmentPainter {
  private record Stacked(double z, Node node) {}

  private final List<Node> backgrounds = new ArrayList<>();
  private final List<Node> foregrounds = new ArrayList<>();
  private final List<Stacked> stacked = new ArrayList<>();

  /** The containing block of absolutely positioned boxes. */
  private final Rect container;

  private FragmentPainter(Rect container) {
    this.container = container;
  }

  /** Returns a box with all that it holds, but without its transform and effects. */
  public static Node whole(Fragment fragment, Rect rect, @Nullable Rect outerContainer) {
    StyleScope scope = fragment.box().scope;
    Edges border = fragment.model().border();
    var inside = new FragmentPainter(outerContainer == null ? border.inside(rect) : outerContainer);
    inside.addContent(fragment, rect);
    Node content = inside.finish();
    if (fragment.box().contents instanceof Replaced) {
      RoundedRect outline = outline(scope, rect).inset(fragment.model().insets());
      content = outline.isSharp() ? content : BoxPainter.clipped(content, outline);
    } else if (Box.clipsOverflow(scope)) {
      content = BoxPainter.clipped(content, outline(scope, rect).inset(border));
    }
    return Group.of(List.of(own(fragment, rect), content, sharedBorders(fragment, rect)), rect);
  }

  /** Returns a node at the opacity of the inline elements around it. */
  static Node faded(Node node, double opacity) {
    return opacity == 1
        ? node
        : Group.wrap(Group.IDENTITY, List.of(new Effect.Composite(Layer.opacity(opacity))), node);
  }

  private void addContent(Fragment fragment, Rect rect) {
    Edges insets = fragment.model().insets();
    double x = rect.x() + insets.left();
    double y = rect.y() + insets.top() + fragment.drop();
    boolean piecewise = fragment.box().contents instanceof FlexFlow;
    for (Layout.Item item : fragment.content().items()) {
      add(item, x, y, piecewise, fragment.box().scope.isVisible());
    }
  }

  private void add(Layout.Item item, double x, double y, boolean asWhole, boolean visible) {
    if (item instanceof Layout.Child child) {
      add(child.fragment(), x + child.x(), y + child.y(), asWhole);
    } else if (item instanceof Layout.OutOfFlow absolute) {
      Layout.Child placed =
          AbsoluteLayout.place(absolute.box(), x + absolute.x(), y + absolute.y(), container);
      add(placed, 0, 0, true, visible);
    } else if (item instanceof LineBox line) {
      foregrounds.add(new LinePainter(line, x, y).paint());
      for (InlineBox inline : line.boxes()) {
        if (inline.atom != null && inline.parent != null) {
          Edges shift = inline.parent.shift;
          add(line.place(inline, inline.atom), x + shift.left(), y + shift.top(), true, visible);
        }
      }
    } else if (item instanceof Layout.TablePart part) {
      add(part, x, y, visible);
    } else if (item instanceof Layout.Transformed transformed) {
      Matrix3x2d matrix = transformed.at(x, y);
      var inside = new FragmentPainter(container.transformed(matrix.invert(new Matrix3x2d())));
      transformed.items().forEach(each -> inside.add(each, 0, 0, asWhole, visible));
      foregrounds.add(Group.transformed(matrix, inside.finish()));
    } else if (item instanceof Layout.Figure figure && visible) {
      Rect rect = figure.rect();
      Rect at = Sizes.snapped(new Rect(x + rect.x(), y + rect.y(), rect.width(), rect.height()));
      if (!at.isEmpty()) {
        (figure.isBackground() ? backgrounds : foregrounds).add(figure.drawing().apply(at));
      }
    }
  }

  private void add(Fragment fragment, double x, double y, boolean asWhole) {
    Box box = fragment.box();
    Edges shift = fragment.model().shift();
    var rect = new Rect(x + shift.left(), y + shift.top(), fragment.width(), fragment.height());
    if (isStacked(box.scope)) {
      Node whole = whole(fragment, rect, isPositioned(box.scope) ? null : container);
      stack(box.element, box.scope, whole, rect, box.fading);
    } else if (asWhole
        || Box.clipsOverflow(box.scope)
        || box.contents instanceof Replaced
        || box.fading < 1) {
      foregrounds.add(faded(whole(fragment, rect, container), box.fading));
    } else {
      backgrounds.add(own(fragment, rect));
      addContent(fragment, rect);
      foregrounds.add(sharedBorders(fragment, rect));
    }
  }

  private void add(Layout.TablePart part, double x, double y, boolean visible) {
    Edges shift = BoxModel.of(part.scope(), Sizes.AUTO, Sizes.AUTO).shift();
    double left = x + shift.left();
    double top = y + shift.top();
    Rect rect = part.rect().transformed(new Matrix3x2d().translate(left, top));
    var inside = new FragmentPainter(isPositioned(part.scope()) ? rect : container);
    part.items().forEach(item -> inside.add(item, left, top, false, visible));
    stack(part.element(), part.scope(), Group.of(List.of(inside.finish()), rect), rect, 1);
  }

  /**
   * Adds a box with its effects and its transform, to be painted in the order of {@code z-index}.
   */
  private void stack(Element element, StyleScope scope, Node whole, Rect rect, double fading) {
    Node node = Effects.apply(element, scope, Outlines.around(whole, scope));
    Double z = isPositioned(scope) ? Numbers.number(scope.get(BoxProperty.Z_INDEX)) : null;
    Matrix3x2dc transform =
        Transforms.ofBox(element, scope.withViewport(new Rect(0, 0, rect.width(), rect.height())));
    var about =
        new Matrix3x2d()
            .translate(rect.x(), rect.y())
            .mul(transform)
            .translate(-rect.x(), -rect.y());
    stacked.add(new Stacked(z == null ? 0 : z, faded(Group.transformed(about, node), fading)));
  }

  private Node finish() {
    stacked.sort(Comparator.comparingDouble(Stacked::z));
    var nodes = new ArrayList<Node>();
    stacked.stream().filter(each -> each.z < 0).forEach(each -> nodes.add(each.node));
    nodes.addAll(backgrounds);
    nodes.addAll(foregrounds);
    stacked.stream().filter(each -> each.z >= 0).forEach(each -> nodes.add(each.node));
    nodes.removeIf(Group.EMPTY::equals);
    return nodes.size() == 1 ? nodes.get(0) : Group.of(nodes);
  }

  private static Node own(Fragment fragment, Rect rect) {
    Box box = fragment.box();
    if (!BoxPainter.paints(box.scope)) {
      return Group.EMPTY;
    }
    List<Border> borders = box.collapsedBorders == null ? Border.of(box.scope) : Border.NONE;
    return BoxPainter.paint(
        box.element,
        box.scope,
        outline(box.scope, rect),
        borders,
        fragment.model().padding(),
        () -> TextMask.of(fragment, rect.x(), rect.y()));
  }

  /** Returns the collapsed borders of a cell, which reach half way into its neighbours. */
  private static Node sharedBorders(Fragment fragment, Rect rect) {
    Box box = fragment.box();
    if (box.collapsedBorders == null || box.contents instanceof Table || !box.scope.isVisible()) {
      return Group.EMPTY;
    }
    var nodes = new ArrayList<Node>();
    RoundedRect outline = outline(box.scope, fragment.model().border().times(-1).inside(rect));
    new BorderPainter(outline.cut(true, true), box.collapsedBorders).addTo(nodes);
    return Group.of(nodes);
  }

  private static RoundedRect outline(StyleScope scope, Rect rect) {
    return RoundedRect.of(scope, Sizes.snapped(rect));
  }

  /** Returns whether a box is painted as a whole, apart from those around it. */
  static boolean isStacked(StyleScope scope) {
    return isPositioned(scope)
        || scope.get(Property.OPACITY) < 1
        || hasEffectsBesidesOpacity(scope);
  }

  private static boolean isPositioned(StyleScope scope) {
    return !scope.style().is(BoxProperty.POSITION, "static") || Transforms.isTransformed(scope);
  }

  static boolean hasEffectsBesidesOpacity(StyleScope scope) {
    return !scope.get(Property.FILTER).items().isEmpty()
        || !(scope.get(Property.CLIP_PATH) instanceof ClipValue.None)
        || BoxProperty.MASK.hasImage(scope.style())
        || !scope.style().is(BoxProperty.OUTLINE_STYLE, "none")
        || scope.get(Property.MIX_BLEND_MODE) != BlendMode.NORMAL;
  }
}
