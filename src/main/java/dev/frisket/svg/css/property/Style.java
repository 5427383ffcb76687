package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.FontGrammars;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.xml.Element;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The computed value of every property for one element. It does not change once it is built. */
public final class Style {
  private static final Object[] INITIAL = Property.all().stream().map(p -> p.initial).toArray();
  private static final int[] NOT_INHERITED =
      Property.all().stream().filter(p -> !p.inherits).mapToInt(p -> p.index).toArray();

  private static final List<Property<String>> GEOMETRY = List.copyOf(Property.allGeometry());

  /** Most styles set no box property, and then end before those. */
  private Object[] values;

  private final Variables variables;
  private boolean followsDefaultFontSize = true;

  /** The element whose copy this styles a part of, where that makes a difference to selectors. */
  private final @Nullable Element copied;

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
    return get(Property.FONT_SIZE).value();
  }

  /** Returns whether neither this nor an outer style states a font size other than relatively. */
  public boolean followsDefaultFontSize() {
    return followsDefaultFontSize;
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
    return new Style(values, variables, target);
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
    return child;
  }

  /** Computes a declared value. The font must be set before any length. */
  public void set(Property<?> property, Object value, Style parent, Units units) {
    if (property.index >= values.length) {
      Object[] all = INITIAL.clone();
      System.arraycopy(values, 0, all, 0, values.length);
      values = all;
    }
    if (value instanceof Declaration.Wide wide) {
      boolean inherit =
          wide == Declaration.Wide.INHERIT || (wide == Declaration.Wide.UNSET && property.inherits);
      values[property.index] = inherit ? parent.get(property) : property.initial;
    } else {
      values[property.index] = computed(property, value, parent, units);
    }
  }

  private Object computed(Property<?> property, Object value, Style parent, Units units) {
    if (property == Property.FONT_SIZE) {
      followsDefaultFontSize &=
          ((Length) value).hasPercent() || ((Length) value).unit().equals("em");
      return Length.pixels(units.pixels((Length) value, parent, parent.fontSize()));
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
