package dev.frisket.svg.html.decoration;

import dev.frisket.canvas.Paint;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.html.style.Border;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.RoundedRect;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.tree.Effect;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.tree.Shape;
import java.util.List;

/** Draws the four borders of a box, inside its outline. */
public record BorderPainter(RoundedRect outline, List<Border> borders) {
  /** The sides of a border in relief gain or lose this much in their brightest channel. */
  private static final double SHADE = 0.33 * 255;

  private static final int NEARLY_BLACK = 0x20;

  public void addTo(List<Node> nodes) {
    Border first = borders.get(0);
    if (borders.stream().allMatch(first::equals)
        && !first.isRelief()
        && (!isBroken(first) || !outline.isSharp())) {
      if (shows(first)) {
        nodes.add(ring(0));
      }
      return;
    }
    for (int side = 0; side < 4; side++) {
      Border border = borders.get(side);
      if (shows(border)) {
        nodes.add(outline.isSharp() ? straight(side) : mitred(side, ring(side)));
      }
    }
  }

  private Node straight(int side) {
    Border border = borders.get(side);
    if (!isBroken(border)) {
      return border.style().matches("double|groove|ridge")
          ? mitred(side, ring(side))
          : fill(trapezoid(side, 1), color(side, true));
    }
    // Dashes reach into the corners, and dots lie in their middles.
    double inset = border.style().equals("dotted") && border.width() > 3 ? 0.5 : 0;
    RoundedRect line =
        outline.inset(
            Edges.of(
                each -> each % 2 == side % 2 ? widths().side(each) / 2 : inset * border.width()));
    return broken(
        VectorPath.line(line.x(side), line.y(side), line.x(side + 1), line.y(side + 1)),
        border,
        false);
  }

  /** Returns all of the border as one side would have it. */
  private Node ring(int side) {
    Border border = borders.get(side);
    return switch (border.style()) {
      case "dashed", "dotted" -> broken(outline.inset(widths().times(0.5)).path(), border, true);
      case "double" -> {
        double third = border.width() < 3 ? 0.5 : Sizes.whole(border.width() / 3) / border.width();
        yield Group.of(List.of(band(0, third, border.color()), band(1 - third, 1, border.color())));
      }
      case "groove", "ridge" ->
          Group.of(List.of(band(0, 0.5, color(side, true)), band(0.5, 1, color(side, false))));
      default -> band(0, 1, color(side, true));
    };
  }

  private Node band(double from, double to, int color) {
    return fill(
        outline.inset(widths().times(from)).around(outline.inset(widths().times(to))), color);
  }

  /** Strokes a path with as many whole dashes or dots as fit it best. */
  private static Node broken(VectorPath path, Border border, boolean closed) {
    double width = border.width();
    boolean dashed = border.style().equals("dashed");
    boolean round = !dashed && width > 3;
    double dash = dashed ? width * (width < 3 ? 3 : 2) : round ? 0 : width;
    double period = dash + width * (round || (dashed && width < 3) ? 2 : 1);
    double length = path.length() - (closed ? 0 : dash);
    double gap = length / Math.max(1, Math.round(length / period)) - dash;
    Stroke stroke = Stroke.of(width).withCap(round ? Cap.ROUND : Cap.BUTT);
    // A little less, so that the last dot is not lost to rounding.
    Dash pattern = gap > 0 ? Dash.of(dash, gap * (1 - 1e-9)) : Dash.SOLID;
    return new Shape(
        path, null, new Shape.Pen(stroke.withDash(pattern), Paint.color(border.color())), true);
  }

  /** Cuts a ring to one side, along the lines through the outer and the inner corners. */
  private Node mitred(int side, Node ring) {
    Edges widths = widths();
    Rect rect = outline.rect();
    double depth = Math.min(rect.width() / widths.horizontal(), rect.height() / widths.vertical());
    var clip = new Effect.Clip(trapezoid(side, depth >= 1 ? depth : 1), true);
    return Group.wrap(Group.IDENTITY, List.of(clip), ring);
  }

  private VectorPath trapezoid(int side, double depth) {
    RoundedRect inner = outline.inset(widths().times(depth));
    return VectorPath.builder()
        .moveTo(outline.x(side), outline.y(side))
        .lineTo(outline.x(side + 1), outline.y(side + 1))
        .lineTo(inner.x(side + 1), inner.y(side + 1))
        .lineTo(inner.x(side), inner.y(side))
        .close()
        .build();
  }

  /** Light falls on a border in relief from the top left. */
  private int color(int side, boolean outerHalf) {
    Border border = borders.get(side);
    boolean sunken =
        border.style().equals("inset") || border.style().equals(outerHalf ? "groove" : "ridge");
    int color = border.color();
    if (!border.isRelief()) {
      return color;
    }
    double step = sunken == (side == 0 || side == 3) ? -SHADE : SHADE;
    // What is nearly black cannot be darkened, so both of its shades are lighter.
    return shaded(color, brightest(color) <= NEARLY_BLACK ? (3 * SHADE + step) / 2 : step);
  }

  private static int shaded(int color, double step) {
    int brightest = brightest(color);
    double wanted = Math.max(0, Math.min(brightest + step, 255));
    int shaded = color & 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      double share = brightest == 0 ? 1 : ((color >> shift) & 0xFF) / (double) brightest;
      shaded |= (int) Math.round(share * wanted) << shift;
    }
    return shaded;
  }

  private static int brightest(int color) {
    return Math.max((color >> 16) & 0xFF, Math.max((color >> 8) & 0xFF, color & 0xFF));
  }

  private Edges widths() {
    return Border.widths(borders);
  }

  private static Node fill(VectorPath path, int color) {
    return new Shape(path, Paint.color(color), null, true);
  }

  private static boolean shows(Border border) {
    return border.width() > 0 && border.color() >>> 24 != 0;
  }

  private static boolean isBroken(Border border) {
    return border.style().equals("dashed") || border.style().equals("dotted");
  }
}
