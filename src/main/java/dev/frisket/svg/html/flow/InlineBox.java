package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.html.style.BoxModel;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.text.Texts;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.glyph.Metrics;
import dev.frisket.text.layout.FontSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element's part in some lines: a stretch of their text, or a box that stands in it whole. */
final class InlineBox {
  /** How far something reaches above a baseline, and below it. */
  record Reach(double above, double below) {
    Reach union(Reach other) {
      return new Reach(Math.max(above, other.above), Math.max(below, other.below));
    }

    Reach lowered(double distance) {
      return new Reach(above - distance, below + distance);
    }

    double height() {
      return above + below;
    }

    /** Returns this at a line height, with the difference shared between its ends. */
    Reach led(double lineHeight) {
      double raised = above + Math.floor((lineHeight - height()) / 2);
      return new Reach(raised, lineHeight - raised);
    }
  }

  final Element element;
  final StyleScope scope;

  /** Null for the root, which stands for the block that holds the lines. */
  final @Nullable InlineBox parent;

  final @Nullable Box atom;
  final FontSpec font;
  final Metrics metrics;
  final BoxModel model;

  /** The styles that draw a line along this, the outermost first. */
  final List<StyleScope> decorators;

  /** The product of its opacity and those of the inline elements around it. */
  final double opacity;

  /** How far this and the inline elements around it are moved by their position. */
  final Edges shift;

  // Its chars in the text, and whether it starts and ends with them or is cut by a block.
  int start;
  int end;
  boolean startsHere;
  boolean endsHere;

  /** Creates the root of a block's lines. */
  InlineBox(Element element, StyleScope block, List<StyleScope> decorators) {
    this(element, block.anonymous(), null, null, decorators);
  }

  /** Creates an inline element, or with an atom the place of a whole box. */
  InlineBox(Element element, StyleScope scope, InlineBox parent, @Nullable Box atom) {
    this(element, scope, parent, atom, TextDecorations.with(parent.decorators, scope));
  }

  private InlineBox(
      Element element,
      StyleScope scope,
      @Nullable InlineBox parent,
      @Nullable Box atom,
      List<StyleScope> decorators) {
    scope.resolver().report().spend(SvgLimit.DRAWN_ELEMENTS, 1, element.line());
    this.element = element;
    this.scope = scope;
    this.parent = parent;
    this.atom = atom;
    this.decorators = decorators;
    font = Texts.of(scope).font(element, scope);
    metrics = font.metrics();
    model = BoxModel.of(scope, Sizes.AUTO, Sizes.AUTO);
    opacity = parent == null ? 1 : parent.opacity * scope.get(Property.OPACITY);
    shift = parent == null ? Edges.NONE : parent.shift.plus(model.shift());
  }

  /** Returns the ascent and descent of a font, in whole pixels unless it is tiny. */
  static Reach letters(Metrics font) {
    return font.ascent() < 3
        ? new Reach(font.ascent(), font.descent())
        : new Reach(Sizes.whole(font.ascent()), Sizes.whole(font.descent()));
  }

  /** Returns the room that a font takes where the line height is normal. */
  static Reach normalLine(Metrics font) {
    Reach letters = letters(font);
    return letters.led(
        letters.height() + Sizes.whole(font.lineHeight() - font.ascent() - font.descent()));
  }

  /** Returns the line height, or automatic if it is normal. */
  double lineHeight() {
    return Sizes.pixels(scope, BoxProperty.LINE_HEIGHT, font.size());
  }

  /** Returns the room that this takes in a line. */
  Reach strut() {
    double height = Math.floor(lineHeight() / Sizes.STEP + 1e-6) * Sizes.STEP;
    return Sizes.isAuto(height) ? normalLine(metrics) : letters(metrics).led(height);
  }

  /** Returns whether this is aligned with the line's top or bottom, and not with its parent. */
  boolean isAlignedWithLine() {
    String alignment = scope.get(BoxProperty.VERTICAL_ALIGN);
    return alignment.equals("top") || alignment.equals("bottom");
  }

  /** Returns how far the baseline lies below that of the parent, given the room that this takes. */
  double drop(InlineBox parent, Reach own) {
    String alignment = scope.get(BoxProperty.VERTICAL_ALIGN);
    return switch (alignment) {
      case "baseline" -> 0;
      case "sub" -> parent.font.size() / 5 + 1;
      case "super" -> -(parent.font.size() / 3 + 1);
      case "text-top" -> own.above() - letters(parent.metrics).above();
      case "text-bottom" -> letters(parent.metrics).below() - own.below();
      case "middle" -> (own.above() - own.below() - parent.metrics.xHeight()) / 2;
      default -> {
        Length rise = Length.parse(alignment);
        yield rise == null ? 0 : -Sizes.pixels(scope, rise, strut().height());
      }
    };
  }
}
