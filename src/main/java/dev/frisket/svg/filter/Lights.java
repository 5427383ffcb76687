package dev.frisket.svg.filter;

import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Light;
import dev.frisket.canvas.recording.FilterGraph;
import dev.frisket.geom.Rect;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.xml.Element;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The two lighting primitives and their light sources. */
final class Lights {
  private static final String NO_LIGHT = "it has no light source";
  private static final int MAX_SHININESS = 128;

  private Lights() {}

  static Filter diffuse(Primitive p) {
    Attributes a = p.attributes;
    Filter relief = relief(p);
    Light light = light(p);
    return light == null
        ? p.refuse(NO_LIGHT)
        : FilterGraph.withHeightInUnits(
            relief.litDiffusely(
                light, a.number("surfaceScale", 1), reflectance(a, "diffuseConstant")));
  }

  static Filter specular(Primitive p) {
    Attributes a = p.attributes;
    Filter relief = relief(p);
    Light light = light(p);
    double shininess = a.number("specularExponent", 1);
    if (shininess < 1 || shininess > MAX_SHININESS) {
      return p.refuse("its specularExponent must be from 1 to " + MAX_SHININESS);
    }
    return light == null
        ? p.refuse(NO_LIGHT)
        : FilterGraph.withHeightInUnits(
            relief.litSpecularly(
                light, a.number("surfaceScale", 1), reflectance(a, "specularConstant"), shininess));
  }

  /** The end of the input is no cliff in the surface. */
  private static Filter relief(Primitive p) {
    return p.input().clamped(p.edges());
  }

  private static double reflectance(Attributes a, String name) {
    return Math.max(0, a.number(name, 1));
  }

  /** Of several light sources, the first counts. */
  private static @Nullable Light light(Primitive p) {
    for (Element child : p.element.children()) {
      Light light = source(new Attributes(child, p.scope), p.unit);
      if (light != null) {
        return light.withColor(p.scope.style().color(p.scope.get(Property.LIGHTING_COLOR)));
      }
    }
    return null;
  }

  private static @Nullable Light source(Attributes a, Rect unit) {
    return switch (a.element().name()) {
      case "feDistantLight" -> Light.distant(angle(a, "azimuth", 0), angle(a, "elevation", 0));
      case "fePointLight" -> {
        Vector3d at = point(a, unit, "x", "y", "z");
        yield Light.point(at.x, at.y, at.z);
      }
      case "feSpotLight" -> {
        Vector3d at = point(a, unit, "x", "y", "z");
        Vector3d to = point(a, unit, "pointsAtX", "pointsAtY", "pointsAtZ");
        double cone = angle(a, "limitingConeAngle", 180);
        yield Light.spot(at.x, at.y, at.z, to.x, to.y, to.z, a.size("specularExponent", 1), cone);
      }
      default -> null;
    };
  }

  private static double angle(Attributes a, String name, double defaultDegrees) {
    return Math.toRadians(a.number(name, defaultDegrees));
  }

  private static Vector3d point(Attributes a, Rect unit, String x, String y, String z) {
    return new Vector3d(
        unit.x() + a.number(x, 0) * unit.width(),
        unit.y() + a.number(y, 0) * unit.height(),
        a.number(z, 0) * Math.hypot(unit.width(), unit.height()) / Math.sqrt(2));
  }
}
