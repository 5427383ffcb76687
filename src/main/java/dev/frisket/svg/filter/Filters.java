package dev.frisket.svg.filter;

import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.geom.Rect;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.FilterValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.resolve.References;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves the filter property. */
public final class Filters {
  /** Each primitive or function is a pass over the element's pixels. */
  private static final int MAX_STEPS = 1024;

  private static final Rect NOWHERE = new Rect(0, 0, 0, 0);

  private Filters() {}

  /**
   * Returns the effects of an element whose filter is not {@code none}, the outermost first, or
   * null if the element must not be drawn.
   *
   * @param scope has the element's style
   * @param content what the element draws, in its own user space; it may be empty
   */
  public static @Nullable List<Effect> resolve(Element element, StyleScope scope, Node content) {
    try {
      return chain(scope.get(Property.FILTER).items(), element, scope, content);
    } catch (IllegalArgumentException e) {
      scope.warn(element, element + " is not drawn because of its filter: " + e.getMessage());
      return null;
    }
  }

  /** Returns the effect that leaves only some shadows of content, the first of them uppermost. */
  public static List<Effect> shadows(
      List<FilterValue.Item> shadows, StyleScope scope, Node content) {
    var source =
        new Result(Filter.source(), Objects.requireNonNullElse(content.paintedBox(), NOWHERE));
    if (shadows.size() > MAX_STEPS) {
      throw new IllegalArgumentException("it has over " + MAX_STEPS + " shadows");
    }
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, shadows.size(), 0);
    Result all =
        shadows.stream()
            .map(shadow -> Functions.cast((FilterValue.Shadow) shadow, 0.5, source, scope))
            .reduce(Result::over)
            .orElseThrow();
    return List.of(new Effect.Filtered(Layer.filtered(all.image()), all.region()));
  }

  /** Joins the items into one filter, so that the whole list takes one layer. */
  private static @Nullable List<Effect> chain(
      List<FilterValue.Item> items, Element element, StyleScope scope, Node content) {
    Rect painted = items.get(0) instanceof FilterValue.Link ? content.box() : content.paintedBox();
    var result = new Result(Filter.source(), Objects.requireNonNullElse(painted, NOWHERE));
    References references = scope.resolver().references();
    int steps = 0;

    for (FilterValue.Item item : items) {
      String link = item instanceof FilterValue.Link linked ? linked.link() : null;
      Element filter = link == null ? null : references.find(element, link, "filter");
      Result input = result;
      if (link == null) {
        steps = spend(steps, 1, element, scope);
        result = Functions.apply(item, input, scope);
      } else if (filter != null) {
        var definition = new Definition(filter, element, scope, content.box());
        steps = spend(steps, definition.size(), element, scope);
        Result applied = references.follow(element, filter, () -> definition.apply(input));
        result = applied == null ? input : applied;
      }
    }
    if (result.image().equals(Result.TRANSPARENT)) {
      return null;
    }
    return result.image().equals(Filter.source())
        ? List.of()
        : List.of(new Effect.Filtered(Layer.filtered(result.image()), result.region()));
  }

  private static int spend(int spent, int steps, Element element, StyleScope scope) {
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, steps, element.line());
    if (spent + steps > MAX_STEPS) {
      throw new IllegalArgumentException("it has over " + MAX_STEPS + " primitives");
    }
    return spent + steps;
  }
}
