package dev.frisket.svg.resolve;

import dev.frisket.geom.Rect;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.Cascade;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.NodeCache.Part;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Named;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** Turns the elements of one document into nodes, and holds what they share. For one thread. */
public final class Resolver {
  private static final Set<String> CONTAINERS = Set.of("g", "a", "switch", "svg");
  private static final Set<String> LEAVES = Set.of("use", "text", "image", "foreignObject");
  private static final Set<String> NOT_DRAWN = Set.of("flowRoot", "video", "iframe", "canvas");

  /** Each frame of an animation may add to what is shared. More than this is not kept. */
  private static final int MAX_SHARED = 1024;

  private final Document document;
  private final SvgOptions options;
  private final Links links;
  private final Report report;
  private final Cascade cascade;
  private final References references;
  private final Shapes shapes = new Shapes();
  private final Paints paints = new Paints();
  private final Images images = new Images();
  private final Extensions extensions;
  private final Extensions.TextResolver texts;
  private @Nullable NodeCache kept;

  Resolver(
      Document document, SvgOptions options, Links links, Report report, Extensions extensions) {
    this.extensions = extensions;
    texts = extensions.newTextResolver();
    this.document = document;
    this.options = options;
    this.links = links;
    this.report = report;
    cascade = new Cascade(document, options, links, report, style -> texts.fontUnits(style, this));
    references =
        new References(document, new LinkedFiles(document, links, cascade, report), report);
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

  /** Returns the means to find fonts and draw glyphs. */
  public Extensions.TextResolver texts() {
    return texts;
  }

  /** Returns the means to resolve HTML and filters. */
  public Extensions extensions() {
    return extensions;
  }

  /** Returns the means to load and place images. */
  public Images images() {
    return images;
  }

  /** Returns whether the document has an animation element or key frames. */
  public boolean hasAnimation() {
    for (Element element : document.elements()) {
      if (element.isAnimation()) {
        return true;
      }
    }
    return !cascade.definitions("keyframes").isEmpty();
  }

  /** Starts to keep the nodes of the elements that are drawn in place, and returns their cache. */
  NodeCache keepNodes() {
    var cache = new NodeCache(document, report);
    kept = cache;
    references.observe(cache::link);
    // What is shared would hide the links inside it.
    forget(element -> true);
    return cache;
  }

  /** Forgets what is shared of some elements. */
  void forget(Predicate<Element> outdated) {
    references.forget(outdated);
    paints.gradients().forget(outdated);
  }

  /** Keeps what is shared from growing with the number of frames. */
  void trim() {
    if (references.sharedCount() + paints.gradients().preparedCount() > MAX_SHARED) {
      forget(element -> true);
    }
  }

  /** Returns whether an element is displayed and passes its conditional attributes. */
  public boolean isDisplayed(Element element, StyleScope own) {
    return !own.style().is(Property.DISPLAY, "none") && passesConditions(element);
  }

  /** Returns whether an element passes its conditional attributes. */
  public boolean passesConditions(Element element) {
    return Switches.passes(element, options);
  }

  /** Returns the children of an element, given its scope. */
  public Node children(Element parent, StyleScope scope) {
    return kept != null && scope.purpose() == StyleScope.Purpose.IN_PLACE
        ? kept.children(parent, scope)
        : siblings(parent.children(), scope);
  }

  /** Returns some children of an element, given its scope. */
  Node siblings(List<Element> children, StyleScope scope) {
    var nodes = new ArrayList<Node>(children.size());
    for (Element child : children) {
      nodes.add(element(child, scope));
    }
    return together(nodes);
  }

  /** Returns nodes as one, and takes the list over. */
  static Node together(List<Node> nodes) {
    nodes.removeIf(Group.EMPTY::equals);
    return nodes.isEmpty() ? Group.EMPTY : nodes.size() == 1 ? nodes.get(0) : Group.of(nodes);
  }

  /** Returns the node of an element, under its name if it has one and stands in its place. */
  Node named(Element element, StyleScope scope, Node node) {
    return scope.purpose() == StyleScope.Purpose.IN_PLACE
            && !Group.EMPTY.equals(node)
            && element.attribute("id") != null
        ? new Named(element, node)
        : node;
  }

  /** Returns an element with its transform and effects, given the scope that it inherits from. */
  public Node element(Element element, StyleScope parent) {
    return part(Part.WHOLE, element, parent, () -> instance(element, parent, Viewports.Size.AUTO));
  }

  private Node part(Part part, Element element, StyleScope scope, Supplier<Node> resolution) {
    return kept != null && scope.purpose() == StyleScope.Purpose.IN_PLACE
        ? kept.get(part, element, resolution)
        : resolution.get();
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
      if (element.index() >= document.elements().size()) {
        warnOfLinkedAnimation(element, scope);
      }
      return isDisplayed(element, scope)
          ? named(element, parent, transformed(element, scope, size))
          : Group.EMPTY;
    } catch (IllegalArgumentException e) {
      // The geometry and paint types refuse numbers that overflow, and say which.
      parent.warn(element, element + " is not drawn: " + e.getMessage());
      return Group.EMPTY;
    } finally {
      report.refund(SvgLimit.DEPTH);
    }
  }

  private void warnOfLinkedAnimation(Element element, StyleScope scope) {
    boolean animated =
        !scope.style().is(Property.ANIMATION_NAME, "none")
            || element.children().stream().anyMatch(Element::isAnimation);
    if (animated && options.playsAnimation()) {
      report.warnOnce(
          element.line(),
          "animation in a linked file is not supported; show the file with <image>");
    }
  }

  static boolean isContainer(Element element) {
    return CONTAINERS.contains(element.name());
  }

  static boolean isGraphic(Element element) {
    return Shapes.isShape(element) || LEAVES.contains(element.name()) || isContainer(element);
  }

  private static boolean isDrawable(Element element, StyleScope parent, Viewports.Size size) {
    if (parent.purpose() == StyleScope.Purpose.CLIP) {
      return Shapes.isShape(element) || element.is("text") || element.is("use");
    }
    if (NOT_DRAWN.contains(element.name())) {
      parent.note(element, element + " is not drawn");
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

    Matrix3x2dc own =
        Transforms.moved(
            Transforms.of(
                scope,
                OffsetPaths.placement(element, scope),
                () -> referenceBox(element, scope, size)),
            scope);
    return element.is("use") ? own.mul(Uses.offset(element, scope), new Matrix3x2d()) : own;
  }

  private @Nullable Rect referenceBox(Element element, StyleScope scope, Viewports.Size size) {
    String kind = scope.get(Property.TRANSFORM_BOX);
    if (Shapes.isShape(element) && (kind.equals("stroke-box") || kind.equals("border-box"))) {
      Node painted = shapes.resolve(element, scope.withPurpose(StyleScope.Purpose.REFERENCED));
      Rect stroked = painted.paintedBox();
      return stroked == null ? painted.box() : stroked;
    }
    Node content =
        scope.purpose() == StyleScope.Purpose.MEASURE && !Shapes.isShape(element)
            ? Group.EMPTY
            : part(
                Part.GEOMETRY,
                element,
                scope,
                () -> content(element, scope.withPurpose(StyleScope.Purpose.MEASURE), size));
    Matrix3x2dc offset = element.is("use") ? Uses.offset(element, scope) : Group.IDENTITY;
    return Group.transformed(offset, content).box();
  }

  private Node content(Element element, StyleScope scope, Viewports.Size size) {
    return part(
        Part.CONTENT,
        element,
        scope,
        () -> Outlines.around(resolveContent(element, scope, size), scope));
  }

  private Node resolveContent(Element element, StyleScope scope, Viewports.Size size) {
    return switch (element.name()) {
      case "g", "a" -> children(element, scope);
      case "switch" -> Switches.resolve(element, scope);
      case "svg", "symbol" -> Viewports.resolve(element, scope, size);
      case "use" -> Uses.resolve(element, scope);
      case "image" -> images.resolve(element, scope);
      case "foreignObject" -> extensions.foreignObject(element, scope);
      case "text" -> texts.resolve(element, scope);
      default -> shapes.resolve(element, scope);
    };
  }
}
