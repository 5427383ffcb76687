package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** Resolves {@code use} elements. */
final class Uses {
  /** Measures a use element's content, at most once. */
  private static final class LazyBox implements Supplier<@Nullable Rect> {
    private final Supplier<Node> measure;
    private @Nullable Node content;

    LazyBox(Supplier<Node> measure) {
      this.measure = measure;
    }

    @Override
    public @Nullable Rect get() {
      if (content == null) {
        content = measure.get();
      }
      return content.box();
    }
  }

  private Uses() {}

  /** Returns the move that follows the element's transform. */
  static Matrix3x2d offset(Element use, StyleScope scope) {
    return new Matrix3x2d()
        .translate(scope.length(use, "x", Axis.X, 0), scope.length(use, "y", Axis.Y, 0));
  }

  static Node resolve(Element use, StyleScope scope) {
    Resolver resolver = scope.resolver();
    References references = resolver.references();
    String link = use.href();
    Element target = link == null ? null : references.find(use, link);
    if (target == null) {
      return Group.EMPTY;
    }
    if (use.isWithin(target)) {
      references.warnOfCycle(use, target);
      return Group.EMPTY;
    }
    var size =
        new Viewports.Size(
            scope.size(use, "width", Axis.X, Double.NaN),
            scope.size(use, "height", Axis.Y, Double.NaN),
            true);
    StyleScope host =
        scope.withStyle(
            resolver
                .cascade()
                .overrides()
                .inCopy(use, resolver.cascade().above(target, scope.style())));
    StyleScope measuring = host.withPurpose(StyleScope.Purpose.MEASURE);
    var box =
        new LazyBox(() -> references.afresh(() -> resolver.instance(target, measuring, size)));
    StyleScope inside = host.withContext(new StyleScope.Context(scope, box));
    Node content = references.follow(use, target, () -> instance(target, inside, size));
    return content == null ? Group.EMPTY : content;
  }

  /**
   * A lone shape is quicker to resolve than to look up, and a copy with animations of its own is
   * like no other.
   */
  private static Node instance(Element target, StyleScope scope, Viewports.Size size) {
    Resolver resolver = scope.resolver();
    Supplier<Node> resolution = () -> resolver.instance(target, scope, size);
    return Shapes.isShape(target) || resolver.cascade().overrides().isSeparate(scope.style().copy())
        ? resolution.get()
        : resolver.references().shareInstance(target, scope.enter(target), size, resolution);
  }
}
