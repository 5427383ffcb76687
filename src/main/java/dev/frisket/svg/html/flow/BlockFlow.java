package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.flow.Margins.Margin;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import java.util.ArrayList;
import java.util.List;

/**
 * Blocks below each other, whose vertical margins collapse.
 *
 * @param isolated whether their margins stay inside the box that holds them
 */
record BlockFlow(List<Box> children, boolean isolated) implements Contents {
  @Override
  public Widths widths() {
    Widths widths = Widths.NONE;
    for (Box child : children) {
      widths = widths.stackedWith(child.outerWidths());
    }
    return widths;
  }

  @Override
  public Layout layOut(BoxModel model, double width, double height) {
    var column = new Column(!isolated && model.insets().top() == 0);
    for (Box child : children) {
      if (child.isOutOfFlow()) {
        column.items.add(new Layout.OutOfFlow(child, 0, column.next()));
      } else {
        BoxModel own = child.model(width, height);
        Fragment fragment = child.layOut(own, child.fillingWidth(own, width));
        column.add(fragment, left(fragment, width, model.scope()));
      }
    }
    return column.close(!isolated && model.insets().bottom() == 0 && Sizes.isAuto(height));
  }

  /** Automatic margins take the spare room; else HTML's {@code align} may, or the line's end. */
  private static double left(Fragment child, double width, StyleScope parent) {
    double spare = width - child.outerWidth();
    boolean autoLeft = child.model().hasAutoMargin(3);
    boolean autoRight = child.model().hasAutoMargin(1);
    double share = Box.isRightToLeft(parent) ? 1 : 0;
    if (spare > 0 && (autoLeft || autoRight)) {
      share = autoLeft && autoRight ? 0.5 : autoLeft ? 1 : 0;
    } else if (spare > 0 && parent.get(BoxProperty.TEXT_ALIGN).startsWith("-webkit-")) {
      share = InlineFlow.spareShare(parent, false);
    }
    return child.model().margin().left() + share * spare;
  }

  /** The blocks so far. */
  private static final class Column {
    final List<Layout.Item> items = new ArrayList<>();
    private double bottom;
    private double firstBaseline = Sizes.AUTO;
    private double lastBaseline = Sizes.AUTO;
    private Margin top = Margin.ZERO;
    private Margin pending = Margin.ZERO;

    /** Whether margins still pass out at the top, as they do until something has a height. */
    private boolean open;

    Column(boolean open) {
      this.open = open;
    }

    double next() {
      return open ? 0 : bottom + pending.size();
    }

    void add(Fragment child, double x) {
      Margins margins = child.margins();
      pending = pending.and(margins.top());
      double y = next();
      items.add(new Layout.Child(child, x, y));
      if (margins.through()) {
        pending = pending.and(margins.bottom());
        return;
      }
      top = open ? pending : top;
      open = false;
      pending = margins.bottom();
      bottom = y + child.height();
      firstBaseline = Sizes.or(firstBaseline, y + child.firstBaseline());
      lastBaseline = Sizes.or(y + child.lastBaseline(), lastBaseline);
    }

    Layout close(boolean openBelow) {
      var margins =
          new Margins(open ? pending : top, openBelow && !open ? pending : Margin.ZERO, open);
      double height = openBelow ? bottom : next();
      return new Layout(items, Math.max(0, height), firstBaseline, lastBaseline, margins);
    }
  }
}
