package dev.frisket.svg.css.property;

import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.value.Grammar;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.xml.Element;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A property that browsers draw and Frisket does not. It goes through the cascade like any other,
 * so that a warning comes only from an element whose picture its value would change.
 *
 * <p>Each row of the tables has names, the {@link Precondition}, the words that change nothing, and
 * the other words that are valid. A star stands for all words that the other column lacks.
 */
public final class UndrawnProperty implements Grammar<Object> {
  private static final String NOT_INHERITED =
      """
      all | ANY | |
      animation-timeline | ANIMATED | auto | *
      animation-trigger | ANIMATED | none | *
      aspect-ratio | UNSIZED | auto | *
      backdrop-filter | DECORATED | none | *
      backface-visibility | SPATIAL | visible | hidden
      background-attachment | BACKGROUND | scroll local | fixed
      background-blend-mode | BACKGROUND | normal | *
      background-position-x | BACKGROUND | 0 0% 0px left | *
      background-position-y | BACKGROUND | 0 0% 0px top | *
      baseline-source | BOX | auto | first last
      border-image | DECORATED | none 100% 1 0 stretch | *
      border-image-source | DECORATED | none | *
      border-shape | DECORATED | none | *
      box-decoration-break | INLINE_BOX | slice | clone
      clip | ABSOLUTE | auto | *
      column-count | BOX | auto 1 | *
      column-width | BOX | auto | *
      columns | BOX | auto 1 | *
      column-rule column-rule-style row-rule row-rule-style rule rule-style | FLEX | none hidden | *
      contain | BOX | none style layout | strict content size inline-size paint
      container-type | BOX | normal scroll-state | size inline-size anchored
      container | BOX | * | size inline-size anchored
      content-visibility | GRAPHIC | visible auto | hidden
      corner-shape corner-top-shape corner-right-shape corner-bottom-shape corner-left-shape | ROUNDED | round | *
      corner-top-left-shape corner-top-right-shape | ROUNDED | round | *
      corner-bottom-left-shape corner-bottom-right-shape | ROUNDED | round | *
      corner-block-start-shape corner-block-end-shape | ROUNDED | round | *
      corner-inline-start-shape corner-inline-end-shape | ROUNDED | round | *
      corner-start-start-shape corner-start-end-shape | ROUNDED | round | *
      corner-end-start-shape corner-end-end-shape | ROUNDED | round | *
      counter-increment counter-reset counter-set | BOX | * | list-item
      flex-line-count | FLEX | 1 | *
      float | IN_FLOW | none | left right inline-start inline-end
      initial-letter | HTML_TEXT | normal | *
      margin-trim | BOX | none | *
      mask-composite | MASK_LAYERS | add source-over | *
      object-view-box | IMAGE | none | *
      offset | GRAPHIC | none normal auto 0 0px 0deg | *
      offset-anchor | ON_OFFSET_PATH | auto | *
      offset-position | ON_OFFSET_PATH | normal auto | *
      overflow-clip-margin | CLIPPING | 0 0px padding-box | *
      perspective | BOX | none | *
      position-area | ABSOLUTE | none | *
      resize | SCROLLING | none auto | both horizontal vertical block inline
      scrollbar-gutter | SCROLLING | auto | stable both-edges
      scrollbar-width | SCROLLING | auto none | thin
      text-box text-box-trim | BOX | none normal | *
      transform-style | SPATIAL | flat | preserve-3d
      zoom | GRAPHIC | normal 1 100% | *
      -webkit-box-reflect | BOX | none | *
      -webkit-line-clamp | BOX | none | *
      -webkit-mask-box-image -webkit-mask-box-image-source | BOX | none | *
      -webkit-mask-position-x -webkit-mask-position-y | MASKED | 0 0% 0px left top | *
      -webkit-transform-origin-x -webkit-transform-origin-y | TRANSFORMED | | *
      -webkit-transform-origin-z | SPATIAL | 0 0px | *
      """;

  private static final String INHERITED =
      """
      empty-cells | TABLE | show | hide
      font-language-override | TEXT | normal | *
      font-palette | TEXT | normal | *
      font-synthesis | TEXT | weight style small-caps | none
      font-synthesis-weight font-synthesis-style font-synthesis-small-caps | TEXT | auto | none
      font-variant-alternates | TEXT | normal | *
      font-variant-east-asian | EAST_ASIAN | normal | *
      font-variant-emoji | TEXT | normal unicode | text emoji
      font-variant-position | TEXT | normal | sub super
      hyphens | IN_A_LANGUAGE | manual none | auto
      image-orientation | IMAGE | from-image | none
      line-break | WRAPPING | auto normal loose strict after-white-space | anywhere
      list-style-image | LIST_ITEM | none | *
      scrollbar-color | SCROLLING | auto | *
      text-align-last | HTML_TEXT | auto | start end left right center justify
      text-autospace | EAST_ASIAN | no-autospace | *
      text-combine-upright -webkit-text-combine | VERTICAL_TEXT | none | all horizontal
      text-emphasis text-emphasis-style | HTML_TEXT | none | *
      text-fit | HTML_TEXT | none | *
      text-justify | JUSTIFIED | auto inter-word | none inter-character distribute
      text-spacing-trim | EAST_ASIAN | normal space-all | space-first trim-start
      text-underline-position | TEXT | auto from-font | under left right
      text-wrap-style | WRAPPING | auto stable pretty | balance
      -webkit-border-horizontal-spacing -webkit-border-vertical-spacing | TABLE | | *
      -webkit-rtl-ordering | TEXT | logical | visual
      -webkit-text-security | TEXT | none | disc circle square
      -webkit-text-stroke -webkit-text-stroke-width | HTML_TEXT | 0 0px | *
      """;

  private final String name;
  private final String[] row;

  private UndrawnProperty(String name, String[] row) {
    this.name = name;
    this.row = row;
  }

  /**
   * Returns each declaration, in quotes, that would change an element's picture and is not drawn.
   */
  public static List<String> declarations(Element element, Style style) {
    var found = new LinkedHashSet<String>();
    style
        .undrawn()
        .forEach(
            (property, text) -> {
              if (precondition(property).holds(element, style)) {
                found.add(Printable.quote(text));
              }
            });
    return List.copyOf(found);
  }

  /** Enters these in the table of properties, after all that are drawn. */
  static void registerAll() {
    register(NOT_INHERITED, false);
    register(INHERITED, true);
  }

  /** Returns an empty text for a value that changes nothing, and null for an invalid one. */
  @Override
  public @Nullable Object parse(String text) {
    List<String> words = Syntax.items(String.join(" ", Syntax.split(Syntax.lower(text), '/')));
    List<String> harmless = Syntax.words(row[2]);
    List<String> others = Syntax.words(row[3]);
    boolean open = harmless.contains("*");
    if (!UndrawnValues.isWellFormed(text)) {
      return null;
    }
    if (open ? words.stream().noneMatch(others::contains) : isHarmless(words, harmless)) {
      return "";
    }
    boolean valid =
        open
            || words.stream()
                .allMatch(
                    word ->
                        harmless.contains(word) || others.contains(word) || others.contains("*"));
    return valid ? new Declaration.Undrawn(name + ": " + text, Declaration.Wide.INITIAL) : null;
  }

  /** A colour alone paints nothing, as in a text stroke of no width. */
  private static boolean isHarmless(List<String> words, List<String> harmless) {
    return words.stream().anyMatch(harmless::contains)
        && words.stream().allMatch(word -> harmless.contains(word) || Color.parse(word) != null);
  }

  private static Precondition precondition(Property<?> property) {
    if (property.grammar instanceof UndrawnProperty undrawn) {
      return Precondition.valueOf(undrawn.row[1].strip());
    }
    // The property is drawn, but not with this value.
    String name = property.toString();
    if (name.startsWith("font") || name.startsWith("text-")) {
      return Precondition.TEXT;
    }
    if (name.startsWith("mask-")) {
      return Precondition.MASKED;
    }
    return (property.index < Property.SVG_COUNT && property != Property.BACKGROUND_COLOR)
            || name.startsWith("outline")
        ? Precondition.ANY
        : Precondition.DECORATED;
  }

  private static void register(String table, boolean inherited) {
    for (String line : table.split("\n", -1)) {
      String[] row = line.split("\\|", -1);
      for (String name : Syntax.words(row[0])) {
        var grammar = new UndrawnProperty(name, row);
        Property<Object> property =
            inherited ? Property.inherited(name, "", grammar) : Property.own(name, "", grammar);
        property.undrawn();
      }
    }
  }
}
