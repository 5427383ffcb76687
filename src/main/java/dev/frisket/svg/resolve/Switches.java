package dev.frisket.svg.resolve;

import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.List;

/** Resolves {@code switch} elements, and tests the conditional attributes of any element. */
final class Switches {
  private static final List<String> EXTENSIONS = List.of("http://www.w3.org/1999/xhtml");

  private Switches() {}

  static Node resolve(Element element, StyleScope scope) {
    List<Element> choices =
        element.children().stream()
            .filter(child -> Resolver.isGraphic(child) && passes(child, scope.resolver().options()))
            .toList();
    for (int i = 0; i < choices.size(); i++) {
      Element choice = choices.get(i);
      boolean mayYield = choice.is("foreignObject") && i + 1 < choices.size();
      if (!mayYield
          || !scope.resolver().extensions().yieldsToFallback(choice, scope.enter(choice))) {
        return scope.resolver().element(choice, scope);
      }
    }
    return Group.EMPTY;
  }

  /** SVG 2 dropped {@code requiredFeatures}, and browsers ignore it. */
  static boolean passes(Element element, SvgOptions options) {
    String languages = element.attribute("systemLanguage");
    String extensions = element.attribute("requiredExtensions");
    return (extensions == null || areSupported(Syntax.words(extensions)))
        && (languages == null
            || Syntax.items(languages).stream().anyMatch(tag -> isSpoken(tag, options)));
  }

  private static boolean areSupported(List<String> extensions) {
    return !extensions.isEmpty() && EXTENSIONS.containsAll(extensions);
  }

  private static boolean isSpoken(String tag, SvgOptions options) {
    String offered = Syntax.lower(tag) + "-";
    return options.languages().stream()
        .map(language -> Syntax.lower(language) + "-")
        .anyMatch(spoken -> offered.startsWith(spoken) || spoken.startsWith(offered));
  }
}
