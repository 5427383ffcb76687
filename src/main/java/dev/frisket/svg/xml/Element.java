package dev.frisket.svg.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of a document. Whatever prefixes the file uses, names in the SVG namespace have none,
 * XHTML elements have {@code html:}, XLink attributes have {@code xlink:}, and other foreign
 * elements always have one.
 */
public final class Element implements Content {
  static final String HTML = "html:";
  private static final String PSEUDO = HTML + "::";

  private final String name;
  private final String[] attributes;
  private final @Nullable Element parent;
  private final @Nullable Element previous;
  private final int position;
  private final int line;
  private final int index;
  private List<Element> children = List.of();
  private @Nullable Map<String, String> animated;
  private List<Content> content = List.of();

  Element(String name, String[] attributes, @Nullable Element parent, int line, int index) {
    this.name = name;
    this.attributes = attributes;
    this.parent = parent;
    this.line = line;
    this.index = index;
    this.position = parent == null ? 0 : parent.children.size();
    this.previous = parent == null || position == 0 ? null : parent.children.get(position - 1);
  }

  /** Returns the name, such as {@code rect}. */
  public String name() {
    return name;
  }

  /** Returns the name as a selector gives it, which for an HTML element has no prefix. */
  public String localName() {
    return isHtml() ? name.substring(HTML.length()) : name;
  }

  /** Returns whether this is in the XHTML namespace. */
  public boolean isHtml() {
    return name.startsWith(HTML);
  }

  /**
   * Returns a pseudo-element of this, such as {@code before}. It has this as its parent and this
   * one's index, but it is not among the children.
   */
  public Element newPseudoElement(String kind) {
    return new Element(PSEUDO + kind, new String[0], this, line, index);
  }

  /** Returns which pseudo-element this is, or nothing if it is written in the file. */
  public String pseudoKind() {
    return name.startsWith(PSEUDO) ? name.substring(PSEUDO.length()) : "";
  }

  /** Returns the element that this is a pseudo-element of, or else this. */
  public Element originating() {
    return parent != null && name.startsWith(PSEUDO) ? parent : this;
  }

  /** Returns whether HTML lays this out: it is an HTML element, or an {@code svg} among those. */
  public boolean isHtmlBox() {
    return isHtml()
        || (is("svg") && parent != null && (parent.isHtml() || parent.is("foreignObject")));
  }

  /** Returns whether this has the given name. */
  public boolean is(String name) {
    return this.name.equals(name);
  }

  /** Returns the line on which the start tag begins. */
  public int line() {
    return line;
  }

  /** Returns the place in document order, from 0. */
  public int index() {
    return index;
  }

  /** Returns the place in document order that follows this and all inside it. */
  public int end() {
    return children.isEmpty() ? index + 1 : children.get(children.size() - 1).end();
  }

  /** Returns the parent, or null for the root. */
  public @Nullable Element parent() {
    return parent;
  }

  /** Returns the sibling before this one. */
  public @Nullable Element previous() {
    return previous;
  }

  /** Returns how many siblings come before this one. */
  public int position() {
    return position;
  }

  /** Returns the child elements. */
  public List<Element> children() {
    return children;
  }

  /** Returns the child elements and the text between them. */
  public List<Content> content() {
    return content.isEmpty() ? List.copyOf(children) : content;
  }

  /** Returns the text of this element and all inside it. */
  public String text() {
    var text = new StringBuilder();
    for (Content child : content()) {
      text.append(child instanceof Element inner ? inner.text() : ((Text) child).text());
    }
    return text.toString();
  }

  /** Returns whether this is one of SMIL's animation elements. */
  public boolean isAnimation() {
    return switch (name) {
      case "animate", "set", "animateTransform", "animateMotion", "animateColor" -> true;
      default -> false;
    };
  }

  /** Gives an attribute a value in place of the written one, or with null takes that back. */
  public void animate(String name, @Nullable String value) {
    if (animated == null) {
      animated = new HashMap<>(4);
    }
    animated.compute(name, (key, earlier) -> value);
  }

  /** Returns an attribute's value, which is the animated one while it has that. */
  public @Nullable String attribute(String name) {
    String current = animated == null ? null : animated.get(name);
    return current != null ? current : written(name);
  }

  /** Returns an attribute's value as the file has it. */
  public @Nullable String written(String name) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equals(name)) {
        return attributes[i + 1];
      }
    }
    return null;
  }

  /** Returns an attribute's value without white space around it, or a default. */
  public String attribute(String name, String fallback) {
    String value = attribute(name);
    return value == null ? fallback : value.strip();
  }

  /** Returns the link in {@code href}, or else in {@code xlink:href}. */
  public @Nullable String href() {
    String link = attribute("href");
    link = link == null ? attribute("xlink:href") : link;
    return link == null ? null : link.strip();
  }

  /** Returns the number of attributes. */
  public int attributeCount() {
    return attributes.length / 2;
  }

  /** Returns the name of the attribute at an index. */
  public String attributeName(int i) {
    return attributes[2 * i];
  }

  /** Returns the value of the attribute at an index. */
  public String attributeValue(int i) {
    return attributes[2 * i + 1];
  }

  /** Returns whether this is the other element or lies inside it. */
  public boolean isWithin(Element other) {
    Element at = this;
    while (at != null && at != other) {
      at = at.parent;
    }
    return at != null;
  }

  void add(Element child) {
    if (children.isEmpty()) {
      children = new ArrayList<>();
    }
    children.add(child);
    if (!content.isEmpty()) {
      content.add(child);
    }
  }

  void add(Text text) {
    if (content.isEmpty()) {
      content = new ArrayList<>(children);
    }
    content.add(text);
  }

  @Override
  public String toString() {
    return "<" + localName() + ">";
  }
}
