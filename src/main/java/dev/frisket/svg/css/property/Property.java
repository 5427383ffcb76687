package dev.frisket.svg.css.property;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Cap;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.Join;
import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.BackgroundValues.Layers;
import dev.frisket.svg.css.value.FontGrammars;
import dev.frisket.svg.css.value.Grammar;
import dev.frisket.svg.css.value.Grammars;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Position;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.css.value.TextGrammars;
import dev.frisket.svg.css.value.Transform;
import dev.frisket.text.FontStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A CSS property, and the table of all that the cascade knows. Keywords are strings in lower case.
 * A link is the text inside {@code url()}, or empty for {@code none}. A computed length is in user
 * units or a percentage.
 */
public final class Property<T> {

  private static final List<Property<?>> ALL = new ArrayList<>();
  private static final Map<String, Property<?>> BY_NAME = new HashMap<>();
  private static final Grammar<String> LINK = Grammars::link;
  private static final Grammar<Color> COLORS = Color::parse;
  private static final Grammar<PaintValue> PAINTS = PaintValue::parse;
  private static final Grammar<Double> FRACTION = Numbers::fraction;
  private static final Grammar<Length> SPACING = Grammars::spacing;
  private static final Grammar<String> SETTINGS =
      text -> TextGrammars.settings(text) == null ? null : text;
  private static final Grammar<FillRule> RULES =
      Grammars.choice(Map.of("nonzero", FillRule.NON_ZERO, "evenodd", FillRule.EVEN_ODD));
  private static final Grammar<String> SPACES = Grammars.keyword("auto srgb linearrgb");

  private static final String BASELINES =
      "auto alphabetic ideographic middle central mathematical hanging text-before-edge"
          + " text-after-edge text-top text-bottom";

  // What chooses the font and the colours comes first, as other values are computed from it.
  /** Whether the dark forms of system colours and of {@code light-dark()} apply. */
  static final Property<Boolean> DARK_SCHEME =
      inherited("color-scheme", false, Grammars::isDark).cssOnly();

  public static final Property<Length> FONT_SIZE =
      inherited("font-size", Length.pixels(16), FontGrammars::size);
  public static final Property<Color> COLOR = inherited("color", Color.Fixed.BLACK, COLORS);

  /** The list as it is written, with its quotes; empty for the default family. */
  public static final Property<String> FONT_FAMILY =
      inherited("font-family", "", TextGrammars::families);

  /** From 1 to 1000, once computed. */
  public static final Property<Integer> FONT_WEIGHT =
      inherited("font-weight", 400, FontGrammars::weight);

  public static final Property<FontStyle> FONT_STYLE =
      inherited("font-style", FontStyle.NORMAL, FontGrammars::style);
  public static final Property<Double> FONT_STRETCH =
      inherited("font-stretch", 100.0, FontGrammars::stretch);

  public static final Property<PaintValue> FILL =
      inherited("fill", new PaintValue.Solid(Color.Fixed.BLACK), PAINTS);
  public static final Property<Double> FILL_OPACITY = inherited("fill-opacity", 1.0, FRACTION);
  public static final Property<FillRule> FILL_RULE =
      inherited("fill-rule", FillRule.NON_ZERO, RULES);
  public static final Property<PaintValue> STROKE =
      inherited("stroke", PaintValue.Keyword.NONE, PAINTS);
  public static final Property<Double> STROKE_OPACITY = inherited("stroke-opacity", 1.0, FRACTION);
  public static final Property<Length> STROKE_WIDTH =
      inherited("stroke-width", Length.pixels(1), Length::parseSize);
  public static final Property<Cap> STROKE_LINECAP =
      inherited("stroke-linecap", Cap.BUTT, Grammars.constant(Cap.values()));
  public static final Property<Join> STROKE_LINEJOIN =
      inherited("stroke-linejoin", Join.MITER, Grammars::join);
  public static final Property<Double> STROKE_MITERLIMIT =
      inherited("stroke-miterlimit", 4.0, Grammars::miterLimit);
  public static final Property<List<Length>> STROKE_DASHARRAY =
      inherited("stroke-dasharray", List.of(), Grammars::dashes);
  public static final Property<Length> STROKE_DASHOFFSET =
      inherited("stroke-dashoffset", Length.ZERO, Length::parse);

  /** The letters of fill, stroke and markers, in the order of painting. */
  public static final Property<String> PAINT_ORDER =
      inherited("paint-order", "fsm", Grammars::paintOrder);

  public static final Property<String> VECTOR_EFFECT =
      own("vector-effect", "none", Grammars.keyword("none non-scaling-stroke"));
  public static final Property<String> MARKER_START = inherited("marker-start", "", LINK);
  public static final Property<String> MARKER_MID = inherited("marker-mid", "", LINK);
  public static final Property<String> MARKER_END = inherited("marker-end", "", LINK);
  public static final Property<Color> STOP_COLOR = own("stop-color", Color.Fixed.BLACK, COLORS);
  public static final Property<Double> STOP_OPACITY = own("stop-opacity", 1.0, FRACTION);
  public static final Property<String> SHAPE_RENDERING =
      inheritedKeyword("shape-rendering", "auto optimizespeed crispedges geometricprecision");
  public static final Property<Sampling> IMAGE_RENDERING =
      inherited("image-rendering", Sampling.BICUBIC, Grammars::sampling);
  public static final Property<String> COLOR_INTERPOLATION =
      inherited("color-interpolation", "srgb", SPACES);

  public static final Property<String> DISPLAY = own("display", "inline", Grammars::display);
  public static final Property<String> VISIBILITY =
      inheritedKeyword("visibility", "visible hidden collapse");
  public static final Property<String> OVERFLOW =
      ownKeyword("overflow", "visible hidden scroll auto clip");
  public static final Property<Double> OPACITY = own("opacity", 1.0, FRACTION);
  public static final Property<Transform> TRANSFORM =
      own("transform", Transform.NONE, Transform::parse);
  public static final Property<Transform> TRANSLATE = individualTransform("translate");
  public static final Property<Transform> ROTATE = individualTransform("rotate");
  public static final Property<Transform> SCALE = individualTransform("scale");
  public static final Property<Position> TRANSFORM_ORIGIN =
      own("transform-origin", new Position(Length.ZERO, Length.ZERO), Position::parse);
  public static final Property<String> TRANSFORM_BOX =
      ownKeyword("transform-box", "view-box fill-box stroke-box content-box border-box").cssOnly();

  /** What {@code animateMotion} does, outside the element's own transform. No CSS can name it. */
  public static final Property<Transform> MOTION =
      own("Motion", Transform.NONE, Transform::parse).cssOnly();

  public static final Property<ClipValue> OFFSET_PATH =
      own("offset-path", new ClipValue.None(), ClipValue::parse).cssOnly();
  public static final Property<Length> OFFSET_DISTANCE =
      own("offset-distance", Length.ZERO, Length::parse).cssOnly();
  public static final Property<String> OFFSET_ROTATE =
      own("offset-rotate", "auto 0deg", Grammars::offsetRotate).cssOnly();
  public static final Property<ClipValue> CLIP_PATH =
      own("clip-path", new ClipValue.None(), ClipValue::parse);
  public static final Property<FillRule> CLIP_RULE =
      inherited("clip-rule", FillRule.NON_ZERO, RULES);

  /** The layers of {@code mask-image}. A link may lead to a {@code mask} element. */
  public static final Property<Layers<ImageValue>> MASK =
      own(
          "mask",
          new Layers<>(List.of(new ImageValue.Link(""))),
          BackgroundValues.layers(ImageParser::parse));

  public static final Property<String> MASK_TYPE = ownKeyword("mask-type", "luminance alpha");
  public static final Property<String> MASK_MODE =
      ownKeyword("mask-mode", "match-source luminance alpha").cssOnly();
  public static final Property<BlendMode> MIX_BLEND_MODE =
      own("mix-blend-mode", BlendMode.NORMAL, Grammars::blendMode).cssOnly();
  public static final Property<String> ISOLATION =
      ownKeyword("isolation", "auto isolate").cssOnly();
  public static final Property<Color> BACKGROUND_COLOR =
      own("background-color", new Color.Fixed(0), COLORS).cssOnly();

  public static final Property<FilterValue> FILTER =
      own("filter", FilterValue.NONE, FilterValue::parse);
  public static final Property<String> COLOR_INTERPOLATION_FILTERS =
      inherited("color-interpolation-filters", "linearrgb", SPACES);
  public static final Property<Color> FLOOD_COLOR = own("flood-color", Color.Fixed.BLACK, COLORS);
  public static final Property<Double> FLOOD_OPACITY = own("flood-opacity", 1.0, FRACTION);
  public static final Property<Color> LIGHTING_COLOR =
      own("lighting-color", new Color.Fixed(0xFFFFFFFF), COLORS);

  public static final Property<String> FONT_VARIANT =
      inherited("font-variant", "normal", TextGrammars.VARIANT);
  public static final Property<String> FONT_VARIANT_CAPS =
      inherited("font-variant-caps", "normal", TextGrammars.CAPS).cssOnly();
  public static final Property<String> FONT_VARIANT_LIGATURES =
      inherited("font-variant-ligatures", "normal", TextGrammars.LIGATURES).cssOnly();
  public static final Property<String> FONT_VARIANT_NUMERIC =
      inherited("font-variant-numeric", "normal", TextGrammars.NUMERIC).cssOnly();
  public static final Property<String> FONT_SIZE_ADJUST =
      inherited(
          "font-size-adjust", "none", Grammars.keywordOr("none from-font", FontGrammars::aspect));
  public static final Property<String> FONT_KERNING =
      inheritedKeyword("font-kerning", "auto normal none").cssOnly();
  public static final Property<String> FONT_OPTICAL_SIZING =
      inheritedKeyword("font-optical-sizing", "auto none");
  public static final Property<String> FONT_FEATURE_SETTINGS =
      inherited("font-feature-settings", "normal", SETTINGS);
  public static final Property<String> FONT_VARIATION_SETTINGS =
      inherited("font-variation-settings", "normal", SETTINGS);
  public static final Property<String> KERNING =
      inherited("kerning", "auto", Grammars.keywordOr("auto", Length::parse));
  public static final Property<Length> LETTER_SPACING =
      inherited("letter-spacing", Length.ZERO, SPACING);
  public static final Property<Length> WORD_SPACING =
      inherited("word-spacing", Length.ZERO, SPACING);
  public static final Property<String> TEXT_ANCHOR =
      inheritedKeyword("text-anchor", "start middle end");
  public static final Property<String> TEXT_DECORATION =
      own("text-decoration", "none", TextGrammars.LINES);
  public static final Property<String> TEXT_DECORATION_STYLE =
      ownKeyword("text-decoration-style", "solid double dotted dashed wavy").cssOnly();
  public static final Property<Color> TEXT_DECORATION_COLOR =
      own("text-decoration-color", new Color.Current(), COLORS).cssOnly();
  public static final Property<String> TEXT_DECORATION_THICKNESS =
      own("text-decoration-thickness", "auto", Grammars.keywordOr("auto from-font", Length::parse))
          .cssOnly();
  public static final Property<String> TEXT_DECORATION_SKIP_INK =
      inheritedKeyword("text-decoration-skip-ink", "auto none all").cssOnly();
  public static final Property<String> TEXT_UNDERLINE_OFFSET =
      inherited("text-underline-offset", "auto", Grammars.keywordOr("auto", Length::parse))
          .cssOnly();

  /** The shadows, the uppermost first. Their blur is a radius, which is twice the deviation. */
  public static final Property<FilterValue> TEXT_SHADOW =
      inherited("text-shadow", FilterValue.NONE, FilterValue::parseShadows).cssOnly();

  public static final Property<String> TEXT_TRANSFORM =
      inheritedKeyword("text-transform", "none uppercase lowercase capitalize").cssOnly();
  public static final Property<String> TEXT_ORIENTATION =
      inheritedKeyword("text-orientation", "mixed upright sideways").cssOnly();
  public static final Property<String> GLYPH_ORIENTATION_VERTICAL =
      inherited("glyph-orientation-vertical", "auto", Grammars.keywordOr("auto", Numbers::angle));
  public static final Property<String> WRITING_MODE =
      inheritedKeyword(
          "writing-mode",
          "horizontal-tb vertical-rl vertical-lr sideways-rl sideways-lr lr lr-tb rl rl-tb tb tb-rl");
  public static final Property<String> DIRECTION = inheritedKeyword("direction", "ltr rtl");
  public static final Property<String> UNICODE_BIDI =
      ownKeyword("unicode-bidi", "normal embed isolate bidi-override isolate-override plaintext");
  public static final Property<String> DOMINANT_BASELINE =
      inheritedKeyword("dominant-baseline", BASELINES + " use-script no-change reset-size");
  public static final Property<String> ALIGNMENT_BASELINE =
      ownKeyword("alignment-baseline", BASELINES + " baseline before-edge after-edge");
  public static final Property<String> BASELINE_SHIFT =
      own("baseline-shift", "baseline", Grammars.keywordOr("baseline sub super", Length::parse));
  public static final Property<String> WHITE_SPACE =
      inheritedKeyword("white-space", "normal nowrap pre pre-wrap pre-line break-spaces");

  public static final Property<String> ANIMATION_NAME = animation("name", "none");
  public static final Property<String> ANIMATION_DURATION = animation("duration", "0s");
  public static final Property<String> ANIMATION_DELAY = animation("delay", "0s");
  public static final Property<String> ANIMATION_TIMING_FUNCTION =
      animation("timing-function", "ease");
  public static final Property<String> ANIMATION_ITERATION_COUNT =
      animation("iteration-count", "1");
  public static final Property<String> ANIMATION_DIRECTION = animation("direction", "normal");
  public static final Property<String> ANIMATION_FILL_MODE = animation("fill-mode", "none");
  public static final Property<String> ANIMATION_PLAY_STATE = animation("play-state", "running");
  public static final Property<String> ANIMATION_COMPOSITION = animation("composition", "replace");

  // Attributes that inherit as properties do.
  public static final Property<String> XML_SPACE =
      inheritedKeyword("xml:space", "default preserve");
  public static final Property<String> XML_LANG = inherited("xml:lang", "", text -> text);

  /** The attributes that SVG 2 lets CSS set on a shape or an image. Empty unless it does. */
  private static final Map<String, Property<String>> GEOMETRY = new HashMap<>();

  static {
    for (String name : Syntax.words("x y width height cx cy r rx ry d")) {
      GEOMETRY.put(name, own(name, "", Grammars.geometry(name)).cssOnly());
    }
    BY_NAME.put("text-decoration-line", TEXT_DECORATION);
    BY_NAME.put("mask-image", MASK);
    BY_NAME.put("lang", XML_LANG);
  }

  /** How many properties come before those of {@link BoxProperty}. */
  static final int SVG_COUNT = ALL.size();

  public final int index = ALL.size();
  final boolean inherits;
  final T initial;
  public final Grammar<T> grammar;
  private final String name;
  private boolean attribute = true;
  private boolean drawn = true;

  private Property(String name, boolean inherits, T initial, Grammar<T> grammar) {
    this.name = name;
    this.inherits = inherits;
    this.initial = initial;
    this.grammar = grammar;
  }

  /** Returns the property that overrides a geometry attribute, if there is one. */
  public static @Nullable Property<String> geometry(String attribute) {
    return GEOMETRY.get(attribute);
  }

  static Collection<Property<String>> allGeometry() {
    return GEOMETRY.values();
  }

  /** Returns the property of a name, if the cascade knows it. */
  public static @Nullable Property<?> named(String name) {
    BoxProperty.register();
    return BY_NAME.get(name);
  }

  public static List<Property<?>> all() {
    BoxProperty.register();
    return ALL;
  }

  /** Returns whether an attribute of the same name sets this. */
  public boolean isAttribute() {
    return attribute;
  }

  /** Returns whether an element that does not set this has its parent's value. */
  public boolean inherits() {
    return inherits;
  }

  /** Returns the value that the keyword {@code initial} stands for. */
  public T initial() {
    return initial;
  }

  /** Returns whether a text is a valid value. */
  public boolean accepts(String text) {
    return grammar.parse(text) != null;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Returns whether Frisket draws this. Those that it does not are in {@link UndrawnProperty}. */
  public boolean isDrawn() {
    return drawn;
  }

  Property<T> undrawn() {
    drawn = false;
    return cssOnly();
  }

  Property<T> cssOnly() {
    attribute = false;
    return this;
  }

  static <T> Property<T> inherited(String name, T initial, Grammar<T> grammar) {
    return register(new Property<>(name, true, initial, grammar));
  }

  static <T> Property<T> own(String name, T initial, Grammar<T> grammar) {
    return register(new Property<>(name, false, initial, grammar));
  }

  /** The first keyword is the initial value. */
  static Property<String> inheritedKeyword(String name, String keywords) {
    return inherited(name, Syntax.words(keywords).get(0), Grammars.keyword(keywords));
  }

  static Property<String> ownKeyword(String name, String keywords) {
    return own(name, Syntax.words(keywords).get(0), Grammars.keyword(keywords));
  }

  private static Property<Transform> individualTransform(String name) {
    return own(name, Transform.NONE, text -> Transform.parse(name, text)).cssOnly();
  }

  private static Property<String> animation(String aspect, String initial) {
    return own("animation-" + aspect, initial, new AnimationGrammar(aspect)).cssOnly();
  }

  private static <T> Property<T> register(Property<T> property) {
    ALL.add(property);
    BY_NAME.put(property.name, property);
    return property;
  }
}
