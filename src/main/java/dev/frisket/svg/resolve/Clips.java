package dev.frisket.svg.resolve;

import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.css.property.ClipValue;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Units;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** Resolves the clip-path property: to path clips where it can, and else to an alpha mask. */
final class Clips {
  private static final Effect NOTHING = new Effect.Clip(VectorPath.builder().build(), true);

  /** More children than this are not compared pair by pair. */
  private static final int MAX_MERGED = 64;

  private record Key(Element clipPath, Rect viewport, @Nullable Rect box) {}

  private record Outline(List<Effect> effects) {}

  private Clips() {}

  static List<Effect> resolve(Element element, StyleScope scope, Node content) {
    ClipValue value = scope.get(Property.CLIP_PATH);
    if (value instanceof ClipValue.Shape shape) {
      Rect box = referenceBox(shape.box(), scope, content);
      Units units = scope.resolver().cascade().units();
      return List.of(new Effect.Clip(shape.outline(box, units, scope.style()), true));
    }
    if (!(value instanceof ClipValue.Link link)) {
      return List.of();
    }
    References references = scope.resolver().references();
    Element clipPath = references.find(element, link.link(), "clipPath");
    List<Effect> effects =
        clipPath == null
            ? null
            : references.follow(
                element, clipPath, () -> linked(clipPath, scope.at(clipPath), content));
    return effects == null ? List.of() : effects;
  }

  private static Rect referenceBox(ClipValue.Box kind, StyleScope scope, Node content) {
    Rect box =
        switch (kind) {
          case FILL -> content.box();
          case STROKE -> content.paintedBox();
          case VIEW -> new Rect(0, 0, scope.viewport().width(), scope.viewport().height());
        };
    return Objects.requireNonNullElse(box, new Rect(0, 0, 0, 0));
  }

  private static List<Effect> linked(Element clipPath, StyleScope scope, Node content) {
    boolean inBox = Regions.inBoxUnits(clipPath, scope, "clipPathUnits", false);
    Rect box = inBox ? content.box() : null;
    if (inBox && (box == null || box.isEmpty())) {
      return List.of(NOTHING);
    }
    Outline outline =
        scope
            .resolver()
            .references()
            .share(
                new Key(clipPath, scope.viewport(), box),
                Outline.class,
                true,
                clipPath,
                () -> outline(clipPath, scope, box));
    var effects = new ArrayList<>(resolve(clipPath, scope, content));
    effects.addAll(outline.effects());
    return effects;
  }

  private static Outline outline(Element clipPath, StyleScope scope, @Nullable Rect box) {
    var transform = new Matrix3x2d(Transforms.of(scope));
    if (box != null) {
      transform.mul(Transforms.onto(box));
    }
    StyleScope inside = scope.transformed(transform).withPurpose(StyleScope.Purpose.CLIP);
    Node children = Group.transformed(transform, scope.resolver().children(clipPath, inside));
    var paths = new ArrayList<Effect.Clip>();
    Effect effect = collect(children, Group.IDENTITY, paths) ? merge(paths) : null;
    return new Outline(List.of(effect != null ? effect : new Effect.ClipMask(children)));
  }

  /** Gathers the paths of a node, and returns whether they are all there is to it. */
  private static boolean collect(Node node, Matrix3x2dc matrix, List<Effect.Clip> paths) {
    if (node instanceof Shape shape) {
      if (shape.fill() != null) {
        VectorPath path = shape.path();
        paths.add(
            new Effect.Clip(
                matrix.equals(Group.IDENTITY) ? path : path.transformed(matrix), shape.smooth()));
      }
      return paths.size() <= MAX_MERGED;
    }
    if (!(node instanceof Group group) || !group.effects().isEmpty()) {
      return false;
    }
    Matrix3x2dc inside = matrix.mul(group.transform(), new Matrix3x2d());
    return group.children().stream().allMatch(child -> collect(child, inside, paths));
  }

  /** Paths that do not overlap and share a rule are one path. Returns null for any others. */
  private static @Nullable Effect merge(List<Effect.Clip> clips) {
    if (clips.size() <= 1) {
      return clips.isEmpty() ? NOTHING : clips.get(0);
    }
    Effect.Clip first = clips.get(0);
    PathBuilder all = VectorPath.builder();
    for (int i = 0; i < clips.size(); i++) {
      VectorPath path = clips.get(i).path();
      if (path.fillRule() != first.path().fillRule()
          || clips.get(i).smooth() != first.smooth()
          || clips.subList(0, i).stream().anyMatch(other -> meet(other.path(), path))) {
        return null;
      }
      all.add(path);
    }
    return new Effect.Clip(all.build().withFillRule(first.path().fillRule()), first.smooth());
  }

  private static boolean meet(VectorPath one, VectorPath other) {
    return !one.bounds().intersection(other.bounds()).isEmpty();
  }
}
