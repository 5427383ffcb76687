package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.FontGrammars;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.xml.Element;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The computed value of every property for one element. It does not change once it is built. */
public final class Style {
  private static final Object[] INITIAL =
      Property.all().stream().filter(Property::isDrawn).map(p -> p.initial).toArray();
  private static final int[] NOT_INHERITED =
      Property.all().stream()
          .filter(p -> p.isDrawn() && !p.inherits)
          .mapToInt(p -> p.index)
          .toArray();

  private static final List<Property<String>> GEOMETRY = List.copyOf(Property.allGeometry());

  /** Browsers have a default size of their own for code: 13 pixels where other text has 16. */
  private static final double MONOSPACE_SCALE = 13 / 16.0;

  /** Most styles set no box property, and then end before those. */
  private Object[] values;

  private final Variables variables;

  /** Whether neither this nor an outer style states a font size other than relatively. */
  private boolean followsDefaultFontSize = true;

  /** The element whose copy this styles a part of, where that makes a difference to selectors. */
  private final @Nullable Element copied;

  /** The copy that this lies in, if the document has any copy with animations of its own. */
  private @Nullable UseCopy copy;

  /** The declared values that are not drawn. Few styles have any. */
  private Map<Property<?>, String> undrawn = Map.of();

  private Style(Object[] values, Variables variables, @Nullable Element copied) {
    this.values = values;
    this.variables = variables;
    this.copied = copied;
  }

  /** Returns what the root element inherits from. */
  public static Style initial(int color, double fontSize) {
    var style = new Style(Arrays.copyOf(INITIAL, Property.SVG_COUNT), Variables.NONE, null);
    style.values[Property.COLOR.index] = new Color.Fixed(color);
    style.values[Property.FONT_SIZE.index] = Length.pixels(fontSize);
    return style;
  }

  /** Returns a property's value. */
  @SuppressWarnings("unchecked") // Each place holds what its property's grammar returned.
  public <T> T get(Property<T> property) {
    return property.index < values.length ? (T) values[property.index] : property.initial;
  }

  /** Returns whether a property has a keyword as its value. */
  public boolean is(Property<String> property, String keyword) {
    return get(property).equals(keyword);
  }

  /** Returns whether this may have a background, a border, padding or margins. Few styles do. */
  public boolean hasBox() {
    return values.length > Property.SVG_COUNT || color(get(Property.BACKGROUND_COLOR)) != 0;
  }

  /** Returns the font size in user units. */
  public double fontSize() {
    return get(Property.FONT_SIZE).value() * defaultSizeScale();
  }

  /** Returns the value of every geometry property, or none if CSS sets none. */
  public List<String> geometry() {
    for (Property<String> property : GEOMETRY) {
      if (!get(property).isEmpty()) {
        return GEOMETRY.stream().map(this::get).toList();
      }
    }
    return List.of();
  }

  /** Returns a colour as {@code 0xAARRGGBB}, with this style's {@code currentColor}. */
  public int color(Color color) {
    return color.resolve(currentColor(), get(Property.DARK_SCHEME));
  }

  /** Returns the colour of one property, faded by the opacity of another. */
  public int color(Property<Color> color, Property<Double> opacity) {
    int full = color(get(color));
    return (int) Math.round((full >>> 24) * get(opacity)) << 24 | (full & 0xFFFFFF);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Style style
        && variables == style.variables
        && followsDefaultFontSize == style.followsDefaultFontSize
        && copied == style.copied
        && Objects.equals(copy, style.copy)
        && undrawn.equals(style.undrawn)
        && Arrays.equals(values, style.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + variables.hashCode();
  }

  /** Returns the style of a box that no element stands for, inside this one. */
  public Style anonymous() {
    return child(variables);
  }

  public Variables variables() {
    return variables;
  }

  public @Nullable Element copied() {
    return copied;
  }

  /** Returns this style as the parent of a copy of an element. */
  public Style above(Element target) {
    return with(target, copy);
  }

  /** Returns this style as the parent of one particular copy. */
  public Style above(UseCopy inner) {
    return with(copied, inner);
  }

  public @Nullable UseCopy copy() {
    return copy;
  }

  /**
   * Returns the text of each declared or inherited value that a browser draws and Frisket does not.
   */
  public Map<Property<?>, String> undrawn() {
    return undrawn;
  }

  private Style with(@Nullable Element target, @Nullable UseCopy inner) {
    var style = new Style(values, variables, target);
    style.followsDefaultFontSize = followsDefaultFontSize;
    style.copy = inner;
    style.undrawn = undrawn;
    return style;
  }

  /** Returns the style of a child that declares nothing but its variables. */
  public Style child(Variables own) {
    Object[] inherited = values.clone();
    for (int i = 0; i < NOT_INHERITED.length && NOT_INHERITED[i] < inherited.length; i++) {
      inherited[NOT_INHERITED[i]] = INITIAL[NOT_INHERITED[i]];
    }
    int from = Property.SVG_COUNT;
    int to = inherited.length;
    boolean shrinks = to > from && Arrays.equals(inherited, from, to, INITIAL, from, to);
    var child = new Style(shrinks ? Arrays.copyOf(inherited, from) : inherited, own, copied);
    child.followsDefaultFontSize = followsDefaultFontSize;
    child.copy = copy;
    if (!undrawn.isEmpty()) {
      child.undrawn = new LinkedHashMap<>(undrawn);
      child.undrawn.keySet().removeIf(property -> !property.inherits);
    }
    return child;
  }

  /** Computes a declared value. The font must be set before any length. */
  public void set(Property<?> property, Object value, Style parent, Units units) {
    if (value instanceof Declaration.Undrawn unsupported) {
      set(property, unsupported.fallback(), parent, units);
      setUndrawn(property, unsupported.text());
      return;
    }
    boolean inherit =
        value == Declaration.Wide.INHERIT || (value == Declaration.Wide.UNSET && property.inherits);
    setUndrawn(property, inherit ? parent.undrawn.getOrDefault(property, "") : "");
    if (!property.isDrawn()) {
      return;
    }
    if (property.index >= values.length) {
      Object[] all = INITIAL.clone();
      System.arraycopy(values, 0, all, 0, values.length);
      values = all;
    }
    if (value instanceof Declaration.Wide) {
      values[property.index] = inherit ? parent.get(property) : property.initial;
    } else {
      values[property.index] = computed(property, value, parent, units);
    }
  }

  /** Notes a value that is not drawn, or with an empty text that a property has none. */
  private void setUndrawn(Property<?> property, String text) {
    if (!text.isEmpty()) {
      undrawn = undrawn.isEmpty() ? new LinkedHashMap<>(2) : undrawn;
      undrawn.put(property, text);
    } else if (!undrawn.isEmpty()) {
      undrawn.remove(property);
    }
  }

  private Object computed(Property<?> property, Object value, Style parent, Units units) {
    if (property == Property.FONT_SIZE) {
      followsDefaultFontSize &=
          ((Length) value).hasPercent() || ((Length) value).unit().equals("em");
      double size = units.pixels((Length) value, parent, parent.fontSize());
      return Length.pixels(followsDefaultFontSize ? size / parent.defaultSizeScale() : size);
    }
    if (property == Property.COLOR) {
      return new Color.Fixed(
          ((Color) value).resolve(parent.currentColor(), get(Property.DARK_SCHEME)));
    }
    if (property == Property.FONT_WEIGHT) {
      return weight((Integer) value, parent.get(Property.FONT_WEIGHT));
    }
    if (value instanceof List<?> lengths && !lengths.isEmpty()) {
      return lengths.stream().map(each -> units.computed((Length) each, this)).toList();
    }
    return value instanceof Length length ? units.computed(length, this) : value;
  }

  /** The stored font size leaves this factor out, as a child may have another family. */
  private double defaultSizeScale() {
    return followsDefaultFontSize && get(Property.FONT_FAMILY).equalsIgnoreCase("monospace")
        ? MONOSPACE_SCALE
        : 1;
  }

  private int currentColor() {
    return get(Property.COLOR).resolve(0);
  }

  private static int weight(int declared, int inherited) {
    return switch (declared) {
      case FontGrammars.BOLDER ->
          inherited < 350 ? 400 : inherited < 550 ? 700 : Math.max(inherited, 900);
      case FontGrammars.LIGHTER ->
          inherited < 550 ? Math.min(inherited, 100) : inherited < 750 ? 400 : 700;
      default -> declared;
    };
  }
}
