package dev.frisket.svg;

import dev.frisket.geom.Rect;
import dev.frisket.svg.animation.Timeline;
import dev.frisket.svg.filter.Filters;
import dev.frisket.svg.html.ForeignObjects;
import dev.frisket.svg.html.RootBox;
import dev.frisket.svg.html.decoration.BoxPainter;
import dev.frisket.svg.resolve.Extensions;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.text.Texts;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Connects the resolver to the packages for text, HTML, filters and animation. */
final class AllExtensions implements Extensions {
  @Override
  public TextResolver newTextResolver() {
    return new Texts();
  }

  @Override
  public Node foreignObject(Element element, StyleScope scope) {
    return ForeignObjects.resolve(element, scope);
  }

  @Override
  public boolean yieldsToFallback(Element foreignObject, StyleScope scope) {
    return ForeignObjects.yieldsToFallback(foreignObject, scope);
  }

  @Override
  public Node rootBox(Node content, Element svg, StyleScope scope, Rect size) {
    return RootBox.around(content, svg, scope, size);
  }

  @Override
  public @Nullable List<Effect> filters(Element element, StyleScope scope, Node content) {
    return Filters.resolve(element, scope, content);
  }

  @Override
  public Node maskImages(Element element, StyleScope scope, Rect box, Rect extent) {
    return BoxPainter.maskImages(element, scope, box, extent);
  }

  @Override
  public Playback animations(StyleScope root) {
    return Timeline.read(root);
  }
}
