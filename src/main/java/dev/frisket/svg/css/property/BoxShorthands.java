package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shorthands and other names of the {@link BoxProperty box properties}. */
final class BoxShorthands {
  /**
   * A name that sets several properties.
   *
   * @param expansion gives the text for each target, or nothing if the value is invalid
   */
  record Shorthand(List<Property<?>> targets, Function<String, List<String>> expansion) {}

  /** A part of a value whose parts come in any order, and what it is when left out. */
  private record Part(Predicate<String> test, String initial) {}

  private static final List<Part> BORDER =
      List.of(
          new Part(word -> BoxProperty.lineWidth(word) != null, "medium"),
          new Part(word -> BoxProperty.LINE_STYLES.parse(word) != null, "none"),
          new Part(word -> Color.parse(word) != null, "currentcolor"));
  private static final List<Part> FLEX_FLOW =
      List.of(
          new Part(word -> BoxProperty.FLEX_DIRECTION.grammar.parse(word) != null, "row"),
          new Part(word -> BoxProperty.FLEX_WRAP.grammar.parse(word) != null, "nowrap"));
  private static final List<Part> FLEX =
      List.of(
          new Part(word -> Numbers.number(word) != null, "1"),
          new Part(word -> Numbers.number(word) != null, "1"),
          new Part(word -> true, "0%"));
  private static final List<Part> LIST_STYLE =
      List.of(
          new Part(word -> BoxProperty.LIST_STYLE_POSITION.grammar.parse(word) != null, "outside"),
          new Part(word -> Syntax.call(word) == null, "disc"),
          new Part(word -> true, "none"));

  private static final Map<String, Shorthand> ALL = new HashMap<>();

  static {
    addSides("margin", BoxProperty.MARGIN, "margin-%s");
    addSides("padding", BoxProperty.PADDING, "padding-%s");
    addSides("inset", BoxProperty.INSET, "inset-%s");
    addSides("border-width", BoxProperty.BORDER_WIDTH, "border-%s-width");
    addSides("border-style", BoxProperty.BORDER_STYLE, "border-%s-style");
    addSides("border-color", BoxProperty.BORDER_COLOR, "border-%s-color");
    addBorder("border", 0, 1, 2, 3);
    for (int side = 0; side < 4; side++) {
      addBorder("border-" + BoxProperty.SIDES.get(side), side);
    }
    ALL.put(
        "border-radius",
        new Shorthand(List.copyOf(BoxProperty.BORDER_RADIUS), BoxShorthands::radii));
    add("width", BoxShorthands::width, named("width"), BoxProperty.WIDTH, BoxProperty.WIDTH_FIT);
    add("height", value -> List.of(value, size(value)), named("height"), BoxProperty.HEIGHT);
    add(
        "overflow",
        BoxShorthands::overflow,
        Property.OVERFLOW,
        BoxProperty.OVERFLOW_X,
        BoxProperty.OVERFLOW_Y);
    add(
        "background",
        BackgroundShorthand::expand,
        Property.BACKGROUND_COLOR,
        BoxProperty.BACKGROUND_IMAGE,
        BoxProperty.BACKGROUND_POSITION,
        BoxProperty.BACKGROUND_SIZE,
        BoxProperty.BACKGROUND_REPEAT,
        BoxProperty.BACKGROUND_ORIGIN,
        BoxProperty.BACKGROUND_CLIP);
    add(
        "flex",
        BoxShorthands::flex,
        BoxProperty.FLEX_GROW,
        BoxProperty.FLEX_SHRINK,
        BoxProperty.FLEX_BASIS);
    add(
        "flex-flow",
        value -> inAnyOrder(value, FLEX_FLOW),
        BoxProperty.FLEX_DIRECTION,
        BoxProperty.FLEX_WRAP);
    add(
        "outline",
        value -> inAnyOrder(value.replace("auto", "solid"), BORDER),
        BoxProperty.OUTLINE_WIDTH,
        BoxProperty.OUTLINE_STYLE,
        BoxProperty.OUTLINE_COLOR);
    add("gap", BoxShorthands::two, BoxProperty.ROW_GAP, BoxProperty.COLUMN_GAP);
    add(
        "list-style",
        value -> inAnyOrder(value, LIST_STYLE),
        BoxProperty.LIST_STYLE_POSITION,
        BoxProperty.LIST_STYLE_TYPE,
        named("list-style-image"));
    add(
        "white-space",
        value -> List.of(value, "auto", "auto"),
        Property.WHITE_SPACE,
        BoxProperty.WHITE_SPACE_COLLAPSE,
        BoxProperty.TEXT_WRAP);
    add("text-wrap", List::of, BoxProperty.TEXT_WRAP);
    add("word-wrap", List::of, BoxProperty.OVERFLOW_WRAP);
  }

  private BoxShorthands() {}

  static @Nullable Shorthand find(String name) {
    return ALL.get(name);
  }

  private static void add(
      String name, Function<String, List<String>> expansion, Property<?>... targets) {
    ALL.put(name, new Shorthand(List.of(targets), expansion));
  }

  /** Adds a name for all four sides, and the logical names as they apply from left to right. */
  private static void addSides(String name, List<? extends Property<?>> sides, String logical) {
    ALL.put(name, new Shorthand(List.copyOf(sides), BoxShorthands::four));
    addAxis(logical, "block", sides.get(0), sides.get(2));
    addAxis(logical, "inline", sides.get(3), sides.get(1));
  }

  private static void addAxis(String pattern, String axis, Property<?> start, Property<?> end) {
    add(pattern.replace("%s", axis), BoxShorthands::two, start, end);
    add(pattern.replace("%s", axis + "-start"), List::of, start);
    add(pattern.replace("%s", axis + "-end"), List::of, end);
  }

  private static void addBorder(String name, int... sides) {
    var targets = new ArrayList<Property<?>>();
    for (int side : sides) {
      targets.add(BoxProperty.BORDER_WIDTH.get(side));
      targets.add(BoxProperty.BORDER_STYLE.get(side));
      targets.add(BoxProperty.BORDER_COLOR.get(side));
    }
    Function<String, List<String>> expansion =
        value ->
            Collections.nCopies(sides.length, inAnyOrder(value, BORDER)).stream()
                .flatMap(List::stream)
                .toList();
    ALL.put(name, new Shorthand(targets, expansion));
  }

  private static Property<?> named(String name) {
    return Objects.requireNonNull(Property.named(name));
  }

  private static List<String> two(String value) {
    List<String> words = Syntax.words(value);
    return words.isEmpty() || words.size() > 2
        ? List.of()
        : List.of(words.get(0), words.get(words.size() - 1));
  }

  /** A side that is left out copies the opposite one, or else the first. */
  private static List<String> four(String value) {
    var words = new ArrayList<>(Syntax.words(value));
    if (words.isEmpty() || words.size() > 4) {
      return List.of();
    }
    while (words.size() < 4) {
      words.add(words.get(Math.max(0, words.size() - 2)));
    }
    return words;
  }

  private static List<String> radii(String value) {
    List<String> axes = Syntax.split(value, '/');
    List<String> across = four(axes.get(0));
    List<String> down = four(axes.get(axes.size() - 1));
    return axes.size() > 2 || across.isEmpty() || down.isEmpty()
        ? List.of()
        : IntStream.range(0, 4).mapToObj(i -> across.get(i) + " " + down.get(i)).toList();
  }

  private static List<String> width(String value) {
    boolean fitted = Syntax.words(BoxProperty.FITTED_SIZES).contains(Syntax.lower(value));
    return List.of(value, size(value), fitted ? value : "auto");
  }

  /** A bare number sizes an SVG shape, and no box. */
  private static String size(String value) {
    Double bare = Numbers.number(value);
    return bare != null && bare != 0 ? "auto" : value;
  }

  private static List<String> overflow(String value) {
    List<String> axes = two(value);
    return Stream.concat(axes.stream().limit(1), axes.stream()).toList();
  }

  private static List<String> flex(String value) {
    return value.equalsIgnoreCase("none") ? List.of("0", "0", "auto") : inAnyOrder(value, FLEX);
  }

  /** Gives each word to the first free part that takes it. */
  private static List<String> inAnyOrder(String value, List<Part> parts) {
    var found = new HashMap<Integer, String>();
    for (String word : Syntax.words(value)) {
      int part = 0;
      while (part < parts.size() && (found.containsKey(part) || !parts.get(part).test.test(word))) {
        part++;
      }
      if (part == parts.size()) {
        return List.of();
      }
      found.put(part, word);
    }
    return IntStream.range(0, found.isEmpty() ? 0 : parts.size())
        .mapToObj(part -> found.getOrDefault(part, parts.get(part).initial))
        .toList();
  }
}
