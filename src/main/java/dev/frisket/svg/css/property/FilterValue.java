package dev.frisket.svg.css.property;

import dev.frisket.canvas.ColorMatrix;
import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The value of {@code filter}: its items, in the order in which they apply. */
public record FilterValue(List<Item> items) {
  static final FilterValue NONE = new FilterValue(List.of());

  /** Larger factors look no different, and this stays finite whatever is done with it. */
  private static final double LARGEST = 1e30;

  /** A link or a function. */
  public sealed interface Item {}

  /** A link to a {@code filter} element. */
  public record Link(String link) implements Item {}

  /** The function {@code blur()}. */
  public record Blur(Length deviation) implements Item {}

  /** The function {@code drop-shadow()}. */
  public record Shadow(Length x, Length y, Blur blur, Color color) implements Item {}

  /** Any of the functions that change only colours. */
  public record Recoloring(ColorMatrix matrix) implements Item {}

  /** Reads a list, in which a function needs no space before the next, or returns null. */
  static @Nullable FilterValue parse(String text) {
    if (text.equalsIgnoreCase("none")) {
      return NONE;
    }
    var items = new ArrayList<Item>();
    for (int start = 0; start < text.length(); ) {
      int open = text.indexOf('(', start);
      int end = open < 0 ? text.length() : Syntax.find(text, open + 1, ")") + 1;
      Item item = item(text.substring(start, Math.min(end, text.length())).strip());
      if (item == null) {
        return null;
      }
      items.add(item);
      start = end;
    }
    return new FilterValue(items);
  }

  /** Reads shadows separated by commas, as {@code text-shadow} has them, or returns null. */
  static @Nullable FilterValue parseShadows(String text) {
    if (text.equalsIgnoreCase("none")) {
      return NONE;
    }
    var items = new ArrayList<Item>();
    for (String each : Syntax.split(text, ',')) {
      Shadow shadow = shadow(Syntax.words(each));
      if (shadow == null) {
        return null;
      }
      items.add(shadow);
    }
    return new FilterValue(items);
  }

  private static @Nullable Item item(String text) {
    String link = Syntax.url(text);
    Syntax.Call call = Syntax.call(text);
    if (link != null || call == null) {
      return link == null ? null : new Link(link);
    }
    String arguments = call.arguments();
    return switch (call.name()) {
      case "blur" -> blur(arguments.isEmpty() ? "0" : arguments);
      case "drop-shadow" -> shadow(Syntax.words(arguments));
      case "hue-rotate" -> hueRotation(arguments.isEmpty() ? "0" : arguments);
      default -> recoloring(call.name(), arguments.isEmpty() ? "1" : arguments);
    };
  }

  private static @Nullable Blur blur(String argument) {
    Length deviation = Length.parseSize(argument);
    return deviation == null || deviation.hasPercent() ? null : new Blur(deviation);
  }

  private static @Nullable Shadow shadow(List<String> words) {
    if (words.size() < 2) {
      return null;
    }
    Color before = Color.parse(words.get(0));
    Color color = before != null ? before : Color.parse(words.get(words.size() - 1));
    int first = before == null ? 0 : 1;
    int count = words.size() - (color == null ? 0 : 1);
    if (count != 2 && count != 3) {
      return null;
    }
    Length x = Length.parse(words.get(first));
    Length y = Length.parse(words.get(first + 1));
    Blur blur = blur(count == 2 ? "0" : words.get(first + 2));
    return x == null || y == null || blur == null || x.hasPercent() || y.hasPercent()
        ? null
        : new Shadow(x, y, blur, color == null ? new Color.Current() : color);
  }

  private static @Nullable Recoloring hueRotation(String argument) {
    Double angle = Numbers.angle(argument);
    // Only zero may go without a unit.
    return angle == null
            || !Double.isFinite(angle)
            || (angle != 0 && Numbers.number(argument) != null)
        ? null
        : new Recoloring(ColorMatrix.hueRotation(angle));
  }

  private static @Nullable Recoloring recoloring(String name, String argument) {
    Double amount = Numbers.numberOrPercent(argument, 1);
    ColorMatrix matrix = amount == null || amount < 0 ? null : matrix(name, amount);
    return matrix == null ? null : new Recoloring(matrix);
  }

  private static @Nullable ColorMatrix matrix(String name, double amount) {
    double factor = Math.min(amount, LARGEST);
    double share = Math.min(amount, 1);
    return switch (name) {
      case "brightness" -> ColorMatrix.brightness(factor);
      case "contrast" -> ColorMatrix.contrast(factor);
      case "saturate" -> ColorMatrix.saturation(factor);
      case "grayscale" -> ColorMatrix.saturation(1 - share);
      case "invert" -> ColorMatrix.inversion(share);
      case "sepia" -> ColorMatrix.sepia(share);
      case "opacity" ->
          ColorMatrix.of(1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, share, 0);
      default -> null;
    };
  }
}
