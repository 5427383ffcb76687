package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;

/**
 * A child of a flex box, while it is sized. The main axis is the one along which items follow each
 * other. Sizes are those of the content box unless they are called outer.
 */
final class FlexItem {
  final Box box;
  final BoxModel model;
  final double base;
  private final boolean row;
  private final String alignment;
  private final double least;
  private final double most;

  /** The width of an item in a column, which is known before its height. */
  private final double columnWidth;

  /** The size along the main axis. */
  double size;

  /** Measures an item in the content box of its container. */
  FlexItem(Box box, StyleScope container, boolean row, double width, double height) {
    this.box = box;
    this.row = row;
    model = box.model(width, height);
    String own = box.scope.get(BoxProperty.ALIGN_SELF);
    alignment = own.equals("auto") ? container.get(BoxProperty.ALIGN_ITEMS) : own;
    boolean fills = !row && stretches() && container.style().is(BoxProperty.FLEX_WRAP, "nowrap");
    columnWidth =
        row
            ? Sizes.AUTO
            : fills
                ? model.clampWidth(width - model.surround().horizontal())
                : box.fittedWidth(model, width);
    double stated = main(BoxProperty.WIDTH, BoxProperty.HEIGHT);
    double basis = main(BoxProperty.FLEX_BASIS, BoxProperty.FLEX_BASIS);
    base = Sizes.isAuto(basis) ? preferred(stated) : basis;
    most = main(BoxProperty.MAX_WIDTH, BoxProperty.MAX_HEIGHT);
    double minimum = main(BoxProperty.MIN_WIDTH, BoxProperty.MIN_HEIGHT);
    least = Sizes.isAuto(minimum) ? automaticMinimum(stated) : minimum;
    size = clamp(base);
  }

  double clamp(double wanted) {
    return Sizes.clamp(wanted, least, most);
  }

  double outerSize() {
    return size + (row ? model.surround().horizontal() : model.surround().vertical());
  }

  /** Returns the item's factor, by which it takes up spare room or gives up what is lacking. */
  double factor(boolean growing) {
    return box.scope.get(growing ? BoxProperty.FLEX_GROW : BoxProperty.FLEX_SHRINK);
  }

  String alignment() {
    return alignment;
  }

  /** Lays the item out at its size, and with its own size across. */
  Fragment layOut() {
    if (row) {
      return box.layOut(model, size);
    }
    boolean natural =
        Sizes.isAuto(model.height(BoxProperty.HEIGHT))
            && size == model.clampHeight(contentHeight());
    return box.layOut(model, columnWidth, natural ? Sizes.AUTO : size);
  }

  /** Lays the item out in a line of some thickness, which it may stretch to. */
  Fragment layOut(double thickness) {
    Fragment own = layOut();
    if (!stretches() || (row ? own.outerHeight() : own.outerWidth()) == thickness) {
      return own;
    }
    return row
        ? box.layOut(model, size, model.clampHeight(thickness - model.surround().vertical()))
        : box.layOut(model, model.clampWidth(thickness - model.surround().horizontal()), size);
  }

  private boolean stretches() {
    int side = row ? 0 : 1;
    return (alignment.equals("normal") || alignment.equals("stretch"))
        && Sizes.isAuto(box.scope.get(row ? BoxProperty.HEIGHT : BoxProperty.WIDTH).value())
        && (row || box.scope.style().is(BoxProperty.WIDTH_FIT, "auto"))
        && !model.hasAutoMargin(side)
        && !model.hasAutoMargin(side + 2);
  }

  private double preferred(double stated) {
    if (row) {
      return box.preferredWidth(
          model, box.contents instanceof Replaced ? model.outerWidth() : Double.MAX_VALUE);
    }
    return Sizes.isAuto(stated) ? contentHeight() : stated;
  }

  /** An item does not shrink past what its content needs, unless it hides its overflow. */
  private double automaticMinimum(double stated) {
    if (Box.clipsOverflow(box.scope)) {
      return 0;
    }
    double content = row ? box.contentWidths().min() : contentHeight();
    return Sizes.clamp(Math.min(content, Sizes.or(stated, content)), 0, most);
  }

  private double contentHeight() {
    return box.layOut(model, columnWidth, Sizes.AUTO).content().height();
  }

  private double main(Property<Length> width, Property<Length> height) {
    return row ? model.width(width) : model.height(height);
  }
}
