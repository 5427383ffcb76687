package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.html.style.Border;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A box that is one rectangle: all but an inline element, which lines may split. */
public final class Box {
  /** What a layout depends on. */
  private record Request(double outerWidth, double outerHeight, double width, double height) {}

  /** The element that it stands for, or for an anonymous box the one that holds it. */
  final Element element;

  final StyleScope scope;
  final Contents contents;

  /** The product of the opacities of the inline elements around it. */
  double fading = 1;

  @Nullable ListMarker marker;

  /** The borders of a table or a cell that are shared with its neighbours, half inside it. */
  @Nullable List<Border> collapsedBorders;

  // Flex boxes and tables ask more than once, which would take time by a power of their depth.
  private final Map<Request, Fragment> fragments = new HashMap<>();
  private @Nullable Widths contentWidths;

  Box(Element element, StyleScope scope, Contents contents) {
    this.element = element;
    this.scope = scope;
    this.contents = contents;
  }

  static boolean isOutOfFlow(StyleScope scope) {
    return scope.style().is(BoxProperty.POSITION, "absolute")
        || scope.style().is(BoxProperty.POSITION, "fixed");
  }

  public static boolean clipsOverflow(StyleScope scope) {
    return !scope.style().is(BoxProperty.OVERFLOW_X, "visible")
        || !scope.style().is(BoxProperty.OVERFLOW_Y, "visible");
  }

  static boolean isRightToLeft(StyleScope scope) {
    return scope.style().is(Property.DIRECTION, "rtl");
  }

  boolean isOutOfFlow() {
    return isOutOfFlow(scope);
  }

  public BoxModel model(double outerWidth, double outerHeight) {
    BoxModel model = BoxModel.of(scope, outerWidth, outerHeight);
    if (collapsedBorders == null) {
      return model;
    }
    Edges padding = contents instanceof Table ? Edges.NONE : model.padding();
    return model.with(model.margin(), Border.widths(collapsedBorders).times(0.5), padding);
  }

  Widths contentWidths() {
    if (contentWidths == null) {
      contentWidths = contents.widths();
    }
    return contentWidths;
  }

  /** Returns the widths that this asks of its parent, margins included. */
  Widths outerWidths() {
    if (isOutOfFlow()) {
      return Widths.NONE;
    }
    BoxModel model = model(Sizes.AUTO, Sizes.AUTO);
    boolean yields =
        contents instanceof Replaced
            && (Sizes.isShare(scope.get(BoxProperty.WIDTH))
                || Sizes.isShare(scope.get(BoxProperty.MAX_WIDTH)));
    // Negative margins can take back a box's room, but no more.
    double surround = model.surround().horizontal();
    double min = yields ? 0 : fittedWidth(model, -Double.MAX_VALUE);
    return new Widths(min, fittedWidth(model, Double.MAX_VALUE))
        .plus(surround)
        .stackedWith(Widths.NONE);
  }

  /** Returns the content's width where this fills some room unless it says otherwise. */
  double fillingWidth(BoxModel model, double room) {
    boolean fills =
        scope.style().is(BoxProperty.WIDTH_FIT, "auto")
            && !(contents instanceof Table
                || contents instanceof Replaced
                || contents instanceof VerticalFlow);
    return fills
        ? model.clampWidth(
            Sizes.or(model.width(BoxProperty.WIDTH), room - model.surround().horizontal()))
        : fittedWidth(model, room);
  }

  /** Returns the content's width where this shrinks to fit unless it says otherwise. */
  double fittedWidth(BoxModel model, double room) {
    double width = model.clampWidth(preferredWidth(model, room));
    return contents instanceof Table ? Math.max(width, contentWidths().min()) : width;
  }

  /** Like {@link #fittedWidth}, before the least and the greatest width apply. */
  double preferredWidth(BoxModel model, double room) {
    double stated = model.width(BoxProperty.WIDTH);
    if (!Sizes.isAuto(stated)) {
      return stated;
    }
    if (contents instanceof Replaced replaced) {
      return replaced.width(model, room - model.surround().horizontal());
    }
    if (contents instanceof VerticalFlow vertical) {
      return vertical.width(model);
    }
    return switch (scope.get(BoxProperty.WIDTH_FIT)) {
      case "min-content" -> contentWidths().min();
      case "max-content" -> contentWidths().max();
      default -> contentWidths().fit(room - model.surround().horizontal());
    };
  }

  /** Lays this out with a width for its content, and the height that its style gives. */
  public Fragment layOut(BoxModel model, double width) {
    return layOut(model, width, model.clampHeight(model.height(BoxProperty.HEIGHT)));
  }

  /** Lays this out with a size for its content. An automatic height follows the content. */
  public Fragment layOut(BoxModel model, double width, double height) {
    var request = new Request(model.outerWidth(), model.outerHeight(), width, height);
    Fragment fragment = fragments.get(request);
    if (fragment == null) {
      scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, 1, element.line());
      Layout layout = contents.layOut(model, width, height);
      double used =
          contents instanceof Table
              ? layout.height()
              : Sizes.or(height, model.clampHeight(layout.height()));
      layout =
          contents instanceof VerticalFlow ? layout : VerticalFlow.inOrder(scope, layout, used);
      Edges insets = model.insets();
      fragment =
          new Fragment(
              this,
              model,
              width + insets.horizontal(),
              used + insets.vertical(),
              drop(used - layout.height()),
              marker == null ? layout : marker.beside(layout, insets, width));
      fragments.put(request, fragment);
    }
    return fragment;
  }

  /**
   * Returns how far {@code align-content} lowers the content of a block that has height to spare.
   */
  private double drop(double spare) {
    boolean flows = contents instanceof BlockFlow || contents instanceof InlineFlow;
    return flows && spare > 0
        ? Spacing.of(scope.get(BoxProperty.ALIGN_CONTENT), spare, 1, false).before()
        : 0;
  }
}
