package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
          new Part(word -> ImageParser.parse(word) != null, "none"));

  private static final List<Part> TEXT_WRAP =
      List.of(
          new Part(word -> word.matches("(?i)wrap|nowrap"), "wrap"),
          new Part(word -> true, "auto"));
  private static final List<Part> WHITE_SPACE =
      List.of(
          new Part(word -> word.matches("(?i)wrap|nowrap"), "wrap"),
          new Part(word -> true, "collapse"));
  private static final Map<String, Shorthand> ALL = new HashMap<>();

  static {
    addSides("margin", BoxProperty.MARGIN, "margin-%s");
    addSides("padding", BoxProperty.PADDING, "padding-%s");
    addSides("inset", BoxProperty.INSET, "inset-%s");
    addSides("border-width", BoxProperty.BORDER_WIDTH, "border-%s-width");
    addSides("border-style", BoxProperty.BORDER_STYLE, "border-%s-style");
    addSides("border-color", BoxProperty.BORDER_COLOR, "border-%s-color");
    addBorder("border", 0, 1, 2, 3);
    addBorder("border-block", 0, 2);
    addBorder("border-inline", 1, 3);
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
        value -> LayerShorthand.expand(value, false),
        BoxProperty.BACKGROUND.after(Property.BACKGROUND_COLOR));
    add(
        "mask",
        value -> LayerShorthand.expand(value, true),
        BoxProperty.MASK.after(Property.MASK_MODE));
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
        "place-content",
        BoxShorthands::place,
        BoxProperty.ALIGN_CONTENT,
        BoxProperty.JUSTIFY_CONTENT);
    add("place-items", BoxShorthands::place, BoxProperty.ALIGN_ITEMS, BoxProperty.JUSTIFY_ITEMS);
    add("place-self", BoxShorthands::place, BoxProperty.ALIGN_SELF, BoxProperty.JUSTIFY_SELF);
    add(
        "inline-size",
        value -> width(value).subList(1, 3),
        BoxProperty.WIDTH,
        BoxProperty.WIDTH_FIT);
    add("block-size", List::of, BoxProperty.HEIGHT);
    add(
        "list-style",
        BoxShorthands::listStyle,
        BoxProperty.LIST_STYLE_POSITION,
        BoxProperty.LIST_STYLE_TYPE,
        named("list-style-image"));
    add(
        "white-space",
        BoxShorthands::whiteSpace,
        Property.WHITE_SPACE,
        BoxProperty.WHITE_SPACE_COLLAPSE,
        BoxProperty.TEXT_WRAP);
    add(
        "text-wrap",
        value -> inAnyOrder(value, TEXT_WRAP),
        BoxProperty.TEXT_WRAP,
        named("text-wrap-style"));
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

  /** Takes one of the old keywords, or the values of the two halves. */
  private static List<String> whiteSpace(String value) {
    if (Property.WHITE_SPACE.accepts(value)) {
      return List.of(value, "auto", "auto");
    }
    List<String> halves = inAnyOrder(value, WHITE_SPACE);
    return halves.isEmpty()
        ? halves
        : List.of(
            halves.get(1).equalsIgnoreCase("preserve") ? "pre" : "normal",
            halves.get(1),
            halves.get(0));
  }

  /** An alignment may be two words, of which the first qualifies the second. */
  private static List<String> place(String value) {
    List<String> words = Syntax.words(Syntax.lower(value));
    int split = words.size() > 1 && words.get(0).matches("safe|unsafe|first|last") ? 2 : 1;
    return words.size() <= split
        ? List.of(value, value)
        : List.of(
            String.join(" ", words.subList(0, split)),
            String.join(" ", words.subList(split, words.size())));
  }

  /** The word {@code none} goes to whichever of the type and the image has no other. */
  private static List<String> listStyle(String value) {
    var words = new ArrayList<>(Syntax.words(value));
    words.sort(Comparator.comparing(word -> word.equalsIgnoreCase("none")));
    return inAnyOrder(String.join(" ", words), LIST_STYLE);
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
