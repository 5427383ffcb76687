package dev.frisket.svg.html.style;

import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.resolve.StyleScope;
import java.util.List;

/**
 * What kind of box an element makes.
 *
 * @param inline whether it stands in a line
 */
public record Display(Kind kind, boolean inline) {

  /** How the inside is laid out. */
  public enum Kind {
    NONE,
    CONTENTS,
    FLOW,
    /** A flow that keeps its children's margins inside, and is one piece in a line. */
    FLOW_ROOT,
    LIST_ITEM,
    FLEX,
    TABLE,
    ROW_GROUP,
    ROW,
    CELL,
    COLUMN,
    /** Outside the subset, and laid out as a flow root. */
    OTHER
  }

  public static Display of(StyleScope scope) {
    String value = scope.get(Property.DISPLAY).replace("-webkit-", "");
    List<String> words = Syntax.words(value.replace("inline-", "inline "));
    boolean inline = words.contains("inline");
    String inside =
        words.stream()
            .filter(word -> !word.equals("inline") && !word.equals("block"))
            .findFirst()
            .orElse(value.equals("inline-block") ? "flow-root" : "flow");
    Kind kind =
        switch (inside) {
          case "none" -> Kind.NONE;
          case "contents" -> Kind.CONTENTS;
          case "flow" -> Kind.FLOW;
          case "flow-root" -> Kind.FLOW_ROOT;
          case "list-item" -> Kind.LIST_ITEM;
          case "flex" -> Kind.FLEX;
          case "table" -> Kind.TABLE;
          case "table-row-group", "table-header-group", "table-footer-group" -> Kind.ROW_GROUP;
          case "table-row" -> Kind.ROW;
          case "table-cell" -> Kind.CELL;
          case "table-column", "table-column-group" -> Kind.COLUMN;
          default -> Kind.OTHER;
        };
    return new Display(kind, inline);
  }

  public boolean isTablePart() {
    return kind == Kind.ROW_GROUP || kind == Kind.ROW || kind == Kind.CELL;
  }

  /** Returns this as it is for a flex item or a box out of the flow. */
  public Display blockified() {
    return new Display(kind == Kind.FLOW || isTablePart() ? Kind.FLOW_ROOT : kind, false);
  }
}
