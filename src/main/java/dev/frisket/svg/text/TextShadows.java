package dev.frisket.svg.text;

import dev.frisket.svg.css.property.FilterValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.filter.Filters;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import java.util.List;
import java.util.function.Supplier;

/** Draws {@code text-shadow}. */
public final class TextShadows {
  private TextShadows() {}

  /** Returns painted text over the shadows that its style gives it. */
  public static Node behind(StyleScope scope, Node text) {
    return behind(scope, text, () -> text);
  }

  /** Like {@link #behind(StyleScope, Node)}, given the opaque shape that casts the shadows. */
  static Node behind(StyleScope scope, Node text, Supplier<Node> silhouette) {
    List<FilterValue.Item> shadows = scope.get(Property.TEXT_SHADOW).items();
    if (shadows.isEmpty() || scope.isGeometryOnly()) {
      return text;
    }
    // The text itself stays out of the layer, and so is drawn as sharply as any other.
    Node shape = silhouette.get();
    Node cast = Group.wrap(Group.IDENTITY, Filters.shadows(shadows, scope, shape), shape);
    return Group.of(List.of(cast, text), text.box());
  }
}
