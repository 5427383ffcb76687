package dev.frisket.svg.xml;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses XML into elements. */
final class XmlReader {
  private static final Pattern STYLESHEET =
      Pattern.compile("xml-stylesheet\\s(?![^?]*xsl)[^?]*?href\\s*=\\s*[\"']([^\"']*)");

  private record Open(Element element, String written) {}

  private final Cursor file;
  private final Report report;
  private final Footprint footprint;
  private final RecentStrings strings = new RecentStrings();
  private final Entities entities;
  private final Namespaces namespaces = new Namespaces();
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<Element> elements = new ArrayList<>();
  private final Map<String, Element> ids = new HashMap<>();
  private final List<String> stylesheetLinks = new ArrayList<>();
  private final List<String> attributes = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  XmlReader(String xml, Report report) {
    this.file = new Cursor(xml, report);
    this.report = report;
    footprint = new Footprint(report);
    this.entities = new Entities(report);
  }

  Document read() {
    file.skipSpace();
    if (file.peek() != '<') {
      throw report.error(
          0, file.atEnd() ? "the file is empty" : "not an SVG file: it does not start with '<'");
    }
    readContent(file);
    if (!open.isEmpty()) {
      throw file.error("the file ends inside " + describe(open.element()));
    }
    if (elements.isEmpty()) {
      throw report.error(0, "not an SVG file: it has no <svg> element");
    }
    return new Document(elements, ids, stylesheetLinks);
  }

  private void readContent(Cursor in) {
    while (!in.atEnd()) {
      if (in.take("<")) {
        readMarkup(in);
      } else if (in.take("&")) {
        entities.readReference(in, this::addText, this::readContent);
      } else {
        addText(in.characters());
      }
    }
  }

  private void readMarkup(Cursor in) {
    if (in.take("/")) {
      readEndTag(in);
    } else if (in.take("?")) {
      Matcher link = STYLESHEET.matcher(in.until("?>", "an instruction"));
      if (link.lookingAt()) {
        stylesheetLinks.add(link.group(1));
      }
    } else if (!in.take("!")) {
      readStartTag(in);
    } else if (in.take("--")) {
      in.until("-->", "a comment");
    } else if (in.take("[CDATA[")) {
      addText(in.until("]]>", "a CDATA section"));
    } else if (elements.isEmpty() && (in.take("DOCTYPE") || in.take("doctype"))) {
      entities.readDoctype(in);
    } else {
      throw in.expected("a comment or CDATA after '<!'");
    }
  }

  private void readStartTag(Cursor in) {
    int line = in.line();
    String written = in.name("an element's name after '<' (write a plain one as &lt;)");
    if (open.isEmpty() && !elements.isEmpty()) {
      throw in.error("<" + written + "> follows the end of the root element");
    }
    readAttributes(in);
    start(written, line);
    if (in.take("/")) {
      end();
    }
    in.expect(">", "to end the tag");
  }

  private void readAttributes(Cursor in) {
    attributes.clear();
    for (in.skipSpace(); in.peek() != '>' && in.peek() != '/'; in.skipSpace()) {
      String name = strings.shared(in.name("an attribute or '>'"));
      attributes.add(name);
      in.skipSpace();
      in.expect("=", "after an attribute's name");
      in.skipSpace();
      String value = entities.readValue(in);
      String earlier = strings.earlier(value);
      if (earlier == null) {
        footprint.addValue(name, value, in.line());
      }
      attributes.add(earlier == null ? value : earlier);
      report.check(SvgLimit.ATTRIBUTES, attributes.size() / 2, in.line());
    }
  }

  private void start(String written, int line) {
    flushText();
    report.spend(SvgLimit.ELEMENTS, 1, line);
    report.check(SvgLimit.DEPTH, open.size() + 1, line);
    Open outer = open.peek();
    String[] own = namespaces.enter(attributes, open.size());
    Element parent = outer == null ? null : outer.element();
    String name = strings.shared(namespaces.elementName(written));
    var element = new Element(name, own, parent, line, elements.size());
    footprint.addElement(element);
    if (parent != null) {
      parent.add(element);
    } else if (!element.is("svg")) {
      throw report.error(
          line,
          written.equals("svg")
              ? "not an SVG file: <svg> needs xmlns=\"http://www.w3.org/2000/svg\""
              : "not an SVG file: the root element is " + Printable.quote(written));
    }
    elements.add(element);
    String id = element.attribute("id");
    if (id != null) {
      ids.putIfAbsent(id, element);
    }
    open.push(new Open(element, written));
  }

  private void readEndTag(Cursor in) {
    String written = in.name("an element's name after '</'");
    if (open.isEmpty()) {
      throw in.error("</" + written + "> closes nothing");
    }
    if (!open.element().written().equals(written)) {
      throw in.error("</" + written + "> does not close " + describe(open.element()));
    }
    in.skipSpace();
    in.expect(">", "to end the tag");
    end();
  }

  private void end() {
    flushText();
    open.pop();
    namespaces.leave(open.size());
  }

  private void addText(String characters) {
    if (!open.isEmpty()) {
      text.append(characters);
    }
  }

  private void flushText() {
    if (!text.isEmpty()) {
      Element parent = open.element().element();
      String characters = strings.shared(text.toString());
      footprint.addText(parent, characters);
      parent.add(new Content.Text(characters));
      text.setLength(0);
    }
  }

  private static String describe(Open tag) {
    return "<" + tag.written() + "> from line " + tag.element().line();
  }
}
