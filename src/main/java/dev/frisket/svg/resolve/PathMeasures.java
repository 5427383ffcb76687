package dev.frisket.svg.resolve;

import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.ClipValue;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.xml.Element;
import dev.frisket.svg.xml.SizeScan;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.joml.Matrix3x2dc;

/** Measures each path that text or elements are placed along once, however many follow it. */
public final class PathMeasures {
  /** A measure, and the path and transform that it holds for. */
  private record OfShape(VectorPath path, Matrix3x2dc transform, PathMeasure measure) {}

  /** A measure, and the box that its percentages are of. */
  private record OfFunction(Rect box, PathMeasure measure) {}

  /** A measured segment takes the memory of so many plain ones, and counts as those. */
  private static final int SEGMENT_COST = 4;

  /** The points of a polygon that no font has a say in. */
  private static final Pattern WITHOUT_FONT_UNITS =
      Pattern.compile("(?:[^a-zA-Z]|px|evenodd|nonzero)*+");

  private final Shapes shapes;
  private final Map<Element, OfShape> plain = new HashMap<>();
  private final Map<Element, OfShape> transformed = new HashMap<>();

  /** The keys are weak, as an animation makes a new function in each frame. */
  private final Map<ClipValue.Shape, OfFunction> functions = new WeakHashMap<>();

  PathMeasures(Shapes shapes) {
    this.shapes = shapes;
  }

  /** Measures a shape in its own user space, given its scope. */
  public PathMeasure of(Element shape, StyleScope scope) {
    return measure(shape, scope, Group.IDENTITY);
  }

  /** Measures a shape after its own transform, given its scope. */
  public PathMeasure ofTransformed(Element shape, StyleScope scope) {
    return measure(shape, scope, Transforms.of(scope));
  }

  /** Measures a CSS function such as {@code path()} in the viewport, for an element. */
  PathMeasure of(ClipValue.Shape shape, Element element, StyleScope scope) {
    var view = new Rect(0, 0, scope.viewport().width(), scope.viewport().height());
    OfFunction known = functions.get(shape);
    if (known != null && known.box().equals(view)) {
      return known.measure();
    }
    Syntax.Call function = shape.function();
    if (function != null && function.name().equals("path")) {
      spend(SizeScan.fewestSegments(function.arguments()), element, scope);
    }
    PathMeasure measure =
        PathMeasure.of(shape.outline(view, scope.resolver().cascade().units(), scope.style()));
    if (function != null
        && (function.name().equals("path")
            || WITHOUT_FONT_UNITS.matcher(function.arguments()).matches())) {
      functions.put(shape, new OfFunction(view, measure));
    }
    return measure;
  }

  @SuppressWarnings(
      "ReferenceEquality") // A shape keeps its path object until its geometry changes.
  private PathMeasure measure(Element shape, StyleScope scope, Matrix3x2dc transform) {
    Shapes.Outline outline = shapes.outline(shape, scope);
    Map<Element, OfShape> measured = transform.equals(Group.IDENTITY) ? plain : transformed;
    OfShape known = measured.get(shape);
    if (known == null || known.path() != outline.path() || !known.transform().equals(transform)) {
      spend(outline.segments(), shape, scope);
      known =
          new OfShape(
              outline.path(), transform, PathMeasure.of(outline.path().transformed(transform)));
      measured.put(shape, known);
    }
    return known.measure();
  }

  private static void spend(long segments, Element element, StyleScope scope) {
    scope.resolver().report().spend(SvgLimit.SEGMENTS, SEGMENT_COST * segments, element.line());
  }
}
