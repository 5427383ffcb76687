package dev.frisket.svg.css;

import dev.frisket.svg.css.property.Declaration;
import dev.frisket.svg.css.property.Declarations;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.UseCopy;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is set on elements after loading. Animated values override all that the document does not
 * mark important, and a restyling overrides everything.
 */
public final class Overrides {
  /** Declarations that restyle an element. It is immutable. */
  public static final class Restyling {
    private final List<Declaration> declarations = new ArrayList<>();

    /**
     * Reads declarations, as in a style attribute.
     *
     * @throws IllegalArgumentException naming the first that is not valid
     */
    public Restyling(String css, Report report) {
      var parser = new Declarations(report.fresh());
      for (String item : Syntax.split(Syntax.withoutComments(css), ';')) {
        List<Declaration> parsed = parser.block(item, 0);
        if (parsed.isEmpty() ? !item.isEmpty() : parsed.stream().anyMatch(Declaration::isUndrawn)) {
          throw new IllegalArgumentException(
              Printable.quote(item)
                  + " is not a known property with a valid value, as \"fill: red\" is");
        }
        declarations.addAll(parsed);
      }
    }
  }

  private static final class Own {
    final List<Declaration> animated = new ArrayList<>(2);
    List<Declaration> restyled = List.of();
  }

  private static final Own UNSET = new Own();

  private final Declarations parser;
  private final Map<Element, Own> elements = new HashMap<>();

  /** The animated values in each copy that does not share the original's. */
  private final Map<UseCopy, Map<Element, List<Declaration>>> copies = new HashMap<>();

  Overrides(Declarations parser) {
    this.parser = parser;
  }

  /** Has a copy take none of the original's animated values, but only those that are set on it. */
  public void separate(UseCopy copy) {
    copies.putIfAbsent(copy, new HashMap<>());
  }

  /** Returns whether a copy has animated values of its own. */
  public boolean isSeparate(@Nullable UseCopy copy) {
    return copies.containsKey(copy);
  }

  /** Returns the style that a {@code use} hands to its copy, given its own. */
  public Style inCopy(Element use, Style style) {
    // Nothing inside a copy that shares its values has its own, so those inside need no names.
    boolean named = !copies.isEmpty() && (style.copy() == null || isSeparate(style.copy()));
    return named ? style.above(new UseCopy(style.copy(), use)) : style;
  }

  /**
   * Sets the animated value of a property that is no shorthand, or with null removes it.
   *
   * @param copy a separate one, or null for the original and all other copies
   */
  public void animate(Element element, @Nullable UseCopy copy, String name, @Nullable String text) {
    Map<Element, List<Declaration>> inCopy = copies.get(copy);
    List<Declaration> animated =
        inCopy == null
            ? own(element).animated
            : inCopy.computeIfAbsent(element, key -> new ArrayList<>(2));
    animated.removeIf(declaration -> declaration.name().equals(name));
    if (text == null) {
      return;
    }
    // The parser would keep each of the endless values. Only keywords and faults get that far.
    Property<?> property = Property.named(name);
    Object value = property == null ? text : property.grammar.parse(text);
    if (value != null && !text.equals("inherit") && !text.equals("initial")) {
      animated.add(new Declaration(name, property, value, text, false));
    } else {
      animated.addAll(parser.parse(name, text, element.line()));
    }
  }

  /** Sets an element's restyling, or with null removes it. */
  public void restyle(Element element, @Nullable Restyling restyling) {
    own(element).restyled = restyling == null ? List.of() : restyling.declarations;
  }

  /** Returns the declarations that win on an element, given those that win in the document. */
  Cascade.Winners over(Element element, @Nullable UseCopy copy, Cascade.Winners written) {
    Own own = elements.isEmpty() ? UNSET : elements.getOrDefault(element, UNSET);
    Map<Element, List<Declaration>> inCopy = copy == null ? null : copies.get(copy);
    List<Declaration> animated =
        inCopy == null ? own.animated : inCopy.getOrDefault(element, List.of());
    if (animated.isEmpty() && own.restyled.isEmpty()) {
      return written;
    }
    var merged = new Cascade.Winners(new ArrayList<>(written.declarations()), written.variables());
    for (Declaration declaration : animated) {
      merged = with(merged, declaration, false);
    }
    for (Declaration declaration : own.restyled) {
      merged = with(merged, declaration, true);
    }
    return merged;
  }

  private Own own(Element element) {
    return elements.computeIfAbsent(element, key -> new Own());
  }

  /** Puts a declaration in its place, which follows from the order of the properties. */
  private static Cascade.Winners with(Cascade.Winners winners, Declaration added, boolean forced) {
    List<Declaration> all = winners.declarations();
    if (added.property() == null) {
      return new Cascade.Winners(
          all, DeclaredVariables.with(winners.variables(), added.name(), added.text()));
    }
    int place = 0;
    while (place < all.size() && index(all.get(place)) < index(added)) {
      place++;
    }
    if (place == all.size() || index(all.get(place)) > index(added)) {
      all.add(place, added);
    } else if (forced || !all.get(place).important()) {
      all.set(place, added);
    }
    return winners;
  }

  private static int index(Declaration declaration) {
    Property<?> property = declaration.property();
    return property == null ? -1 : property.index;
  }
}
