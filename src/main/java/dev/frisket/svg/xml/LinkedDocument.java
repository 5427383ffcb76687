package dev.frisket.svg.xml;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Copies a file so that its elements can stand beside those of the document that links to it. Their
 * links are spelt as that document would spell them, and so keep their meaning when they are
 * inherited; their line is that of the link; and their indices follow those in use.
 */
public final class LinkedDocument {
  private static final Set<String> LINK_ATTRIBUTES = Set.of("href", "xlink:href", "src");
  private static final Pattern CSS_LINK =
      Pattern.compile("(?i)(url\\(\\s*+['\"]?+|@import\\s*+['\"])([^'\")]++)");

  private final String file;
  private final int line;
  private final int firstIndex;
  private final Report report;
  private final List<Element> elements = new ArrayList<>();

  private LinkedDocument(String file, int line, int firstIndex, Report report) {
    this.file = file;
    this.line = line;
    this.firstIndex = firstIndex;
    this.report = report;
  }

  /** Returns the copy of a document that was read from a link, without a fragment, on a line. */
  public static Document of(Document read, String file, int line, int firstIndex, Report report) {
    var copier = new LinkedDocument(file, line, firstIndex, report);
    copier.copy(read.root(), null);
    var ids = new HashMap<String, Element>();
    read.ids().forEach((id, element) -> ids.put(id, copier.elements.get(element.index())));
    return new Document(
        copier.elements, ids, read.stylesheetLinks().stream().map(copier::rebased).toList());
  }

  private Element copy(Element original, @Nullable Element parent) {
    String[] attributes = new String[2 * original.attributeCount()];
    for (int i = 0; i < original.attributeCount(); i++) {
      String name = original.attributeName(i);
      String value = original.attributeValue(i);
      attributes[2 * i] = name;
      attributes[2 * i + 1] = LINK_ATTRIBUTES.contains(name) ? rebased(value.strip()) : css(value);
    }
    var copy = new Element(original.name(), attributes, parent, line, firstIndex + elements.size());
    elements.add(copy);
    for (Content child : original.content()) {
      if (child instanceof Content.Text text) {
        copy.add(copy.localName().equals("style") ? new Content.Text(css(text.text())) : text);
      } else {
        copy.add(copy((Element) child, copy));
      }
    }
    return copy;
  }

  private String css(String text) {
    return CSS_LINK
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(found.group(1) + rebased(found.group(2))));
  }

  private String rebased(String link) {
    report.spend(SvgLimit.BYTES, file.length(), line);
    return link.startsWith("#") ? file + link : Links.join(Links.folder(file), link);
  }
}
