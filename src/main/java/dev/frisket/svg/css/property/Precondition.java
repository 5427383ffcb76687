package dev.frisket.svg.css.property;

import dev.frisket.svg.xml.Content;
import dev.frisket.svg.xml.Element;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What an element must be or have for a property to change its picture. */
enum Precondition {
  ANY,
  /** An element that is drawn or holds what is. */
  GRAPHIC,
  /** An HTML box. */
  BOX,
  /** An HTML box, or the root element or a {@code foreignObject}, which have a CSS box too. */
  DECORATED,
  /** A box with a background image. */
  BACKGROUND,
  ROUNDED,
  /** An inline HTML element with a background, a border or padding. */
  INLINE_BOX,
  /** An HTML box with an automatic width or height. */
  UNSIZED,
  IN_FLOW,
  ABSOLUTE,
  CLIPPING,
  SCROLLING,
  FLEX,
  TABLE,
  LIST_ITEM,
  IMAGE,
  /** An element with text of its own, in SVG or in HTML. */
  TEXT,
  HTML_TEXT,
  /** HTML text that may wrap. */
  WRAPPING,
  /** Text that may wrap, and whose language is stated. */
  IN_A_LANGUAGE,
  JUSTIFIED,
  VERTICAL_TEXT,
  /** Text in Chinese, Japanese or Korean. */
  EAST_ASIAN,
  MASKED,
  /** An element with more than one layer in its mask. */
  MASK_LAYERS,
  ON_OFFSET_PATH,
  ANIMATED,
  TRANSFORMED,
  /** An element that a transform turns out of the plane. */
  SPATIAL;

  private static final Set<String> SVG_TEXT = Set.of("text", "tspan", "textPath", "a");
  private static final Set<String> NOT_GRAPHIC =
      Set.of("stop", "linearGradient", "radialGradient", "filter");
  private static final int FIRST_EAST_ASIAN = 0x2E80;

  boolean holds(Element element, Style style) {
    boolean box = element.isHtmlBox();
    String display = style.get(Property.DISPLAY);
    return switch (this) {
      case ANY -> true;
      case GRAPHIC -> !NOT_GRAPHIC.contains(element.name()) && !element.name().startsWith("fe");
      case BOX -> box;
      case DECORATED -> box || element.parent() == null || element.is("foreignObject");
      case BACKGROUND -> DECORATED.holds(element, style) && BoxProperty.BACKGROUND.hasImage(style);
      case ROUNDED ->
          DECORATED.holds(element, style)
              && BoxProperty.BORDER_RADIUS.stream().anyMatch(corner -> isSet(corner, style));
      case INLINE_BOX ->
          box
              && display.equals("inline")
              && Stream.of(BoxProperty.PADDING, BoxProperty.BORDER_STYLE, BoxProperty.BORDER_RADIUS)
                  .flatMap(List::stream)
                  .anyMatch(side -> isSet(side, style));
      case ABSOLUTE -> box && style.get(BoxProperty.POSITION).matches("absolute|fixed");
      case IN_FLOW -> box && !ABSOLUTE.holds(element, style);
      case UNSIZED ->
          box
              && Double.isNaN(
                  style.get(BoxProperty.WIDTH).value() + style.get(BoxProperty.HEIGHT).value());
      case IN_A_LANGUAGE -> WRAPPING.holds(element, style) && isSet(Property.XML_LANG, style);
      case CLIPPING -> box && overflows(style, "clip");
      case SCROLLING -> box && (overflows(style, "scroll") || overflows(style, "auto"));
      case FLEX -> box && display.contains("flex");
      case TABLE -> box && display.contains("table");
      case LIST_ITEM -> box && display.contains("list-item");
      case IMAGE -> element.is("image") || element.is("html:img");
      case TEXT ->
          (box || element.is("foreignObject") || SVG_TEXT.contains(element.name()))
              && hasLetter(element, style, ' ' + 1);
      case HTML_TEXT -> box && TEXT.holds(element, style);
      case WRAPPING ->
          HTML_TEXT.holds(element, style)
              && !style.get(Property.WHITE_SPACE).matches("nowrap|pre")
              && !style.is(BoxProperty.TEXT_WRAP, "nowrap");
      case JUSTIFIED ->
          WRAPPING.holds(element, style) && style.is(BoxProperty.TEXT_ALIGN, "justify");
      case VERTICAL_TEXT ->
          TEXT.holds(element, style) && style.get(Property.WRITING_MODE).matches("vertical.*|tb.*");
      case EAST_ASIAN -> TEXT.holds(element, style) && hasLetter(element, style, FIRST_EAST_ASIAN);
      case MASKED -> BoxProperty.MASK.hasImage(style);
      case MASK_LAYERS -> style.get(Property.MASK).items().size() > 1;
      case ON_OFFSET_PATH -> isSet(Property.OFFSET_PATH, style);
      case ANIMATED -> !style.is(Property.ANIMATION_NAME, "none");
      case TRANSFORMED ->
          !style
              .get(Property.TRANSFORM)
              .then(style.get(Property.ROTATE))
              .then(style.get(Property.SCALE))
              .steps()
              .isEmpty();
      case SPATIAL ->
          box && style.get(Property.TRANSFORM).then(style.get(Property.ROTATE)).isSpatial();
    };
  }

  private static boolean isSet(Property<?> property, Style style) {
    return !style.get(property).equals(property.initial);
  }

  private static boolean overflows(Style style, String keyword) {
    return style.is(BoxProperty.OVERFLOW_X, keyword) || style.is(BoxProperty.OVERFLOW_Y, keyword);
  }

  /** Returns whether an element's own text has a character from some code onwards. */
  private static boolean hasLetter(Element element, Style style, int first) {
    if (!element.pseudoKind().isEmpty()) {
      return style.get(BoxProperty.CONTENT).length() > "''".length();
    }
    return element.content().stream()
        .anyMatch(
            each ->
                each instanceof Content.Text text && text.text().chars().anyMatch(c -> c >= first));
  }
}
