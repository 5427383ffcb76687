package dev.frisket.svg.filter;

import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.resolve.Regions;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.resolve.Template;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A filter element as it applies to one element: its region, and the results of its primitives. */
final class Definition {
  private static final int BLACK = 0xFF000000;

  private final Element filter;
  private final Element target;
  private final StyleScope targetScope;
  private final @Nullable Rect box;
  private final StyleScope scope;
  private final Template template;
  private final List<Element> primitives;
  private final Map<String, Result> named = new HashMap<>();

  /** The region starts empty, and {@link #apply} sets it. */
  private Result source = new Result(Result.TRANSPARENT, new Rect(0, 0, 0, 0));

  private Result previous = source;

  /** Takes the filtered element with its scope and its bounding box. */
  Definition(Element filter, Element target, StyleScope targetScope, @Nullable Rect box) {
    this.filter = filter;
    this.target = target;
    this.targetScope = targetScope;
    this.box = box == null || box.isEmpty() ? null : box;
    scope = targetScope.at(filter);
    template = Template.of(filter, scope, "filter");
    primitives = primitivesOf(template.first(each -> !primitivesOf(each).isEmpty()));
  }

  /** Returns the number of primitives and of the elements in them. */
  int size() {
    int size = primitives.size();
    for (Element primitive : primitives) {
      size += primitive.children().size();
    }
    return size;
  }

  /** Returns an image under this filter. */
  Result apply(Result input) {
    if (drawsItsTarget()) {
      scope.warn(filter, "the filter of " + target + " draws that element, and is ignored");
      return input;
    }
    boolean regionInBox = template.inBoxUnits(scope, "filterUnits", true);
    boolean primitivesInBox = template.inBoxUnits(scope, "primitiveUnits", false);
    if (primitives.isEmpty() || (box == null && (regionInBox || primitivesInBox))) {
      return source;
    }
    Rect region = Regions.of(template, scope, regionInBox ? box : null);
    if (region.isEmpty()) {
      return source;
    }
    source = new Result(input.image().cropped(region), region);
    previous = source;
    for (Element element : primitives) {
      var primitive = new Primitive(element, scope.at(element), this, primitivesInBox ? box : null);
      Filter image = Primitives.build(primitive);
      Rect subregion = primitive.subregion();
      previous = new Result(image.cropped(subregion.intersection(region)), subregion);
      named.put(element.attribute("result", ""), previous);
    }
    return new Result(previous.image(), previous.region().intersection(region));
  }

  Rect region() {
    return source.region();
  }

  /** Returns what an attribute such as {@code in} names. An unknown name is as good as none. */
  Result input(String name, Element from) {
    return switch (name) {
      case "SourceGraphic" -> source;
      case "SourceAlpha" -> new Result(source.image().tinted(BLACK), region());
      case "FillPaint" -> painted(scope.resolver().paints().fill(target, targetScope, paintBox()));
      case "StrokePaint" -> {
        Shape.Pen pen = scope.resolver().paints().pen(target, targetScope, paintBox());
        yield painted(pen == null ? null : pen.paint());
      }
      case "BackgroundImage", "BackgroundAlpha" -> {
        scope.warn(from, name + " is taken to be transparent; mix-blend-mode reaches the backdrop");
        yield painted(null);
      }
      default -> name.isEmpty() ? previous : named.getOrDefault(name, previous);
    };
  }

  private Rect paintBox() {
    return box == null ? new Rect(0, 0, 0, 0) : box;
  }

  private Result painted(@Nullable Paint paint) {
    if (paint == null) {
      return new Result(Result.TRANSPARENT, region());
    }
    Picture picture = Picture.record(canvas -> canvas.fill(VectorPath.rect(region()), paint));
    return new Result(Filter.picture(picture), region());
  }

  private boolean drawsItsTarget() {
    for (Element primitive : primitives) {
      String link = primitive.is("feImage") ? primitive.href() : null;
      if (link != null && target.equals(scope.resolver().references().find(link))) {
        return true;
      }
    }
    return false;
  }

  private static List<Element> primitivesOf(Element filter) {
    var primitives = new ArrayList<Element>();
    for (Element child : filter.children()) {
      if (Primitives.NAMES.contains(child.name())) {
        primitives.add(child);
      }
    }
    return primitives;
  }
}
