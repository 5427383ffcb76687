package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.BackgroundValues.Layers;
import dev.frisket.svg.css.property.BackgroundValues.Repeat;
import dev.frisket.svg.css.property.BackgroundValues.Shadow;
import dev.frisket.svg.css.property.BackgroundValues.TileSize;
import dev.frisket.svg.css.value.Grammar;
import dev.frisket.svg.css.value.Grammars;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.css.value.Syntax;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The properties that lay out and paint the boxes of HTML. They join the table of {@link Property},
 * after SVG's own. A list of four runs clockwise, from the top side or the top left corner.
 */
public final class BoxProperty {
  /** The keywords {@code auto}, {@code none} and {@code normal} as a length. It resolves to NaN. */
  public static final Length AUTO = Length.percent(Double.NaN);

  static final List<String> SIDES = Syntax.words("top right bottom left");
  static final List<String> CORNERS = Syntax.words("top-left top-right bottom-right bottom-left");
  static final String FITTED_SIZES = "min-content max-content fit-content";
  static final Grammar<String> LINE_STYLES =
      Grammars.keyword("none hidden solid dashed dotted double groove ridge inset outset");

  static final Grammar<String> BOXES = Grammars.keyword("border-box padding-box content-box");

  private static final Pattern NAME = Pattern.compile("[a-zA-Z-][\\w-]*");
  private static final Map<String, Length> LINE_WIDTHS =
      Map.of("thin", Length.pixels(1), "medium", Length.pixels(3), "thick", Length.pixels(5));
  private static final Grammar<Length> OFFSET = or("auto", text -> length(text, Length::parse));
  private static final Grammar<Length> SIZE = text -> length(text, Length::parseSize);
  private static final Grammar<Length> OPTIONAL_SIZE =
      or("auto none content normal stretch -webkit-fill-available " + FITTED_SIZES, SIZE);
  private static final Grammar<String> OVERFLOW =
      Grammars.keyword("visible hidden scroll auto clip");
  private static final Position NO_OFFSET = new Position(Length.ZERO, Length.ZERO);

  public static final List<Property<Length>> MARGIN =
      each(SIDES, side -> own("margin-" + side, Length.ZERO, OFFSET));
  public static final List<Property<Length>> PADDING =
      each(SIDES, side -> own("padding-" + side, Length.ZERO, SIZE));
  public static final List<Property<Length>> BORDER_WIDTH =
      each(
          SIDES,
          side -> own("border-" + side + "-width", Length.pixels(3), BoxProperty::lineWidth));
  public static final List<Property<String>> BORDER_STYLE =
      each(SIDES, side -> own("border-" + side + "-style", "none", LINE_STYLES));
  public static final List<Property<Color>> BORDER_COLOR =
      each(SIDES, side -> own("border-" + side + "-color", new Color.Current(), Color::parse));
  public static final List<Property<Position>> BORDER_RADIUS =
      each(CORNERS, corner -> own("border-" + corner + "-radius", NO_OFFSET, BoxProperty::pair));

  public static final Property<Length> OUTLINE_WIDTH =
      own("outline-width", Length.pixels(3), BoxProperty::lineWidth);
  public static final Property<String> OUTLINE_STYLE =
      own("outline-style", "none", Grammars.keywordOr("auto", LINE_STYLES));
  public static final Property<Color> OUTLINE_COLOR =
      own("outline-color", new Color.Current(), Color::parse);
  public static final Property<Length> OUTLINE_OFFSET =
      own("outline-offset", Length.ZERO, text -> length(text, Length::parse));

  // The width and the height share their names with SVG's geometry, so they are set as shorthands.
  public static final Property<Length> WIDTH = own("box width", AUTO, OPTIONAL_SIZE);
  public static final Property<Length> HEIGHT = own("box height", AUTO, OPTIONAL_SIZE);

  /** The keyword by which the width follows the content, or {@code auto}. */
  public static final Property<String> WIDTH_FIT = keyword("box fit", "auto " + FITTED_SIZES);

  public static final Property<Length> MIN_WIDTH = own("min-width", AUTO, OPTIONAL_SIZE);
  public static final Property<Length> MAX_WIDTH = own("max-width", AUTO, OPTIONAL_SIZE);
  public static final Property<Length> MIN_HEIGHT = own("min-height", AUTO, OPTIONAL_SIZE);
  public static final Property<Length> MAX_HEIGHT = own("max-height", AUTO, OPTIONAL_SIZE);
  public static final Property<String> BOX_SIZING = keyword("box-sizing", "content-box border-box");
  public static final Property<String> OVERFLOW_X = own("overflow-x", "visible", OVERFLOW);
  public static final Property<String> OVERFLOW_Y = own("overflow-y", "visible", OVERFLOW);
  public static final Property<String> OBJECT_FIT =
      keyword("object-fit", "fill contain cover none scale-down");

  public static final Property<Position> OBJECT_POSITION =
      own(
          "object-position",
          new Position(Length.percent(50), Length.percent(50)),
          BackgroundValues::position);
  public static final Property<String> POSITION =
      keyword("position", "static relative absolute fixed sticky");
  public static final List<Property<Length>> INSET = each(SIDES, side -> own(side, AUTO, OFFSET));
  public static final Property<String> Z_INDEX =
      own("z-index", "auto", Grammars.keywordOr("auto", Numbers::number));

  public static final Property<Layers<ImageValue>> BACKGROUND_IMAGE =
      layered("background-image", "none", ImageParser::parse);
  public static final Property<Layers<Position>> BACKGROUND_POSITION =
      layered("background-position", "0% 0%", BackgroundValues::position);
  public static final Property<Layers<TileSize>> BACKGROUND_SIZE =
      layered("background-size", "auto", BackgroundValues::size);
  public static final Property<Layers<Repeat>> BACKGROUND_REPEAT =
      layered("background-repeat", "repeat", BackgroundValues::repeat);
  public static final Property<Layers<String>> BACKGROUND_ORIGIN =
      layered("background-origin", "padding-box", BOXES);
  public static final Property<Layers<String>> BACKGROUND_CLIP =
      layered("background-clip", "border-box", Grammars.keywordOr("text", BOXES));
  public static final ImageLayers BACKGROUND =
      new ImageLayers(
          BACKGROUND_IMAGE,
          BACKGROUND_POSITION,
          BACKGROUND_SIZE,
          BACKGROUND_REPEAT,
          BACKGROUND_ORIGIN,
          BACKGROUND_CLIP);
  public static final ImageLayers MASK =
      new ImageLayers(
          Property.MASK,
          layered("mask-position", "0% 0%", BackgroundValues::position),
          layered("mask-size", "auto", BackgroundValues::size),
          layered("mask-repeat", "repeat", BackgroundValues::repeat),
          layered("mask-origin", "border-box", BOXES),
          layered("mask-clip", "border-box", BOXES));
  public static final Property<Layers<Shadow>> BOX_SHADOW =
      own("box-shadow", new Layers<>(List.of()), BackgroundValues::shadows);

  public static final Property<String> FLEX_DIRECTION =
      keyword("flex-direction", "row row-reverse column column-reverse");
  public static final Property<String> FLEX_WRAP = keyword("flex-wrap", "nowrap wrap wrap-reverse");
  public static final Property<Double> FLEX_GROW = own("flex-grow", 0.0, BoxProperty::factor);
  public static final Property<Double> FLEX_SHRINK = own("flex-shrink", 1.0, BoxProperty::factor);
  public static final Property<Length> FLEX_BASIS = own("flex-basis", AUTO, OPTIONAL_SIZE);
  public static final Property<Double> ORDER = own("order", 0.0, Numbers::number);
  public static final Property<Length> ROW_GAP = own("row-gap", AUTO, OPTIONAL_SIZE);
  public static final Property<Length> COLUMN_GAP = own("column-gap", AUTO, OPTIONAL_SIZE);
  public static final Property<String> JUSTIFY_CONTENT = alignment("justify-content", "normal");
  public static final Property<String> ALIGN_CONTENT = alignment("align-content", "normal");
  public static final Property<String> ALIGN_ITEMS = alignment("align-items", "normal");
  public static final Property<String> ALIGN_SELF = alignment("align-self", "auto");
  public static final Property<String> JUSTIFY_ITEMS = alignment("justify-items", "normal");
  public static final Property<String> JUSTIFY_SELF = alignment("justify-self", "auto");

  public static final Property<String> TABLE_LAYOUT = keyword("table-layout", "auto fixed");
  public static final Property<String> BORDER_COLLAPSE =
      inheritedKeyword("border-collapse", "separate collapse");
  public static final Property<List<Length>> BORDER_SPACING =
      inherited("border-spacing", List.of(Length.ZERO), BoxProperty::spacing);

  /** A percentage stands for a plain number, which is inherited as a multiple of the font size. */
  public static final Property<Length> LINE_HEIGHT =
      inherited("line-height", AUTO, or("normal", BoxProperty::lineHeight));

  public static final Property<String> VERTICAL_ALIGN =
      own(
          "vertical-align",
          "baseline",
          Grammars.keywordOr(
              "baseline sub super text-top text-bottom middle top bottom", Length::parse));
  public static final Property<String> TEXT_ALIGN =
      inheritedKeyword(
          "text-align",
          "start end left right center justify -webkit-left -webkit-right -webkit-center");
  public static final Property<Length> TEXT_INDENT =
      inherited("text-indent", Length.ZERO, Length::parse);
  public static final Property<Color> TEXT_FILL_COLOR =
      inherited("-webkit-text-fill-color", new Color.Current(), Color::parse);
  public static final Property<String> TEXT_OVERFLOW = keyword("text-overflow", "clip ellipsis");
  public static final Property<String> OVERFLOW_WRAP =
      inheritedKeyword("overflow-wrap", "normal break-word anywhere");
  public static final Property<String> WORD_BREAK =
      inheritedKeyword("word-break", "normal break-all keep-all break-word");

  /** The halves of {@code white-space}. Each overrules it unless it is {@code auto}. */
  public static final Property<String> WHITE_SPACE_COLLAPSE =
      inheritedKeyword(
          "white-space-collapse", "auto collapse preserve preserve-breaks break-spaces");

  public static final Property<String> TEXT_WRAP =
      inheritedKeyword("text-wrap-mode", "auto wrap nowrap");
  public static final Property<Double> TAB_SIZE = inherited("tab-size", 8.0, BoxProperty::factor);
  public static final Property<String> LIST_STYLE_TYPE =
      inherited("list-style-type", "disc", BoxProperty::marker);
  public static final Property<String> LIST_STYLE_POSITION =
      inheritedKeyword("list-style-position", "outside inside");

  /**
   * What {@code ::before} and {@code ::after} hold: strings and {@code attr()}, or {@code none}.
   */
  public static final Property<String> CONTENT = own("content", "none", BoxProperty::content);

  static {
    UndrawnProperty.registerAll();
  }

  private BoxProperty() {}

  /** Does nothing but have this class initialized, and so its properties entered in the table. */
  static void register() {}

  static @Nullable Length lineWidth(String text) {
    Length width = LINE_WIDTHS.getOrDefault(Syntax.lower(text), SIZE.parse(text));
    return width == null || width.hasPercent() ? null : width;
  }

  /** Unlike SVG, HTML takes no bare number for a length, but for zero. */
  private static @Nullable Length length(String text, Grammar<Length> grammar) {
    Double bare = Numbers.number(text);
    return bare != null && bare != 0 ? null : grammar.parse(text);
  }

  private static Grammar<Length> or(String automatic, Grammar<Length> grammar) {
    List<String> keywords = Syntax.words(automatic);
    return text -> keywords.contains(Syntax.lower(text)) ? AUTO : grammar.parse(text);
  }

  private static @Nullable Position pair(String text) {
    List<Length> lengths = spacing(text);
    return lengths == null ? null : new Position(lengths.get(0), lengths.get(lengths.size() - 1));
  }

  private static @Nullable List<Length> spacing(String text) {
    List<Length> lengths = Length.parseList(text, SIZE);
    return lengths == null || lengths.isEmpty() || lengths.size() > 2 ? null : lengths;
  }

  private static @Nullable Double factor(String text) {
    Double number = Numbers.number(text);
    return number == null || number < 0 ? null : Math.min(number, Float.MAX_VALUE);
  }

  private static @Nullable Length lineHeight(String text) {
    Double multiple = factor(text);
    if (multiple != null) {
      return Length.percent(100 * multiple);
    }
    Length length = Length.parseSize(text);
    return length != null && length.unit().equals("%")
        ? Length.parse(length.value() / 100 + "em")
        : length;
  }

  private static Property<String> alignment(String name, String initial) {
    Grammar<String> grammar =
        Grammars.combination(
            "auto normal legacy stretch space-between space-around space-evenly",
            "safe unsafe first last, center start end flex-start flex-end self-start self-end"
                + " left right baseline");
    return own(name, initial, grammar);
  }

  private static @Nullable String content(String text) {
    if (text.equalsIgnoreCase("none") || text.equalsIgnoreCase("normal")) {
      return "none";
    }
    // What follows a slash is for screen readers.
    String shown = Syntax.split(text, '/').get(0);
    return !shown.isEmpty() && ContentValue.text(shown, name -> "") != null ? shown : null;
  }

  /** Reads the name of a counter style, or a string, which keeps its quotes. */
  private static @Nullable String marker(String text) {
    if (NAME.matcher(text).matches()) {
      return Syntax.lower(text);
    }
    return text.startsWith("'") || text.startsWith("\"") ? text : null;
  }

  private static <T> List<Property<T>> each(
      List<String> names, Function<String, Property<T>> property) {
    return names.stream().map(property).toList();
  }

  private static <T> Property<T> own(String name, T initial, Grammar<T> grammar) {
    return Property.own(name, initial, grammar).cssOnly();
  }

  private static <T> Property<T> inherited(String name, T initial, Grammar<T> grammar) {
    return Property.inherited(name, initial, grammar).cssOnly();
  }

  private static <T> Property<Layers<T>> layered(String name, String initial, Grammar<T> item) {
    Grammar<Layers<T>> grammar = BackgroundValues.layers(item);
    return own(name, Objects.requireNonNull(grammar.parse(initial)), grammar);
  }

  private static Property<String> keyword(String name, String keywords) {
    return Property.ownKeyword(name, keywords).cssOnly();
  }

  private static Property<String> inheritedKeyword(String name, String keywords) {
    return Property.inheritedKeyword(name, keywords).cssOnly();
  }
}
