package dev.frisket.svg.filter;

import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.geom.Rect;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.Property;
import dev.frisket.svg.css.Syntax;
import dev.frisket.svg.resolve.References;
import dev.frisket.svg.resolve.Scope;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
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
  public static @Nullable List<Effect> resolve(Element element, Scope scope, Node content) {
    String value = scope.get(Property.FILTER);
    List<String> items = split(value);
    if (!isValid(items, scope)) {
      scope.warnInvalid(element, "filter", value);
      return List.of();
    }
    try {
      return chain(items, element, scope, content);
    } catch (IllegalArgumentException e) {
      scope.warn(element, element + " is not drawn because of its filter: " + e.getMessage());
      return null;
    }
  }

  /** Joins the items into one filter, so that the whole list takes one layer. */
  private static @Nullable List<Effect> chain(
      List<String> items, Element element, Scope scope, Node content) {
    Rect painted = Syntax.url(items.get(0)) == null ? content.paintedBox() : content.box();
    var result = new Result(Filter.source(), Objects.requireNonNullElse(painted, NOWHERE));
    References references = scope.resolver().references();
    int steps = 0;
    int missing = 0;
    for (String item : items) {
      String link = Syntax.url(item);
      Element filter = link == null ? null : references.find(element, link, "filter");
      Result input = result;
      if (link == null) {
        steps = spend(steps, 1, element, scope);
        result = Objects.requireNonNull(Functions.apply(item, input, scope));
      } else if (filter == null) {
        missing++;
      } else {
        var definition = new Definition(filter, element, scope, content.box());
        steps = spend(steps, definition.size(), element, scope);
        Result applied = references.follow(element, filter, () -> definition.apply(input));
        result = applied == null ? input : applied;
      }
    }
    if (missing == items.size() || result.image().equals(Result.TRANSPARENT)) {
      return null;
    }
    return result.image().equals(Filter.source())
        ? List.of()
        : List.of(new Effect.Filtered(Layer.filtered(result.image()), result.region()));
  }

  private static int spend(int spent, int steps, Element element, Scope scope) {
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, steps, element.line());
    if (spent + steps > MAX_STEPS) {
      throw new IllegalArgumentException("it has over " + MAX_STEPS + " primitives");
    }
    return spent + steps;
  }

  private static boolean isValid(List<String> items, Scope scope) {
    var any = new Result(Filter.source(), NOWHERE);
    for (String item : items) {
      if (Syntax.url(item) == null && Functions.apply(item, any, scope) == null) {
        return false;
      }
    }
    return !items.isEmpty();
  }

  /** Splits after each function, which needs no space before the next. */
  private static List<String> split(String value) {
    var items = new ArrayList<String>();
    String text = value.strip();
    for (int start = 0; start < text.length(); ) {
      int open = text.indexOf('(', start);
      int end = open < 0 ? text.length() : Syntax.find(text, open + 1, ")") + 1;
      items.add(text.substring(start, Math.min(end, text.length())).strip());
      start = end;
    }
    return items;
  }
}
