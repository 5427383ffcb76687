package dev.frisket.svg.xml;

/** A child of an element. */
public sealed interface Content permits Element, Content.Text {
  /** Characters, with entities replaced, line ends as {@code \n} and all white space kept. */
  record Text(String text) implements Content {}
}
