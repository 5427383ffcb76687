package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.ImageValue.Geometry;
import dev.frisket.svg.css.property.ImageValue.Stop;
import dev.frisket.svg.css.value.Grammar;
import dev.frisket.svg.css.value.Grammars;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads images. Each method returns null for an invalid one. */
final class ImageParser {
  private static final String REPEATING = "repeating-";
  private static final List<String> EXTENTS =
      Syntax.words("farthest-corner farthest-side closest-corner closest-side");

  private ImageParser() {}

  static @Nullable ImageValue parse(String text) {
    String link = Grammars.link(text);
    if (link != null) {
      return new ImageValue.Link(link);
    }
    Syntax.Call call = Syntax.call(Syntax.lower(text));
    return call == null ? null : gradient(call.name(), Syntax.split(call.arguments(), ','));
  }

  private static @Nullable ImageValue gradient(String name, List<String> arguments) {
    List<String> first = Syntax.words(arguments.get(0));
    boolean placed = first.stream().allMatch(word -> Color.parse(word) == null);
    List<String> words = placed ? first : List.of();
    Geometry geometry =
        switch (name.startsWith(REPEATING) ? name.substring(REPEATING.length()) : name) {
          case "linear-gradient" -> linear(words);
          case "radial-gradient" -> radial(words);
          case "conic-gradient" -> conic(words);
          default -> null;
        };
    List<Stop> stops =
        stops(
            arguments.subList(placed ? 1 : 0, arguments.size()),
            geometry instanceof ImageValue.Conic ? ImageParser::share : Length::parse);
    return geometry == null || stops == null
        ? null
        : new ImageValue.Gradient(geometry, name.startsWith(REPEATING), stops);
  }

  private static @Nullable Geometry linear(List<String> words) {
    if (words.size() < 2) {
      Double angle = Numbers.angle(words.isEmpty() ? "180deg" : words.get(0));
      return angle == null ? null : new ImageValue.Linear(angle, false);
    }
    List<String> sides = words.subList(1, words.size());
    int x = (sides.contains("right") ? 1 : 0) - (sides.contains("left") ? 1 : 0);
    int y = (sides.contains("top") ? 1 : 0) - (sides.contains("bottom") ? 1 : 0);
    return words.get(0).equals("to") && Math.abs(x) + Math.abs(y) == sides.size()
        ? new ImageValue.Linear(Math.atan2(x, y), sides.size() == 2)
        : null;
  }

  private static @Nullable Geometry radial(List<String> words) {
    var radii = new ArrayList<Length>();
    String extent = EXTENTS.get(0);
    for (String word : beforeCenter(words)) {
      Length radius = Length.parseSize(word);
      if (radius != null) {
        radii.add(radius);
      } else if (EXTENTS.contains(word)) {
        extent = word;
      } else if (!word.equals("circle") && !word.equals("ellipse")) {
        return null;
      }
    }
    Position center = center(words);
    boolean circle = words.contains("circle") || radii.size() == 1;
    return center == null || radii.size() > (circle ? 1 : 2)
        ? null
        : new ImageValue.Radial(circle, extent, radii, center);
  }

  private static @Nullable Geometry conic(List<String> words) {
    List<String> start = beforeCenter(words);
    boolean turned = start.size() == 2 && start.get(0).equals("from");
    Double from = Numbers.angle(turned ? start.get(1) : "0deg");
    Position center = center(words);
    return from == null || center == null || !(turned || start.isEmpty())
        ? null
        : new ImageValue.Conic(from, center);
  }

  private static List<String> beforeCenter(List<String> words) {
    return words.contains("at") ? words.subList(0, words.indexOf("at")) : words;
  }

  private static @Nullable Position center(List<String> words) {
    int at = words.indexOf("at");
    return BackgroundValues.position(
        at < 0 ? "center" : String.join(" ", words.subList(at + 1, words.size())));
  }

  private static @Nullable List<Stop> stops(List<String> arguments, Grammar<Length> places) {
    var stops = new ArrayList<Stop>();
    for (String argument : arguments) {
      List<String> words = Syntax.words(argument);
      Color color = words.isEmpty() ? null : Color.parse(words.get(0));
      boolean afterColor = !stops.isEmpty() && stops.get(stops.size() - 1).color() != null;
      if (color == null ? words.size() != 1 || !afterColor : words.size() > 3) {
        return null;
      }
      if (color != null && words.size() == 1) {
        stops.add(new Stop(color, BoxProperty.AUTO));
      }
      for (String word : words.subList(color == null ? 0 : 1, words.size())) {
        Length at = places.parse(word);
        if (at == null) {
          return null;
        }
        stops.add(new Stop(color, at));
      }
    }
    return stops.isEmpty() || stops.get(stops.size() - 1).color() == null ? null : stops;
  }

  /** Reads an angle as a percentage of a turn. Here a whole turn is not the same as none. */
  private static @Nullable Length share(String text) {
    Double turns = text.endsWith("turn") ? Numbers.number(text.replace("turn", "")) : null;
    if (turns != null) {
      return Length.percent(100 * turns);
    }
    Double angle = Numbers.angle(text);
    if (angle != null) {
      return Length.percent(50 * angle / Math.PI);
    }
    Length share = Length.parse(text);
    return share != null && share.hasPercent() ? share : null;
  }
}
