package dev.frisket.svg.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The prefixes in force, and the names that they give to elements and attributes. */
final class Namespaces {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final String XHTML = "http://www.w3.org/1999/xhtml";
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  private record Shadowed(int depth, String prefix, String uri) {}

  // Files that leave these undeclared mean the usual thing by them.
  private final Map<String, String> uris =
      new HashMap<>(Map.of("", SVG, "svg", SVG, "xlink", XLINK));
  private final Deque<Shadowed> shadowed = new ArrayDeque<>();
  private final Map<String, String> names = new HashMap<>();
  private final List<String> kept = new ArrayList<>();

  /** Takes in the declarations among a start tag's names and values, and returns the others. */
  String[] enter(List<String> attributes, int depth) {
    kept.clear();
    for (int i = 0; i < attributes.size(); i += 2) {
      String name = attributes.get(i);
      String value = attributes.get(i + 1);
      if (name.equals("xmlns") || name.startsWith("xmlns:")) {
        String prefix = name.substring(Math.min(name.length(), "xmlns:".length()));
        shadowed.push(new Shadowed(depth, prefix, uris.getOrDefault(prefix, "")));
        uris.put(prefix, value.isEmpty() ? SVG : value.strip());
      } else {
        kept.add(name);
        kept.add(value);
      }
    }
    String[] result = kept.toArray(new String[0]);
    for (int i = 0; i < result.length; i += 2) {
      result[i] = shared(attributeName(result[i]));
    }
    return result;
  }

  void leave(int depth) {
    while (!shadowed.isEmpty() && shadowed.element().depth() == depth) {
      Shadowed old = shadowed.pop();
      uris.put(old.prefix(), old.uri());
    }
  }

  String elementName(String written) {
    int colon = written.indexOf(':');
    return shared(
        switch (uris.getOrDefault(colon < 0 ? "" : written.substring(0, colon), "")) {
          case SVG -> written.substring(colon + 1);
          case XHTML -> Element.HTML + written.substring(colon + 1);
          default -> colon < 0 || written.startsWith(Element.HTML) ? "foreign:" + written : written;
        });
  }

  private String attributeName(String written) {
    int colon = written.indexOf(':');
    if (colon <= 0) {
      return written;
    }
    return switch (uris.getOrDefault(written.substring(0, colon), "")) {
      case XLINK -> "xlink" + written.substring(colon);
      case SVG -> written.substring(colon + 1);
      default -> written.startsWith("xlink:") ? "foreign:" + written : written;
    };
  }

  private String shared(String name) {
    String known = names.putIfAbsent(name, name);
    return known == null ? name : known;
  }
}
