package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.flow.Margins.Margin;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Blocks below each other, whose vertical margins collapse.
 *
 * @param owner the element that holds them, which is also that of the anonymous ones
 * @param isolated whether their margins stay inside the box that holds them
 */
record BlockFlow(Element owner, List<Box> children, boolean isolated) implements Contents {
  private static final Set<String> FILLING = Set.of("auto", "normal", "legacy", "stretch");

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
        String alignment = alignment(child, model.scope());
        Fragment fragment =
            child.layOut(
                own,
                alignment.isEmpty()
                    ? child.fillingWidth(own, width)
                    : child.fittedWidth(own, width));
        column.add(fragment, left(fragment, width, model.scope(), alignment));
      }
    }
    return column.close(!isolated && model.insets().bottom() == 0 && Sizes.isAuto(height));
  }

  /** Returns how {@code justify-self} aligns a child, or nothing if that fills its room. */
  private String alignment(Box child, StyleScope parent) {
    String own = child.scope.get(BoxProperty.JUSTIFY_SELF);
    String alignment = own.equals("auto") ? parent.get(BoxProperty.JUSTIFY_ITEMS) : own;
    return child.element == owner || FILLING.contains(alignment) ? "" : alignment;
  }

  /**
   * The spare room goes by automatic margins, an alignment, HTML's {@code align} or the direction.
   */
  private static double left(Fragment child, double width, StyleScope parent, String alignment) {
    double spare = width - child.outerWidth();
    boolean autoLeft = child.model().hasAutoMargin(3);
    boolean autoRight = child.model().hasAutoMargin(1);
    double share = Box.isRightToLeft(parent) ? 1 : 0;
    if (spare > 0 && (autoLeft || autoRight)) {
      share = autoLeft && autoRight ? 0.5 : autoLeft ? 1 : 0;
    } else if (!alignment.isEmpty()) {
      boolean mirrored = Box.isRightToLeft(parent) && !alignment.matches(".*(left|right)");
      double before = Spacing.of(alignment, 1, 1, false).before();
      share = mirrored ? 1 - before : before;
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
