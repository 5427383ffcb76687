package dev.frisket.svg.filter;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Filter.Channel;
import dev.frisket.canvas.Kernel;
import dev.frisket.canvas.Noise;
import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.filter.Attributes.Pair;
import dev.frisket.svg.resolve.Resolver;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Element;
import java.util.Locale;
import java.util.Set;
import org.joml.Matrix3x2d;

/** Turns each kind of primitive into steps of a filter. */
final class Primitives {
  static final Set<String> NAMES =
      Set.of(
          ("feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix"
                  + " feDiffuseLighting feDisplacementMap feDropShadow feFlood feGaussianBlur"
                  + " feImage feMerge feMorphology feOffset feSpecularLighting feTile feTurbulence")
              .split(" "));

  private static final String[] BLEND_MODES =
      ("normal multiply screen overlay darken lighten color-dodge color-burn hard-light"
              + " soft-light difference exclusion hue saturation color luminosity")
          .split(" ");

  private Primitives() {}

  /** Returns a primitive's image, not yet cut to its subregion. */
  static Filter build(Primitive p) {
    if (p.element.attribute("kernelUnitLength") != null) {
      p.scope.warn(p.element, "kernelUnitLength is ignored; the unit is one pixel");
    }
    return switch (p.element.name()) {
      case "feBlend" -> blend(p);
      case "feColorMatrix" -> Colors.matrix(p);
      case "feComponentTransfer" -> Colors.transfer(p);
      case "feComposite" -> composite(p);
      case "feConvolveMatrix" -> convolve(p);
      case "feDiffuseLighting" -> Lights.diffuse(p);
      case "feDisplacementMap" -> displace(p);
      case "feDropShadow" -> dropShadow(p);
      case "feFlood" -> Filter.color(floodColor(p.scope));
      case "feGaussianBlur" -> blur(p);
      case "feImage" -> image(p);
      case "feMerge" -> merge(p);
      case "feMorphology" -> morphology(p);
      case "feOffset" -> offset(p, p.input(), 0);
      case "feSpecularLighting" -> Lights.specular(p);
      case "feTile" -> p.input().tiled(p.inputRegion());
      default -> turbulence(p);
    };
  }

  private static Filter blend(Primitive p) {
    String mode = p.attributes.keyword("mode", BLEND_MODES).replace('-', '_');
    return p.input().blended(p.secondInput(), BlendMode.valueOf(mode.toUpperCase(Locale.ROOT)));
  }

  private static Filter composite(Primitive p) {
    Attributes a = p.attributes;
    Filter first = p.input();
    Filter second = p.secondInput();
    return switch (a.keyword(
        "operator", "over", "in", "out", "atop", "xor", "lighter", "arithmetic")) {
      case "over" -> first.over(second);
      case "in" -> first.blended(second, BlendMode.SOURCE_IN);
      case "out" -> first.blended(second, BlendMode.SOURCE_OUT);
      case "atop" -> first.blended(second, BlendMode.SOURCE_ATOP);
      case "xor" -> first.blended(second, BlendMode.XOR);
      case "lighter" -> first.blended(second, BlendMode.PLUS);
      default ->
          first.combined(
              second, a.number("k1", 0), a.number("k2", 0), a.number("k3", 0), a.number("k4", 0));
    };
  }

  private static Filter merge(Primitive p) {
    Filter merged = null;
    for (Element child : p.element.children()) {
      if (child.is("feMergeNode")) {
        Filter input = p.input(child, "in");
        merged = merged == null ? input : input.over(merged);
      }
    }
    return merged == null ? Result.TRANSPARENT : merged;
  }

  private static Filter blur(Primitive p) {
    Pair deviation = p.sizes("stdDeviation", 0);
    return extended(p, "none", "duplicate", "wrap").blurred(deviation.x(), deviation.y());
  }

  private static Filter dropShadow(Primitive p) {
    Pair deviation = p.sizes("stdDeviation", 2);
    Filter input = p.input();
    // Only alpha is blurred, and sRGB spares converting the rest.
    Filter blurred = input.inSrgb().blurred(deviation.x(), deviation.y());
    return input.over(offset(p, blurred, 2).tinted(floodColor(p.scope)));
  }

  private static Filter offset(Primitive p, Filter image, double fallback) {
    return image.offset(
        p.attributes.number("dx", fallback) * p.unit.width(),
        p.attributes.number("dy", fallback) * p.unit.height());
  }

  private static int floodColor(StyleScope scope) {
    return scope.style().color(Property.FLOOD_COLOR, Property.FLOOD_OPACITY);
  }

  private static Filter morphology(Primitive p) {
    Pair radius = p.sizes("radius", 0);
    return p.attributes.keyword("operator", "erode", "dilate").equals("erode")
        ? p.input().eroded(radius.x(), radius.y())
        : p.input().dilated(radius.x(), radius.y());
  }

  private static Filter convolve(Primitive p) {
    Attributes a = p.attributes;
    Filter input = extended(p, "duplicate", "wrap", "none");
    Pair order = a.sizes("order", 3);
    int columns = (int) order.x();
    int rows = (int) order.y();
    double[] matrix = a.numbers("kernelMatrix");
    double given = a.number("divisor", 0);
    double divisor = given == 0 ? defaultDivisor(matrix) : given;
    // The matrix is laid on the image turned half round.
    double[] weights = new double[matrix.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = matrix[matrix.length - 1 - i] / divisor;
    }
    try {
      Kernel kernel =
          Kernel.of(columns, rows, weights)
              .withTarget(
                  (int) a.number("targetX", columns >> 1), (int) a.number("targetY", rows >> 1))
              .withBias(a.number("bias", 0));
      boolean preserves = a.keyword("preserveAlpha", "false", "true").equals("true");
      return input.convolved(preserves ? kernel.preservingAlpha() : kernel);
    } catch (IllegalArgumentException e) {
      return p.refuse(String.valueOf(e.getMessage()));
    }
  }

  private static double defaultDivisor(double[] matrix) {
    double sum = 0;
    double size = 0;
    for (double weight : matrix) {
      sum += weight;
      size += Math.abs(weight);
    }
    // Decimal weights that cancel leave a trace of rounding.
    return Math.abs(sum) <= 1e-9 * size ? 1 : sum;
  }

  /** Returns the input, carried on past its edges as {@code edgeMode} says. */
  private static Filter extended(Primitive p, String... modes) {
    Filter input = p.input();
    return switch (p.attributes.keyword("edgeMode", modes)) {
      case "duplicate" -> input.clamped(p.edges());
      case "wrap" -> input.tiled(p.edges());
      default -> input;
    };
  }

  private static Filter displace(Primitive p) {
    double scale = p.attributes.number("scale", 0);
    Filter input = p.input();
    Filter map = p.secondInput();
    Channel x = channel(p, "xChannelSelector");
    Channel y = channel(p, "yChannelSelector");
    return input.displaced(map, x, y, scale * p.unit.width(), scale * p.unit.height());
  }

  private static Channel channel(Primitive p, String attribute) {
    return switch (p.attributes.keyword(attribute, "A", "R", "G", "B")) {
      case "R" -> Channel.RED;
      case "G" -> Channel.GREEN;
      case "B" -> Channel.BLUE;
      default -> Channel.ALPHA;
    };
  }

  private static Filter turbulence(Primitive p) {
    Attributes a = p.attributes;
    Pair frequency = a.sizes("baseFrequency", 0);
    int octaves = (int) Math.max(0, a.number("numOctaves", 1));
    Noise noise =
        a.keyword("type", "turbulence", "fractalNoise").equals("turbulence")
            ? Noise.turbulence(frequency.x(), frequency.y(), octaves)
            : Noise.fractal(frequency.x(), frequency.y(), octaves);
    noise = noise.withSeed((int) a.number("seed", 0));
    if (a.keyword("stitchTiles", "noStitch", "stitch").equals("stitch")) {
      noise = noise.stitched(p.subregion());
    }
    return Filter.noise(p.isLinear() ? noise.inLinearLight() : noise);
  }

  private static Filter image(Primitive p) {
    String link = p.element.href();
    Node node =
        link != null && p.scope.resolver().references().staysInFile(p.element, link)
            ? linked(p, link)
            : p.scope.resolver().images().place(p.element, p.scope, p.subregion());
    return Filter.picture(node.toPicture());
  }

  /** An element is drawn in user units, with its origin at the subregion's corner. */
  private static Node linked(Primitive p, String link) {
    Resolver resolver = p.scope.resolver();
    Element linked = resolver.references().find(p.element, link);
    if (linked == null) {
      return Group.EMPTY;
    }
    Element parent = linked.parent();
    Node node = resolver.element(linked, parent == null ? p.scope : p.scope.at(parent));
    Rect subregion = p.subregion();
    return Group.transformed(new Matrix3x2d().translation(subregion.x(), subregion.y()), node);
  }
}
