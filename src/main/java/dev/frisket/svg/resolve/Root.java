package dev.frisket.svg.resolve;

import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** The outermost {@code svg} element: it gives the document its size and its coordinates. */
public final class Root {
  /** What percentages are of, in a document that gives no size of any kind. */
  private static final Rect DEFAULT_VIEWPORT = new Rect(0, 0, 100, 100);

  /** The width and height that a document gives itself. One that it leaves open is NaN. */
  record Sides(double width, double height) {
    boolean isOpen() {
      return Double.isNaN(width) || Double.isNaN(height);
    }

    /** Returns the size, with the open sides reaching to the far corner of a rectangle. */
    Rect within(Rect room) {
      return new Rect(
          0,
          0,
          Double.isNaN(width) ? room.right() : width,
          Double.isNaN(height) ? room.bottom() : height);
    }
  }

  private final Resolver resolver;
  private final Element svg;
  private final StyleScope outer;
  private final View view;
  private final @Nullable Rect viewBox;
  private final Sides sides;
  private final Rect size;

  /** Worked out once, as every frame of an animation needs it. */
  private @Nullable Matrix3x2dc fit;

  /** Reads a document's styles and works out its size. */
  public Root(
      Document document, SvgOptions options, Links links, Report report, Extensions extensions) {
    this(new Resolver(document, options, links, report, extensions), null);
  }

  /** Sides that are left open fill the room, or without one follow from the content. */
  Root(Resolver resolver, @Nullable Rect room) {
    this.resolver = resolver;
    svg = resolver.document().root();
    Cascade cascade = resolver.cascade();
    cascade.setViewport(DEFAULT_VIEWPORT.width(), DEFAULT_VIEWPORT.height());
    Style style = cascade.styleOf(svg);
    var unsized =
        new StyleScope(
            resolver, style, DEFAULT_VIEWPORT, Group.IDENTITY, null, StyleScope.Purpose.IN_PLACE);

    view = new View(resolver);
    viewBox = view.box(unsized);
    sides = measure(svg, unsized, viewBox);
    Rect given = Objects.requireNonNullElse(room, DEFAULT_VIEWPORT);
    size = sides.within(room == null && sides.isOpen() ? reach(svg, unsized) : given);
    cascade.setViewport(size.width(), size.height());
    outer = unsized.withViewport(size).withStyle(cascade.styleOf(svg));
  }

  private Root(Root earlier) {
    resolver = earlier.resolver;
    svg = earlier.svg;
    view = new View(resolver);
    sides = earlier.sides;
    size = earlier.size;
    outer = earlier.outer.withStyle(resolver.cascade().styleOf(svg));
    viewBox = view.box(outer);
  }

  /** Returns the document's rectangle in pixels, at the origin. It may have no area. */
  public Rect size() {
    return size;
  }

  /** Returns a root of the same size, after the attributes or the style of this have changed. */
  Root reread() {
    return new Root(this);
  }

  Sides sides() {
    return sides;
  }

  /** Returns all that the document draws, cut to its size. */
  public Node resolve() {
    if (size.isEmpty()
        || !resolver.isDisplayed(svg, outer)
        || (viewBox != null && viewBox.isEmpty())) {
      return Group.EMPTY;
    }
    outer.warningOfUndrawn(svg);
    Matrix3x2dc fit = fit();
    StyleScope inside = scope().transformed(fit);
    Node content = Effects.apply(svg, inside, resolver.children(svg, inside));
    Node all = Group.transformed(fit, content);
    if (outer.style().hasBox()) {
      all = resolver.extensions().rootBox(all, svg, outer, size);
    }
    return resolver.named(svg, outer, Viewports.confined(isolated(all), size));
  }

  /** Returns all that the root's children draw, also outside the document's rectangle. */
  public Node uncut() {
    return isolated(Group.transformed(fit(), resolver.children(svg, scope().transformed(fit()))));
  }

  /**
   * Returns an element in the document's pixels as if a use element in the root referred to it. One
   * that is not drawable is empty.
   */
  public Node defined(Element element) {
    if (element.parent() == null || !(Resolver.isGraphic(element) || element.is("symbol"))) {
      return Group.EMPTY;
    }
    StyleScope scope = scope().withPurpose(StyleScope.Purpose.REFERENCED);
    Rect own = ViewBox.of(element, scope);
    if (own == null) {
      var auto = new Viewports.Size(Double.NaN, Double.NaN, true);
      return isolated(Group.transformed(fit(), resolver.instance(element, scope, auto)));
    }
    // A symbol keeps the margins that its view box gives it.
    var frame = new Rect(0, 0, own.width(), own.height());
    Node symbol =
        resolver.instance(element, scope, new Viewports.Size(own.width(), own.height(), true));
    Node margins = new Shape(VectorPath.rect(frame), Paint.color(0), null, true);
    return isolated(Group.of(List.of(margins, symbol)));
  }

  /** Blend modes stop at the document, and do not reach the canvas that it is drawn on. */
  public static Node isolated(Node node) {
    return node.blends()
        ? Group.wrap(Group.IDENTITY, List.of(new Effect.Composite(Layer.isolated())), node)
        : node;
  }

  /** Returns the scope of the root's children. */
  public StyleScope scope() {
    return viewBox == null ? outer : outer.withViewport(viewBox);
  }

  private Matrix3x2dc fit() {
    if (fit == null) {
      fit = measureFit();
    }
    return fit;
  }

  private Matrix3x2dc measureFit() {
    return new Matrix3x2d(Transforms.of(outer)).mul(view.fit(outer, viewBox, size));
  }

  /** A side that is not given follows from the view box, if there is one. */
  private static Sides measure(Element svg, StyleScope scope, @Nullable Rect viewBox) {
    double width = side(svg, scope, "width", Axis.X);
    double height = side(svg, scope, "height", Axis.Y);
    if (viewBox == null || viewBox.isEmpty()) {
      return new Sides(width, height);
    }
    double ratio = viewBox.width() / viewBox.height();
    double across =
        Double.isNaN(width) ? (Double.isNaN(height) ? viewBox.width() : height * ratio) : width;
    return new Sides(across, Double.isNaN(height) ? across / ratio : height);
  }

  private static Rect reach(Element svg, StyleScope scope) {
    Rect content =
        scope
            .resolver()
            .children(svg, scope.withPurpose(StyleScope.Purpose.REFERENCED))
            .paintedBox();
    return content == null || content.right() <= 0 || content.bottom() <= 0
        ? DEFAULT_VIEWPORT
        : content;
  }

  /** Returns NaN for a side that is left open. A percentage is, as there is no page around it. */
  private static double side(Element svg, StyleScope scope, String name, Axis axis) {
    Length written = Length.parse(svg.attribute(name, ""));
    double side =
        written != null && written.hasPercent()
            ? Double.NaN
            : scope.size(svg, name, axis, Double.NaN);
    Length styled = Length.parseSize(scope.get(Objects.requireNonNull(Property.geometry(name))));
    return Double.isNaN(side) && styled != null && !styled.hasPercent()
        ? scope.pixels(styled, axis)
        : side;
  }
}
