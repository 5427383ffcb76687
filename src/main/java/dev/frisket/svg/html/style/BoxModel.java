package dev.frisket.svg.html.style;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.resolve.StyleScope;
import java.util.List;

/**
 * A box's margins, borders, padding and stated sizes in one containing block. Widths and heights
 * are those of the content box, or {@link Sizes#AUTO}.
 *
 * @param margin with zero for an automatic one
 */
public record BoxModel(
    StyleScope scope,
    double outerWidth,
    double outerHeight,
    Edges margin,
    Edges border,
    Edges padding) {
  /** Resolves a style in a containing block, whose sides may not be known. */
  public static BoxModel of(StyleScope scope, double outerWidth, double outerHeight) {
    return new BoxModel(
        scope,
        outerWidth,
        outerHeight,
        edges(scope, BoxProperty.MARGIN, outerWidth),
        Border.widths(Border.of(scope)),
        edges(scope, BoxProperty.PADDING, outerWidth));
  }

  public BoxModel with(Edges margin, Edges border, Edges padding) {
    return new BoxModel(scope, outerWidth, outerHeight, margin, border, padding);
  }

  /** Returns what lies between the border's outside and the content. */
  public Edges insets() {
    return border.plus(padding);
  }

  /** Returns what lies between the margin's outside and the content. */
  public Edges surround() {
    return insets().plus(margin);
  }

  public boolean hasAutoMargin(int side) {
    return Sizes.isAuto(scope.get(BoxProperty.MARGIN.get(side)).value());
  }

  public double width(Property<Length> property) {
    return content(Sizes.pixels(scope, property, outerWidth), insets().horizontal());
  }

  public double height(Property<Length> property) {
    return content(Sizes.pixels(scope, property, outerHeight), insets().vertical());
  }

  public double clampWidth(double width) {
    return Sizes.clamp(width, width(BoxProperty.MIN_WIDTH), width(BoxProperty.MAX_WIDTH));
  }

  public double clampHeight(double height) {
    return Sizes.clamp(height, height(BoxProperty.MIN_HEIGHT), height(BoxProperty.MAX_HEIGHT));
  }

  /** Returns the distances of a positioned box from its containing block's sides. */
  public Edges offsets() {
    return Edges.of(
        side ->
            Sizes.pixels(
                scope, BoxProperty.INSET.get(side), side % 2 == 0 ? outerHeight : outerWidth));
  }

  /** Returns how far {@code position: relative} moves the box, as its left and its top. */
  public Edges shift() {
    if (!scope.style().is(BoxProperty.POSITION, "relative")) {
      return Edges.NONE;
    }
    Edges offsets = offsets();
    return Edges.of(side -> Sizes.or(offsets.side(side), Sizes.or(-offsets.side(side ^ 2), 0)));
  }

  private double content(double size, double insets) {
    return scope.style().is(BoxProperty.BOX_SIZING, "border-box")
        ? Math.max(0, size - insets)
        : size;
  }

  private static Edges edges(StyleScope scope, List<Property<Length>> sides, double whole) {
    return Edges.of(side -> Sizes.or(Sizes.pixels(scope, sides.get(side), whole), 0));
  }
}
