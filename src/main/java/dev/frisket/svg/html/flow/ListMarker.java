package dev.frisket.svg.html.flow;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.html.flow.InlineBox.Reach;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The bullet or number that hangs beside a list item's first line.
 *
 * @param label a number with its full stop, or null for a bullet
 */
record ListMarker(InlineBox item, @Nullable Box label) {
  private static final List<String> BULLETS = List.of("disc", "circle", "square");
  private static final String BULLET_LETTERS = "\u2022\u25E6\u25AA";
  private static final List<String> NUMBERINGS =
      Syntax.words(
          "none decimal decimal-leading-zero lower-alpha lower-latin upper-alpha upper-latin lower-roman upper-roman");
  private static final List<String> NUMERALS = Syntax.words("m cm d cd c xc l xl x ix v iv i");
  private static final int[] NUMERAL_VALUES = {
    1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1
  };
  private static final int LARGEST_ROMAN = 3999;

  /** The room between a bullet's cell and its item, in Chromium. */
  private static final int BULLET_GAP = 7;

  static boolean isBullet(String type) {
    return BULLETS.contains(type);
  }

  static boolean isKnown(String type) {
    return isBullet(type) || NUMBERINGS.contains(type) || isString(type);
  }

  /** Returns the text that marks an item of some number. Its space does not collapse. */
  static String text(String type, int number) {
    if (isString(type) || type.equals("none")) {
      return isString(type) ? Syntax.unquote(type).replace(' ', '\u00A0') : "";
    }
    if (isBullet(type)) {
      return BULLET_LETTERS.charAt(BULLETS.indexOf(type)) + "\u2002\u00A0";
    }
    String digits = Integer.toString(number);
    if (number > 0 && (type.endsWith("alpha") || type.endsWith("latin"))) {
      digits = alphabetic(number);
    } else if (number > 0 && number <= LARGEST_ROMAN && type.endsWith("roman")) {
      digits = roman(number);
    } else if (digits.length() == 1 && type.endsWith("zero")) {
      digits = "0" + digits;
    }
    return (type.startsWith("upper") ? digits.toUpperCase(Locale.ROOT) : digits) + ".\u00A0";
  }

  /** Returns an item's content with this beside it. An empty item gets a line for it. */
  Layout beside(Layout content, Edges insets, double width) {
    Reach strut = item.strut();
    boolean empty = content.height() == 0 && Sizes.isAuto(content.firstBaseline());
    Layout line =
        empty ? new Layout(content.items(), strut.height(), strut.above(), strut.above()) : content;
    double baseline = Sizes.or(line.firstBaseline(), strut.above());
    if (label == null) {
      int ascent = (int) InlineBox.letters(item.metrics).above();
      int cell = ascent * 2 / 3;
      int size = (cell + 1) / 2;
      int top = 3 * (ascent - cell) / 2 - ascent;
      double x = left(cell + BULLET_GAP, size, insets, width);
      return line.with(
          new Layout.Figure(new Rect(x, baseline + top, size, size), this::bullet, false));
    }
    Fragment text = label.layOut(label.model(Sizes.AUTO, Sizes.AUTO), label.contentWidths().max());
    double x = left(text.width(), text.width(), insets, width);
    return line.with(new Layout.Child(text, x, baseline - Sizes.or(text.firstBaseline(), 0)));
  }

  /** Returns the x of something whose far end lies at a distance outside the item's border. */
  private double left(double distance, double size, Edges insets, double width) {
    return Box.isRightToLeft(item.scope)
        ? width + insets.right() + distance - size
        : -insets.left() - distance;
  }

  private Node bullet(Rect rect) {
    Paint paint = Paint.color(item.scope.style().color(item.scope.get(Property.COLOR)));
    VectorPath round = VectorPath.roundRect(rect, rect.width() / 2, rect.width() / 2);
    return switch (item.scope.get(BoxProperty.LIST_STYLE_TYPE)) {
      case "circle" -> new Shape(round, null, new Shape.Pen(Stroke.of(1), paint), true);
      case "square" -> new Shape(VectorPath.rect(rect), paint, null, true);
      default -> new Shape(round, paint, null, true);
    };
  }

  private static boolean isString(String type) {
    return type.startsWith("'") || type.startsWith("\"");
  }

  private static String alphabetic(int number) {
    return number == 0 ? "" : alphabetic((number - 1) / 26) + (char) ('a' + (number - 1) % 26);
  }

  private static String roman(int number) {
    var numeral = new StringBuilder();
    int rest = number;
    for (int i = 0; i < NUMERAL_VALUES.length; i++) {
      numeral.append(NUMERALS.get(i).repeat(rest / NUMERAL_VALUES[i]));
      rest %= NUMERAL_VALUES[i];
    }
    return numeral.toString();
  }
}
