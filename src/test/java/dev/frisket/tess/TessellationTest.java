package dev.frisket.tess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.Winding;
import dev.frisket.testing.RandomPaths;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3d;
import org.junit.jupiter.api.Test;

class TessellationTest {
  private final Tessellator tessellator = new Tessellator();

  @Test
  void chordsStayWithinTheToleranceWithoutWastingPoints() {
    Polygon circle = flatten(VectorPath.circle(0, 0, 500), 0.25);
    for (int i = 0, before = circle.points() - 1; i < circle.points(); before = i++) {
      double middle =
          Math.hypot(circle.x(i) + circle.x(before), circle.y(i) + circle.y(before)) / 2;
      assertThat(middle).isBetween(499.75, 500.0);
    }
    double fewest = Math.PI / Math.acos(1 - 0.25 / 500);
    assertThat((double) circle.points()).isLessThan(1.5 * fewest);
  }

  @Test
  void curvesOutsideTheWindowCostAlmostNothing() {
    Polygon circle =
        tessellator.outline(
            VectorPath.circle(0, 0, 1e9), null, 0.1, new Box().set(1e9 - 9, -9, 1e9 + 9, 9));
    assertThat(circle.points()).isLessThan(100);
  }

  @Property(tries = 200, seed = "10")
  void trianglesSumToTheWindingNumber(@ForAll long seed) {
    var random = new Random(seed);
    Polygon polygon = flatten(new RandomPaths(random, 100).curves(), 0.5);
    var mesh = new Mesh();
    mesh.addFill(polygon);
    assertThat(mesh.indexCount() / 3).isEqualTo(polygon.points() - 2 * polygon.contours());
    for (int probe = 0; probe < 20; probe++) {
      double x = random.nextDouble(100);
      double y = random.nextDouble(100);
      int sum = 0;
      for (int i = 0; i < mesh.indexCount(); i += 3) {
        int sides =
            side(mesh, i, i + 1, x, y)
                + side(mesh, i + 1, i + 2, x, y)
                + side(mesh, i + 2, i, x, y);
        sum += sides / 3;
      }
      assertThat(sum).isEqualTo(Winding.around(polygon.toPath(), x, y));
    }
  }

  @Test
  void convexityNeedsOneTurnOneWay() {
    assertThat(Polygons.isConvex(flatten(VectorPath.roundRect(0, 0, 40, 20, 5), 0.1))).isTrue();
    assertThat(Polygons.isConvex(flatten(VectorPath.parse("M0 0 H9 L4 4 L9 9 H0 Z"), 1))).isFalse();
    assertThat(Polygons.isConvex(flatten(VectorPath.parse("M20 0 L32 38 L0 14 H40 L8 38 Z"), 1)))
        .isFalse();
    assertThat(Polygons.isConvex(flatten(VectorPath.parse("M0 0 H9 V9 H0 V0 H9 V9 H0 Z"), 1)))
        .isFalse();
  }

  @Property(tries = 50, seed = "12")
  void theHullIsConvexAndHoldsEveryPoint(@ForAll long seed) {
    Polygon polygon = flatten(new RandomPaths(new Random(seed), 100).curves(), 0.5);
    Polygon hull = Polygons.convexHull(polygon);
    assertThat(Polygons.isConvex(hull)).isTrue();
    for (int i = 0, before = hull.points() - 1; i < hull.points(); before = i++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int p = 0; p < polygon.points(); p++) {
        double along = (hull.x(i) - hull.x(before)) * (polygon.y(p) - hull.y(before));
        nearest =
            Math.min(
                nearest, along - (hull.y(i) - hull.y(before)) * (polygon.x(p) - hull.x(before)));
      }
      assertThat(nearest).isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void edgeTilesAndSpansAddUpToTheArea() {
    var coverage = new Coverage();
    Polygon triangle = flatten(VectorPath.parse("M3.3 1.2 L290.1 40.7 L17.9 99.5 Z"), 1);
    new TileRasterizer(() -> {})
        .rasterize(
            new FixedPolygon().set(triangle, new Matrix3d()), FillRule.NON_ZERO, false, coverage);
    double area = 0;
    for (int tile = 0; tile < coverage.tileCount(); tile++) {
      for (int shift = 0; shift < Long.SIZE; shift += 8) {
        area +=
            ((coverage.leftHalf(tile) >>> shift & 255) + (coverage.rightHalf(tile) >>> shift & 255))
                / 255.0;
      }
    }
    for (int span = 0; span < coverage.spanCount(); span++) {
      area += 16 * (coverage.spanEnd(span) - coverage.spanStart(span));
    }
    assertThat(area).isCloseTo((286.8 * 98.3 - 39.5 * 14.6) / 2, within(1.0));
    assertThat(coverage.tileCount()).isLessThan(2 * (287 + 99) / 4 + 5);
  }

  private Polygon flatten(VectorPath path, double tolerance) {
    return tessellator.outline(path, null, tolerance, Box.unbounded());
  }

  private static int side(Mesh mesh, int from, int to, double x, double y) {
    int a = mesh.index(from);
    int b = mesh.index(to);
    return (int)
        Math.signum(
            (mesh.x(b) - mesh.x(a)) * (y - mesh.y(a)) - (mesh.y(b) - mesh.y(a)) * (x - mesh.x(a)));
  }
}
