package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.text.layout.Line;
import dev.frisket.text.layout.LineBreaker;
import dev.frisket.text.layout.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Text and atoms in lines, which the canvas's paragraph layout shapes and breaks. */
final class InlineFlow implements Contents {
  private final InlineText text;

  /** The style of the element whose lines these are, which an anonymous box's is not. */
  private final StyleScope block;

  /** Whether these start that element, and so are indented. */
  private final boolean first;

  // Only the widths of atoms can differ from one layout to the next.
  private final Map<Map<Integer, Double>, LineBreaker> breakers = new HashMap<>();

  InlineFlow(InlineText text, StyleScope block, boolean first) {
    this.text = text;
    this.block = block;
    this.first = first;
  }

  /** Returns how much of a line's spare room lies to its left. */
  static double spareShare(StyleScope scope, boolean rightToLeft) {
    return switch (scope.get(BoxProperty.TEXT_ALIGN)) {
      case "left", "-webkit-left" -> 0;
      case "center", "-webkit-center" -> 0.5;
      case "right", "-webkit-right" -> 1;
      case "end" -> rightToLeft ? 0 : 1;
      default -> rightToLeft ? 1 : 0;
    };
  }

  @Override
  public Widths widths() {
    boolean anywhere =
        block.style().is(BoxProperty.OVERFLOW_WRAP, "anywhere")
            || block.style().is(BoxProperty.WORD_BREAK, "break-word");
    double min = breaker(text.styled(atom -> atom.outerWidths().min())).minWidth(anywhere);
    double max = breaker(text.styled(atom -> atom.outerWidths().max())).maxWidth();
    return new Widths(roundedUp(min), roundedUp(Math.max(min, max + Math.max(0, indent(0)))));
  }

  @Override
  public Layout layOut(BoxModel model, double width, double height) {
    var atoms = new HashMap<Box, Fragment>();
    StyledText styled =
        text.styled(
            atom -> {
              BoxModel own = atom.model(width, height);
              Fragment fragment = atom.layOut(own, atom.fittedWidth(own, width));
              atoms.put(atom, fragment);
              return fragment.outerWidth();
            });
    block
        .resolver()
        .report()
        .spend(SvgLimit.DRAWN_ELEMENTS, styled.spans().size(), text.root.element.line());
    LineBreaker breaker = breaker(styled);
    var boxes = new ArrayList<LineBox>();
    double y = 0;
    for (Line line : breaker.lines(width + Sizes.STEP, indent(width))) {
      if (!text.isBlankFrom(line.start())) {
        double indent = boxes.isEmpty() ? indent(width) : 0;
        Line fitted = fitted(line, breaker, styled, width - indent);
        double x = fitted.left(width - indent, spareShare(block, line.rightToLeft()));
        var box =
            new LineBox(text, styled, fitted, atoms, x + (line.rightToLeft() ? 0 : indent), y);
        boxes.add(box);
        y += box.height();
      }
    }
    double last = boxes.get(boxes.size() - 1).baseline();
    return new Layout(List.copyOf(boxes), y, boxes.get(0).baseline(), last);
  }

  private Line fitted(Line line, LineBreaker breaker, StyledText styled, double room) {
    if (line.width() > room + Sizes.STEP
        && block.style().is(BoxProperty.TEXT_OVERFLOW, "ellipsis")
        && Box.clipsOverflow(block)) {
      return breaker.ellipsized(line, "\u2026", room);
    }
    return block.style().is(BoxProperty.TEXT_ALIGN, "justify")
        ? line.justified(styled.string(), room)
        : line;
  }

  private LineBreaker breaker(StyledText styled) {
    return breakers.computeIfAbsent(
        styled.placeholders(), unused -> new LineBreaker(styled, direction(), text::breaks));
  }

  private LineBreaker.Direction direction() {
    if (block.style().is(Property.UNICODE_BIDI, "plaintext")) {
      return LineBreaker.Direction.FIRST_LETTER;
    }
    return Box.isRightToLeft(block)
        ? LineBreaker.Direction.RIGHT_TO_LEFT
        : LineBreaker.Direction.LEFT_TO_RIGHT;
  }

  private double indent(double width) {
    return first ? Sizes.pixels(block, BoxProperty.TEXT_INDENT, width) : 0;
  }

  private static double roundedUp(double width) {
    return Math.ceil(Sizes.bounded(Math.max(0, width)) / Sizes.STEP) * Sizes.STEP;
  }
}
