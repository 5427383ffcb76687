package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.Property;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.text.Texts;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** Turns the elements of one document into nodes, and holds what they share. For one thread. */
public final class Resolver {
  private static final Set<String> CONTAINERS = Set.of("g", "a", "switch", "svg");
  private static final Set<String> LEAVES = Set.of("use", "text", "image");
  private static final Set<String> NOT_DRAWN =
      Set.of("foreignObject", "flowRoot", "video", "iframe", "canvas");
  private static final Set<String> ANIMATIONS =
      Set.of("animate", "set", "animateTransform", "animateMotion", "animateColor");

  private final Document document;
  private final SvgOptions options;
  private final Links links;
  private final Report report;
  private final Cascade cascade;
  private final References references;
  private final Shapes shapes = new Shapes();
  private final Paints paints = new Paints();
  private final Images images = new Images();
  private final Texts texts = new Texts();
  private final Map<Element, Node> placed = new HashMap<>();

  Resolver(Document document, SvgOptions options, Links links, Report report) {
    this.document = document;
    this.options = options;
    this.links = links;
    this.report = report;
    cascade = new Cascade(document, options, links, report, style -> texts.fontUnits(style, this));
    references = new References(document, report);
    document.elements().stream()
        .filter(element -> ANIMATIONS.contains(element.name()))
        .findFirst()
        .ifPresent(first -> report.warn(first.line(), "animation is not played"));
  }

  /** Returns the parsed file. */
  public Document document() {
    return document;
  }

  /** Returns the options of the load. */
  public SvgOptions options() {
    return options;
  }

  /** Returns the means to read linked files. */
  public Links links() {
    return links;
  }

  /** Returns the warnings and limits. */
  public Report report() {
    return report;
  }

  /** Returns the styles and the font faces. */
  public Cascade cascade() {
    return cascade;
  }

  /** Returns the means to follow links to elements. */
  public References references() {
    return references;
  }

  /** Returns the means to read the outlines of shapes. */
  public Shapes shapes() {
    return shapes;
  }

  /** Returns the means to resolve fills and strokes. */
  public Paints paints() {
    return paints;
  }

  /** Returns the means to load and place images. */
  public Images images() {
    return images;
  }

  /** Returns an element that has an id as it is drawn, in the document's pixels. */
  @Nullable Node placed(Element element) {
    return placed.get(element);
  }

  /** SVG 2 made geometry a matter of CSS. In a file that declares SVG 1, it is not. */
  boolean takesCssGeometry(Element element) {
    return (Shapes.isShape(element) || element.is("image"))
        && !document.root().attribute("version", "").startsWith("1");
  }

  /** Returns whether an element is displayed and passes its conditional attributes. */
  public boolean isDisplayed(Element element, StyleScope own) {
    return !own.style().is(Property.DISPLAY, "none") && Switches.passes(element, options);
  }

  /** Returns the children of an element, given its scope. */
  public Node children(Element parent, StyleScope scope) {
    var nodes = new ArrayList<Node>(parent.children().size());
    for (Element child : parent.children()) {
      Node node = element(child, scope);
      if (!Group.EMPTY.equals(node)) {
        nodes.add(node);
      }
    }
    return nodes.size() == 1 ? nodes.get(0) : Group.of(nodes);
  }

  /** Returns an element with its transform and effects, given the scope that it inherits from. */
  public Node element(Element element, StyleScope parent) {
    return instance(element, parent, Viewports.Size.AUTO);
  }

  /** Like {@link #element}, with the size that a use element gives to a viewport. */
  Node instance(Element element, StyleScope parent, Viewports.Size size) {
    report.spend(SvgLimit.DRAWN_ELEMENTS, 1, element.line());
    if (!isDrawable(element, parent, size)) {
      return Group.EMPTY;
    }
    try {
      references.descend(element);
      StyleScope scope = parent.enter(element);
      boolean displayed = element.is("symbol") || isDisplayed(element, scope);
      Node node = displayed ? transformed(element, scope, size) : Group.EMPTY;
      if (displayed
          && parent.purpose() == StyleScope.Purpose.IN_PLACE
          && element.attribute("id") != null) {
        placed.put(element, Group.transformed(parent.matrix(), node));
      }
      return node;
    } catch (IllegalArgumentException e) {
      // The geometry and paint types refuse numbers that overflow, and say which.
      parent.warn(element, element + " is not drawn: " + e.getMessage());
      return Group.EMPTY;
    } finally {
      report.refund(SvgLimit.DEPTH);
    }
  }

  static boolean isGraphic(Element element) {
    return Shapes.isShape(element)
        || LEAVES.contains(element.name())
        || CONTAINERS.contains(element.name());
  }

  private static boolean isDrawable(Element element, StyleScope parent, Viewports.Size size) {
    if (parent.purpose() == StyleScope.Purpose.CLIP) {
      return Shapes.isShape(element) || element.is("text") || element.is("use");
    }
    if (NOT_DRAWN.contains(element.name())) {
      parent.warn(element, element + " is not drawn");
    }
    return isGraphic(element) || (element.is("symbol") && size.fromUse());
  }

  private Node transformed(Element element, StyleScope scope, Viewports.Size size) {
    Matrix3x2dc transform = transform(element, scope, size);
    if (transform.equals(Group.IDENTITY)) {
      return Effects.apply(element, scope, content(element, scope, size));
    }
    StyleScope inside = scope.transformed(transform);
    if (!inside.matrix().isFinite()) {
      throw new IllegalArgumentException("its transform overflows");
    }
    return transform.determinant() == 0
        ? Group.EMPTY
        : Group.transformed(
            transform, Effects.apply(element, inside, content(element, inside, size)));
  }

  private Matrix3x2dc transform(Element element, StyleScope scope, Viewports.Size size) {
    if (element.is("symbol")) {
      return Group.IDENTITY;
    }
    Matrix3x2dc own = Transforms.of(scope, () -> referenceBox(element, scope, size));
    return element.is("use") ? own.mul(Uses.offset(element, scope), new Matrix3x2d()) : own;
  }

  private @Nullable Rect referenceBox(Element element, StyleScope scope, Viewports.Size size) {
    Node content =
        scope.purpose() == StyleScope.Purpose.MEASURE && !Shapes.isShape(element)
            ? Group.EMPTY
            : content(element, scope.withPurpose(StyleScope.Purpose.MEASURE), size);
    Matrix3x2dc offset = element.is("use") ? Uses.offset(element, scope) : Group.IDENTITY;
    return Group.transformed(offset, content).box();
  }

  private Node content(Element element, StyleScope scope, Viewports.Size size) {
    return switch (element.name()) {
      case "g", "a" -> children(element, scope);
      case "switch" -> Switches.resolve(element, scope);
      case "svg", "symbol" -> Viewports.resolve(element, scope, size);
      case "use" -> Uses.resolve(element, scope);
      case "image" -> images.resolve(element, scope);
      case "text" -> texts.resolve(element, scope);
      default -> shapes.resolve(element, scope);
    };
  }
}
