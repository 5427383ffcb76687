package dev.frisket.svg.html.flow;

import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.style.Display.Kind;
import dev.frisket.svg.resolve.StyleScope;
import java.util.ArrayList;
import java.util.List;

/**
 * Sorts the children of a block into lines and blocks. A block cuts the inline elements around it.
 */
final class FlowBuilder {
  private final BoxBuilder builder;
  private final Child own;
  private final List<Box> blocks = new ArrayList<>();

  /** The inline elements around what is being added, the outermost first. */
  private final List<Child> open = new ArrayList<>();

  private InlineText text;

  FlowBuilder(BoxBuilder builder, Child own, List<StyleScope> decorators) {
    this.builder = builder;
    this.own = own;
    text = new InlineText(new InlineBox(own.element(), own.scope(), decorators));
  }

  Box build(List<Child> children) {
    add(own, children);
    if (blocks.isEmpty() && !text.isBlankFrom(0)) {
      return new Box(own.element(), own.scope(), lines());
    }
    endLines();
    boolean plain = own.is(Kind.FLOW) || own.is(Kind.LIST_ITEM);
    return new Box(
        own.element(),
        own.scope(),
        new BlockFlow(
            own.element(),
            blocks,
            !plain
                || Box.clipsOverflow(own.scope())
                || !own.scope().style().is(BoxProperty.ALIGN_CONTENT, "normal")));
  }

  private void add(Child parent, List<Child> children) {
    for (int i = 0; i < children.size(); ) {
      int end = tableEnd(children, i);
      if (end > i) {
        addTable(parent, children.subList(i, end));
        i = end;
      } else {
        add(children.get(i++));
      }
    }
  }

  /** Returns the end of the rows or cells that start at an index, which make one table. */
  private static int tableEnd(List<Child> children, int start) {
    int end = start;
    for (int i = start; i < children.size(); i++) {
      Child child = children.get(i);
      if (child.display().isTablePart() && !child.isReplaced()) {
        end = i + 1;
      } else if (end == start || !child.isBlank()) {
        break;
      }
    }
    return end;
  }

  private void addTable(Child parent, List<Child> parts) {
    Box table = builder.anonymous(Kind.TABLE, parent, parts, text.current().decorators);
    if (open.isEmpty()) {
      addBlock(table);
    } else {
      text.addAtom(faded(table));
    }
  }

  private void add(Child child) {
    String string = child.text();
    if (string != null) {
      addText(child, string);
    } else if (child.element().is("html:br")) {
      text.open(child.element(), child.scope().anonymous(), false);
      text.addBreak();
      text.close(false);
    } else if (child.element().is("html:wbr")) {
      text.addOpportunity();
    } else if (child.display().inline() && child.is(Kind.FLOW)) {
      addInline(child);
    } else if (child.display().inline()
        || (Box.isOutOfFlow(child.scope()) && !text.isBlankFrom(0))) {
      text.addAtom(faded(builder.box(child, List.of())));
    } else {
      addBlock(
          builder.box(
              child, Box.isOutOfFlow(child.scope()) ? List.of() : text.current().decorators));
    }
  }

  /** The text of an element that makes no box still has that element's style. */
  private void addText(Child child, String string) {
    boolean boxless = child.element() != text.current().element;
    if (boxless) {
      text.open(child.element(), child.scope().anonymous(), false);
    }
    text.addText(string);
    if (boxless) {
      text.close(false);
    }
  }

  private void addInline(Child child) {
    text.open(child.element(), child.scope(), true);
    open.add(child);
    BoxBuilder.within(
        child,
        () -> {
          add(child, BoxBuilder.children(child.element(), child.scope()));
          return child;
        });
    open.remove(open.size() - 1);
    text.close(true);
  }

  private void addBlock(Box block) {
    faded(block);
    open.forEach(inline -> text.close(false));
    endLines();
    blocks.add(block);
    text = new InlineText(text.root);
    open.forEach(inline -> text.open(inline.element(), inline.scope(), false));
  }

  private Box faded(Box box) {
    box.fading = text.current().opacity;
    return box;
  }

  private void endLines() {
    if (!text.isBlankFrom(0)) {
      blocks.add(new Box(own.element(), text.root.scope, lines()));
    }
  }

  private InlineFlow lines() {
    text.finish();
    return new InlineFlow(text, own.scope(), blocks.isEmpty());
  }
}
