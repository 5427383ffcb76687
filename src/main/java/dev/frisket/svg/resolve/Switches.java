package dev.frisket.svg.resolve;

import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.Syntax;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.List;

/** Resolves {@code switch} elements, and tests the conditional attributes of any element. */
final class Switches {
  private static final String FEATURE = "http://www.w3.org/TR/SVG11/feature#";
  private static final List<String> FEATURES =
      Syntax.words(
          """
          SVG SVG-static SVGDOM-static CoreAttribute Structure BasicStructure ContainerAttribute
          ConditionalProcessing Image Style ViewportAttribute Shape Text BasicText PaintAttribute
          BasicPaintAttribute OpacityAttribute GraphicsAttribute BasicGraphicsAttribute Marker
          Gradient Pattern Clip BasicClip Mask Filter BasicFilter XlinkAttribute
          """);

  private Switches() {}

  static Node resolve(Element element, StyleScope scope) {
    for (Element child : element.children()) {
      if (Resolver.isGraphic(child) && passes(child, scope.resolver().options())) {
        return scope.resolver().element(child, scope);
      }
    }
    return Group.EMPTY;
  }

  static boolean passes(Element element, SvgOptions options) {
    String languages = element.attribute("systemLanguage");
    String features = element.attribute("requiredFeatures");
    return element.attribute("requiredExtensions") == null
        && (features == null || areSupported(Syntax.words(features)))
        && (languages == null
            || Syntax.items(languages).stream().anyMatch(tag -> isSpoken(tag, options)));
  }

  private static boolean areSupported(List<String> features) {
    return !features.isEmpty() && features.stream().allMatch(Switches::isSupported);
  }

  private static boolean isSupported(String feature) {
    return feature.startsWith(FEATURE) && FEATURES.contains(feature.substring(FEATURE.length()));
  }

  private static boolean isSpoken(String tag, SvgOptions options) {
    String offered = Syntax.lower(tag) + "-";
    return options.languages().stream()
        .map(language -> Syntax.lower(language) + "-")
        .anyMatch(spoken -> offered.startsWith(spoken) || spoken.startsWith(offered));
  }
}
