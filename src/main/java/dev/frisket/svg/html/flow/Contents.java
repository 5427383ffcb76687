package dev.frisket.svg.html.flow;

import dev.frisket.svg.html.style.BoxModel;

/** What a box holds, and the rules by which that is laid out: a formatting context of CSS. */
sealed interface Contents permits BlockFlow, InlineFlow, FlexFlow, Table, Replaced, VerticalFlow {
  /** Returns the widths that this needs. */
  Widths widths();

  /** Lays this out in the content box of a model, whose height may be automatic. */
  Layout layOut(BoxModel model, double width, double height);
}
