package dev.frisket.geom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.outline.Segment;
import dev.frisket.testing.Java2d;
import dev.frisket.testing.RandomPaths;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;

class BooleanOperationsTest {
  private static final int ROUNDS = 12;

  private enum Operation {
    UNION(VectorPath::union, Area::add),
    INTERSECTION(VectorPath::intersection, Area::intersect),
    DIFFERENCE(VectorPath::difference, Area::subtract),
    XOR(VectorPath::xor, Area::exclusiveOr);

    final BinaryOperator<VectorPath> ours;
    final BiConsumer<Area, Area> java2d;

    Operation(BinaryOperator<VectorPath> ours, BiConsumer<Area, Area> java2d) {
      this.ours = ours;
      this.java2d = java2d;
    }
  }

  private final Random random = new Random(16);
  private final RandomPaths paths = new RandomPaths(random, 100);

  @Test
  void straightSidesThatAreWrittenAsCubicsAgreeWithArea() {
    var triangles = new Random(3);
    Supplier<VectorPath> triangle =
        () -> {
          double[] v = triangles.doubles(6, 0, 100).toArray();
          return VectorPath.builder()
              .moveTo(v[0], v[1])
              .cubicTo(v[0], v[1], v[0], v[1], v[2], v[3])
              .cubicTo(v[2], v[3], v[4], v[5], v[4], v[5])
              .cubicTo(v[0], v[1], v[0], v[1], v[0], v[1])
              .close()
              .build();
        };
    agreeWithArea(triangle);
    agreeWithArea(() -> random.nextBoolean() ? triangle.get() : onGrid());
  }

  /** Stripes that are as wide as their gaps, across a square of 300 around the origin. */
  private static VectorPath stripes(int count, double angle) {
    PathBuilder stripes = VectorPath.builder();
    for (int i = 0; i < count; i++) {
      stripes.add(VectorPath.rect(new Rect(-150 + 300.0 * i / count, -150, 150.0 / count, 300)));
    }
    return stripes.build().transformed(new Matrix3x2d().rotate(angle));
  }

  @Test
  void slantedStripesCoverHalfOfADiscAndOfEachOther() {
    VectorPath disc = VectorPath.circle(0, 0, 100);
    VectorPath hatched = stripes(2000, Math.PI / 4).intersection(disc);
    assertThat(signedArea(polygon(hatched))).isCloseTo(Math.PI * 100 * 100 / 2, within(2.0));
    VectorPath checked = stripes(60, 0.3).intersection(stripes(60, 0.3 + Math.PI / 2));
    assertThat(signedArea(polygon(checked))).isCloseTo(300.0 * 300 / 4, within(1e-2));
  }

  @Test
  void raysThatMeetInOnePointStayLoopsOfTheirOwn() {
    int count = 500;
    PathBuilder rays = VectorPath.builder();
    for (int i = 0; i < count; i++) {
      double from = 2 * Math.PI * i / count;
      double to = from + Math.PI / count;
      rays.moveTo(0, 0)
          .lineTo(99 * Math.cos(from), 99 * Math.sin(from))
          .lineTo(99 * Math.cos(to), 99 * Math.sin(to))
          .close();
    }
    VectorPath cut = rays.build().intersection(VectorPath.circle(0, 0, 50));
    assertThat(signedArea(polygon(cut))).isCloseTo(Math.PI * 50 * 50 / 2, within(1.0));
    assertThat(Segment.subpaths(cut)).hasSize(count);
  }

  @Test
  void arcAmongManyJointsIsCutWhereAnotherArcEndsOnIt() {
    PathBuilder crowded =
        VectorPath.builder()
            .add(VectorPath.circle(0, 0, 100).transformed(new Matrix3x2d().rotate(0.4)));
    for (int i = 0; i < 200; i++) {
      crowded.add(VectorPath.circle(80 * Math.cos(i), 80 * Math.sin(i), 1));
    }
    VectorPath disc = VectorPath.circle(0, 0, 100);
    assertThat(disc.xor(crowded.build()).isEmpty()).isTrue();
  }

  @Test
  void interruptCancelsAnOperation() {
    VectorPath stripes = stripes(10, 1);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> stripes.union(stripes)).isInstanceOf(CancellationException.class);
      assertThat(Thread.currentThread().isInterrupted()).isTrue();
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void curvesThatCrossAgreeWithArea() {
    agreeWithArea(paths::curves);
  }

  @Test
  void polygonsThatShareEdgesAgreeWithArea() {
    agreeWithArea(() -> paths.gridLines(25));
    Matrix3x2d turn = new Matrix3x2d().rotate(0.7);
    agreeWithArea(() -> paths.gridLines(25).transformed(turn));
  }

  @Test
  void curvesThatTouchOrCoincideAgreeWithArea() {
    agreeWithArea(this::onGrid);
    Matrix3x2d turn = new Matrix3x2d().rotate(0.7);
    agreeWithArea(() -> onGrid().union(onGrid()).transformed(turn));
  }

  @Test
  void curvesStayCurvesAndMeetExactly() {
    VectorPath lens = VectorPath.circle(-3, 0, 5).intersection(VectorPath.circle(3, 0, 5));
    assertThat(lens.toString()).doesNotContain("L");
    assertThat(lens.segmentCount()).isEqualTo(6);
    assertThat(lens.bounds().bottom()).isCloseTo(4, within(1e-12));
    assertThat(lens.length()).isCloseTo(20 * Math.asin(0.8), within(1e-6));
  }

  @Test
  void rectanglesSideBySideBecomeOne() {
    assertThat(VectorPath.rect(0, 0, 0.1, 1).union(VectorPath.rect(0.1, 0, 0.9, 1)))
        .isEqualTo(VectorPath.rect(0, 0, 1, 1));
  }

  @Test
  void aCurveThatTwoPathsShareLeavesNoSlivers() {
    for (int i = 0; i < ROUNDS; i++) {
      VectorPath a = paths.curves();
      VectorPath b = paths.curves();
      assertThat(a.intersection(b).difference(a).toString()).as("%s%n%s", a, b).isEmpty();
    }
    VectorPath circle = VectorPath.circle(0, 0, 9);
    assertThat(circle.xor(circle.transformed(new Matrix3x2d().rotate(1))).isEmpty()).isTrue();
  }

  @Test
  void emptyAndDistantPathsCombine() {
    VectorPath none = VectorPath.builder().build();
    VectorPath far = VectorPath.rect(1e9, 1e9, 1, 1);
    assertThat(none.union(none).isEmpty()).isTrue();
    assertThat(none.union(far)).isEqualTo(far);
    assertThat(far.intersection(VectorPath.parse("M3 4 Z M1 1 L2 2")).isEmpty()).isTrue();
  }

  private VectorPath onGrid() {
    double x = 20 * random.nextInt(4);
    double y = 20 * random.nextInt(3);
    double size = 20 * (1 + random.nextInt(2));
    return switch (random.nextInt(4)) {
      case 0 -> VectorPath.circle(x, y, size);
      case 1 -> VectorPath.ellipse(x, y, size, 20);
      case 2 -> VectorPath.roundRect(x, y, 2 * size, 40, 20);
      default ->
          VectorPath.parse("M0 0 C20 0 20 20 40 20 V40 H0Z")
              .transformed(new Matrix3x2d().translate(x, y));
    };
  }

  private void agreeWithArea(Supplier<VectorPath> source) {
    for (int round = 0; round < ROUNDS; round++) {
      VectorPath a = source.get();
      VectorPath b = source.get();
      Operation operation = Operation.values()[round % 4];
      Area expected = new Area(polygon(a));
      operation.java2d.accept(expected, new Area(polygon(b)));
      VectorPath result = operation.ours.apply(a, b);
      String what = "%s of%n%s%n%s".formatted(operation, a, b);

      // The oracle's own chords stray this far.
      double allowed = 0.002 * (a.length() + b.length());
      assertThat(signedArea(polygon(result)))
          .as(what)
          .isCloseTo(Math.abs(signedArea(expected)), within(allowed));
      expected.exclusiveOr(new Area(polygon(result.withFillRule(FillRule.EVEN_ODD))));
      assertThat(Math.abs(signedArea(expected))).as(what).isLessThanOrEqualTo(allowed);
    }
  }

  /** Area can take minutes over curves that coincide, so it is given their chords. */
  private static Path2D polygon(VectorPath path) {
    Path2D curved = Java2d.shape(path);
    var flat = new Path2D.Double(curved.getWindingRule());
    flat.append(curved.getPathIterator(null, 0.002), false);
    return flat;
  }

  private static double signedArea(java.awt.Shape polygon) {
    double twice = 0;
    double[] start = new double[2];
    double[] pen = new double[2];
    double[] next = new double[6];
    for (PathIterator i = polygon.getPathIterator(null); !i.isDone(); i.next()) {
      int kind = i.currentSegment(next);
      double[] to = kind == PathIterator.SEG_CLOSE ? start : next.clone();
      if (kind == PathIterator.SEG_MOVETO) {
        start = to;
      } else {
        twice += pen[0] * to[1] - pen[1] * to[0];
      }
      pen = to;
    }
    return twice / 2;
  }
}
