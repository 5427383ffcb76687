package dev.frisket.svg.resolve;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Spread;
import dev.frisket.codec.ImageDecoder;
import dev.frisket.codec.ImageHeader;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads and places images. Each link is read and decoded once. */
public final class Images {
  /** An image, and its node at a size that its sides allow. A scope gives a raster's sampling. */
  private record Loaded(Root.Sides sides, BiFunction<Rect, StyleScope, Node> node) {}

  /**
   * An image that HTML or CSS links to, with its own size.
   *
   * @param stretched fills a rectangle with it
   */
  public record Linked(double width, double height, Function<Rect, Node> stretched) {}

  private record Key(String link, Rect size) {}

  /** What CSS gives an image when neither it nor its element has a size. */
  private static final Rect DEFAULT_SIZE = new Rect(0, 0, 300, 150);

  private static final long UNSURVEYED_PIXELS = 1 << 24;

  private final Map<String, Optional<Loaded>> loaded = new HashMap<>();
  private final Map<String, AnimatedImage> animated = new LinkedHashMap<>();
  private boolean surveyed;

  /** The time of the animated images, which is NaN until the document gives them its own. */
  private double seconds = Double.NaN;

  Images() {}

  /** Returns the image that an element links to, fitted into a viewport and cut to it. */
  public Node place(Element element, StyleScope scope, Rect viewport) {
    Loaded image = load(element, scope);
    if (image == null || viewport.isEmpty()) {
      return Group.EMPTY;
    }
    Rect size = image.sides().within(new Rect(0, 0, viewport.width(), viewport.height()));
    Node fitted =
        Group.transformed(
            ViewBox.fit(element, scope, size, viewport), image.node().apply(size, scope));
    return Viewports.confined(fitted, viewport);
  }

  /** Returns the image at a link in an element, if it can be had. */
  public @Nullable Linked linked(String link, Element element, StyleScope scope) {
    Loaded image = load(link, element, scope);
    if (image == null) {
      return null;
    }
    Rect own = image.sides().within(DEFAULT_SIZE);
    return new Linked(
        own.width(),
        own.height(),
        box ->
            Group.transformed(
                Transforms.onto(box).scale(1 / own.width(), 1 / own.height()),
                image.node().apply(own, scope)));
  }

  /** Returns the animations of the images that have been loaded. */
  public List<Extensions.Playback> animations() {
    return animated.values().stream().map(image -> image.playback).toList();
  }

  /** Sets the time of the animated images, and passes on each element that it changes. */
  void seek(double time, Consumer<Element> changed) {
    if (time != seconds) {
      seconds = time;
      animated.values().forEach(image -> image.users.forEach(changed));
    }
  }

  Node resolve(Element element, StyleScope scope) {
    Loaded image = load(element, scope);
    if (image == null) {
      return Group.EMPTY;
    }
    Rect viewport = viewport(element, scope, image.sides());
    return viewport.isEmpty()
        ? Group.EMPTY
        : Group.of(
            scope.isVisible() ? List.of(place(element, scope, viewport)) : List.of(), viewport);
  }

  /** A side that the element leaves out keeps the image's ratio, if that has one. */
  private static Rect viewport(Element element, StyleScope scope, Root.Sides sides) {
    Rect own = sides.within(DEFAULT_SIZE);
    double ratio = own.width() / own.height();
    double width = scope.size(element, "width", Axis.X, sides.isOpen() ? own.width() : Double.NaN);
    double natural = sides.isOpen() || Double.isNaN(width) ? own.height() : width / ratio;
    double height = scope.size(element, "height", Axis.Y, natural);
    return new Rect(
        scope.length(element, "x", Axis.X, 0),
        scope.length(element, "y", Axis.Y, 0),
        Double.isNaN(width) ? height * ratio : width,
        height);
  }

  private @Nullable Loaded load(Element element, StyleScope scope) {
    return load(element.href(), element, scope);
  }

  private @Nullable Loaded load(@Nullable String link, Element element, StyleScope scope) {
    if (link == null || link.isEmpty()) {
      return null;
    }
    Optional<Loaded> image =
        loaded.computeIfAbsent(link, key -> Optional.ofNullable(read(link, element, scope)));
    AnimatedImage playing = animated.get(link);
    if (playing != null) {
      playing.users.add(element);
    }
    return image.orElse(null);
  }

  private @Nullable Loaded read(String link, Element element, StyleScope scope) {
    byte[] bytes = scope.resolver().links().read("image", link, element.line());
    if (bytes == null) {
      return null;
    }
    if (Document.mayBeIn(bytes)) {
      return vector(bytes, link, element, scope.resolver());
    }
    try {
      ImageHeader header = ImageHeader.read(bytes);
      spend(header.pixels(), link, element, scope.resolver());
      ImageDecoder.ignoredProfile(bytes, header)
          .ifPresent(
              reason ->
                  scope.warn(
                      element, Links.describe("image", link) + " may be discoloured: " + reason));
      return raster(Pixels.decode(bytes));
    } catch (IOException e) {
      scope.warn(element, Links.describe("image", link) + " is not drawn: " + Printable.reason(e));
      return null;
    }
  }

  /** Once the images grow large, those still to come are counted too, before more are decoded. */
  private void spend(long pixels, String link, Element element, Resolver resolver) {
    Report report = resolver.report();
    report.spend(SvgLimit.IMAGE_PIXELS, pixels, element.line());
    if (!surveyed && report.spent(SvgLimit.IMAGE_PIXELS) > UNSURVEYED_PIXELS) {
      surveyed = true;
      report.apart(() -> surveyAfter(link, resolver));
    }
  }

  /** Spends the pixels of the images that are not loaded yet, and returns the total. */
  private long surveyAfter(String link, Resolver resolver) {
    var counted = new HashSet<>(loaded.keySet());
    counted.add(link);
    for (Element other : resolver.document().elements()) {
      String next =
          other.is("image") || other.is("feImage")
              ? other.href()
              : other.is("html:img") ? other.attribute("src") : null;
      if (next != null && !next.startsWith("#") && counted.add(next)) {
        resolver
            .report()
            .spend(SvgLimit.IMAGE_PIXELS, pixelsBehind(next, other, resolver), other.line());
      }
    }
    return resolver.report().spent(SvgLimit.IMAGE_PIXELS);
  }

  private static long pixelsBehind(String link, Element element, Resolver resolver) {
    try {
      return ImageHeader.read(resolver.links().read(link, element.line())).pixels();
    } catch (IOException reportedWhenItIsDrawn) {
      return 0;
    }
  }

  private static Loaded raster(Pixels pixels) {
    var size = new Rect(0, 0, pixels.width(), pixels.height());
    VectorPath outline = VectorPath.rect(size);
    return new Loaded(
        new Root.Sides(size.width(), size.height()),
        (unused, scope) ->
            new Shape(
                outline,
                Paint.image(pixels, scope.get(Property.IMAGE_RENDERING), Spread.PAD),
                null,
                true));
  }

  private @Nullable Loaded vector(byte[] bytes, String link, Element element, Resolver resolver) {
    Report report = resolver.report().within(element.line(), Links.describe("image", link));
    Document document = Document.readInner(bytes, report);
    if (document == null) {
      return null;
    }
    // The host's theme does not reach into an image.
    var options =
        resolver
            .options()
            .withStylesheet("")
            .withCurrentColor(0xFF000000)
            .withView(Links.fragment(link));
    var inner =
        new Resolver(document, options, Links.ofImage(report), report, resolver.extensions());

    var root = new Root(inner, DEFAULT_SIZE);
    if (root.size().isEmpty()) {
      return null;
    }
    Extensions.Playback playback =
        options.playsAnimation() && inner.hasAnimation()
            ? resolver.extensions().animations(root.scope())
            : null;
    if (playback != null && !playback.isEmpty()) {
      var image = new AnimatedImage(root, playback);
      animated.put(link, image);
      return new Loaded(root.sides(), (size, scope) -> image.resolve(size, seconds));
    }
    return new Loaded(
        root.sides(),
        (size, scope) ->
            resolver
                .references()
                .share(
                    new Key(link, size),
                    Node.class,
                    true,
                    element,
                    () -> new Root(inner, size).resolve()));
  }
}
