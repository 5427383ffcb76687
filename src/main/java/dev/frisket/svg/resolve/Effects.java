package dev.frisket.svg.resolve;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Layer;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Unpainted;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;

/** Applies an element's filter, clip, mask, opacity and blend mode, in as few layers as it can. */
public final class Effects {
  private Effects() {}

  /** Returns what an element draws, given its scope and its content in its own user space. */
  public static Node apply(Element element, StyleScope scope, Node content) {
    if (scope.purpose() == StyleScope.Purpose.MEASURE) {
      return content;
    }
    List<Effect> clips = Clips.resolve(element, scope, content);
    if (scope.purpose() == StyleScope.Purpose.CLIP) {
      return Group.wrap(Group.IDENTITY, clips, content);
    }
    List<Effect> filters =
        scope.get(Property.FILTER).items().isEmpty()
            ? List.of()
            : scope.resolver().extensions().filters(element, scope, content);
    if (filters == null || scope.get(Property.OPACITY) == 0) {
      return new Unpainted(Group.wrap(Group.IDENTITY, clips, content));
    }
    return composite(element, scope, clips, Group.wrap(Group.IDENTITY, filters, content));
  }

  private static Node composite(
      Element element, StyleScope scope, List<Effect> clips, Node content) {
    Layer mask = Masks.resolve(element, scope, content);
    BlendMode blendMode = scope.get(Property.MIX_BLEND_MODE);
    double opacity = scope.get(Property.OPACITY);
    Node faded = opacity < 1 ? content.faded(opacity) : null;
    double layerOpacity = faded == null ? opacity : 1;
    boolean isolates = !clips.isEmpty() || scope.style().is(Property.ISOLATION, "isolate");
    Node inner = faded == null ? content : faded;
    if (mask == null
        && layerOpacity == 1
        && blendMode == BlendMode.NORMAL
        && !(isolates && content.blends())) {
      return Group.wrap(Group.IDENTITY, clips, inner);
    }
    Layer layer = (mask == null ? Layer.isolated() : mask).withOpacity(layerOpacity);
    // Clips go outside, where they smooth the layer's edge once, unless they would hide the
    // backdrop from its blend mode.
    var effects = new ArrayList<>(clips);
    boolean inside = blendMode != BlendMode.NORMAL;
    effects.add(inside ? 0 : effects.size(), new Effect.Composite(layer, blendMode));
    return Group.wrap(Group.IDENTITY, effects, inner);
  }
}
