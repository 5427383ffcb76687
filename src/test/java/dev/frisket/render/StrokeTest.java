package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.alpha;
import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static dev.frisket.testing.PixelChecks.assertCoverage;
import static dev.frisket.testing.PixelChecks.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.Java2d;
import dev.frisket.testing.RandomPaths;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrokeTest {
  private static final int SIZE = 64;
  private static final Paint BLACK = Paint.color(0xFF000000);
  private static final Paint HALF = Paint.color(0x80000000);

  @Property(tries = 100, seed = "4")
  void aRoundStrokePaintsOnceWhatIsWithinItsRadius(@ForAll long seed, @ForAll Mode mode) {
    var random = new Random(seed);
    assertWithinRadius(new RandomPaths(random, SIZE).curves(), random.nextDouble(1, 12), mode);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M12 50 C60 10 4 10 52 50",
        "M12 50 C52 10 12 10 52 50",
        "M12 32 C90 32 -26 32 52 32",
        "M20 32 Q70 32 20 32",
        "M20 40 C20 40 44 20 44 20",
        "M30 32 a2 2 0 1 1 4 0 a2 2 0 1 1 -4 0 Z",
        "M30 30 h1 v1 h-1 Z",
        "M32 32 Z"
      })
  void cuspsAndBendsTighterThanThePenStayRound(String data) {
    for (Mode mode : Mode.values()) {
      assertWithinRadius(VectorPath.parse(data), 11, mode);
    }
  }

  @Property(tries = 200, seed = "5")
  void capsJoinsAndDashesMatchJava2d(@ForAll long seed, @ForAll Mode mode, @ForAll Cap cap) {
    var random = new Random(seed);
    VectorPath path = new RandomPaths(random, SIZE).lines();
    Dash dash =
        Dash.of(random.nextDouble(2, 30), random.nextDouble(2, 12))
            .withOffset(random.nextDouble(40));
    Stroke stroke =
        Stroke.of(random.nextDouble(0.6, 9))
            .withCap(cap)
            .withJoin(new Join[] {Join.MITER, Join.ROUND, Join.BEVEL}[random.nextInt(3)])
            .withMiterLimit(random.nextDouble(1, 8))
            .withDash(random.nextBoolean() ? dash : Dash.SOLID);
    double stretch = random.nextDouble(0.5, 2);
    double[] expected =
        Java2d.coverage(
            SIZE,
            g -> {
              g.scale(stretch, 1 / stretch);
              g.setStroke(Java2d.stroke(stroke));
              g.draw(Java2d.shape(path));
            });
    mode.assertCovers(
        SIZE,
        expected,
        canvas -> {
          canvas.scale(stretch, 1 / stretch);
          canvas.stroke(path, stroke, BLACK);
        });
  }

  @Property(tries = 120, seed = "14")
  void aStrokeMadeOnlyWhereItShowsLooksLikeOneMadeWhole(
      @ForAll long seed, @ForAll Mode mode, @ForAll Cap cap, @ForAll Join join) {
    var random = new Random(seed);
    var paths = new RandomPaths(random, 5 * SIZE);
    VectorPath path = random.nextBoolean() ? paths.curves() : paths.lines();
    Dash dash = random.nextBoolean() ? Dash.SOLID : Dash.of(random.nextDouble(2, 9), 5.3);
    Stroke stroke = Stroke.of(random.nextDouble(2, 12)).withCap(cap).withJoin(join).withDash(dash);
    VectorPath huge = VectorPath.builder().add(path).moveTo(1e5, 0).lineTo(1e5, 9).build();
    Function<VectorPath, Pixels> middle =
        drawn ->
            mode.render(
                SIZE,
                canvas -> {
                  canvas.translate(-2 * SIZE, -2 * SIZE);
                  canvas.stroke(drawn, stroke, BLACK);
                });
    Pixels whole = middle.apply(path);
    double[] expected = new double[SIZE * SIZE];
    Arrays.setAll(expected, i -> alpha(whole, i % SIZE, i / SIZE));
    assertCoverage(middle.apply(huge), expected, mode.antialias.isAnalytic() ? 0.2 : 0.55, 0.01);
  }

  /** The larger curves are split in halves, exactly at the cusp. */
  @ParameterizedTest
  @CsvSource({"1, 0", "8, 0", "100, 0", "100, 1e6", "1000, 1e6"})
  void anExactCuspIsRoundWhateverTheJoin(double size, double dash) {
    VectorPath cusp =
        VectorPath.parse("M-20 30 C20 -10 -20 -10 20 30")
            .transformed(new Matrix3x2d().translate(32, 32).scale(size));
    Stroke pen =
        Stroke.of(24).withJoin(Join.BEVEL).withDash(dash == 0 ? Dash.SOLID : Dash.of(dash, 1));
    for (Mode mode : Mode.values()) {
      Pixels pixels = mode.render(SIZE, canvas -> canvas.stroke(cusp, pen, BLACK));
      assertColor(pixels, 32, 21, 0xFF000000, 0);
      assertColor(pixels, 25, 24, 0xFF000000, 0);
      assertColor(pixels, 21, 21, 0, 0);
    }
  }

  @Test
  void aPenWiderThanAHalfCircleSweepsASecondHalfDisc() {
    Pixels pixels = stroke("M28 32 a4 4 0 0 1 8 0", Stroke.of(40));
    assertThat(area(pixels)).isCloseTo(Math.PI * (24 * 24 + 16 * 16) / 2, within(12.0));
    assertColor(pixels, 32, 46, 0xFF000000, 0);
    assertColor(pixels, 32, 50, 0, 0);
  }

  @Test
  void aControlPointOffItsEndByRoundingDoesNotTurnTheCap() {
    assertThat(area(stroke("M12 32 C12 32.1 40 32 52 32", Stroke.of(20))))
        .isCloseTo(800, within(2.0));
  }

  @Test
  void aSubpathOfNoLengthShowsItsCaps() {
    assertThat(area(stroke("M32 32 h0", Stroke.of(10).withCap(Cap.SQUARE)))).isEqualTo(100);
    assertThat(area(stroke("M32 32 Z", Stroke.of(10).withCap(Cap.ROUND))))
        .isCloseTo(78.5, within(1.5));
    assertThat(area(stroke("M32 32 h0", Stroke.of(10)))).isZero();
    assertThat(area(stroke("M32 32", Stroke.of(10).withCap(Cap.ROUND)))).isZero();
  }

  @Test
  void aClippedMiterEndsAtItsLimit() {
    Stroke stroke = Stroke.of(8).withJoin(Join.MITER_CLIP).withMiterLimit(2);
    Pixels pixels = stroke("M0 26 L40 32 L0 38", stroke);
    assertColor(pixels, 47, 32, 0xFF000000, 0);
    assertColor(pixels, 48, 32, 0, 1);
  }

  @Test
  void oddDashListRepeatsTwice() {
    Pixels odd = stroke("M0 32 h64", Stroke.of(4).withDash(Dash.of(5, 3, 2)));
    assertThat(row(odd, 20)).isEqualTo("#####...##.....###..");
  }

  @Test
  void aNegativeDashOffsetMovesThePatternForwards() {
    Pixels pixels = stroke("M0 32 h64", Stroke.of(4).withDash(Dash.of(4, 6).withOffset(-3)));
    assertThat(row(pixels, 18)).isEqualTo("...####......####.");
  }

  @Test
  void dashesOfNoLengthTurnTheirSquareCapsWithThePath() {
    Pixels pixels =
        stroke("M32 32 l30 30", Stroke.of(20).withCap(Cap.SQUARE).withDash(Dash.of(0, 99)));
    assertColor(pixels, 31, 20, 0xFF000000, 0);
    assertColor(pixels, 23, 23, 0, 0);
  }

  @Test
  void dashesRoundACircleAreSpacedByArcLength() {
    double sixth = 2 * Math.PI * 24 / 6;
    Stroke stroke = Stroke.of(6).withDash(Dash.of(sixth));
    Pixels pixels =
        Gpu.render(SIZE, SIZE, c -> c.stroke(VectorPath.circle(32, 32, 24), stroke, BLACK));
    for (int degrees = 3; degrees < 360; degrees += 6) {
      int x = (int) (32 + 24 * Math.cos(Math.toRadians(degrees)));
      int y = (int) (32 + 24 * Math.sin(Math.toRadians(degrees)));
      assertThat(Math.round(alpha(pixels, x, y)))
          .as("at %d", degrees)
          .isEqualTo(1 - degrees / 60 % 2);
    }
  }

  @Test
  void dashesKeepTheirPhaseAlongALineThatIsMostlyOutOfSight() {
    Pixels pixels = stroke("M-1e9 32 H1e9", Stroke.of(4).withDash(Dash.of(4, 6)));
    assertThat(row(pixels, 20)).isEqualTo("####......####......");
  }

  @Test
  void millionsOfDashesAreRefusedAndTheRendererGoesOn() {
    assertThatThrownBy(() -> stroke("M0 32 H64", Stroke.of(4).withDash(Dash.of(0, 1e-6))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("dashes");
    assertThat(area(stroke("M0 32 H64", Stroke.of(4)))).isEqualTo(256);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.2, 0.7})
  void aLineThinnerThanAPixelKeepsItsWeightInEveryMode(double width) {
    for (Antialias mode : new Antialias[] {Antialias.ANALYTIC, Antialias.msaa(4), Antialias.NONE}) {
      Pixels pixels =
          Gpu.render(
              SIZE,
              SIZE,
              mode,
              c -> c.stroke(VectorPath.line(0, 9.3, 64, 9.3), Stroke.of(width), BLACK));
      assertThat(area(pixels)).as("%s", mode).isCloseTo(64 * width, within(64 * width * 0.15));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHairlineIsOnePixelWideUnderAnyScale(Mode mode) {
    Pixels scaled =
        mode.render(
            SIZE,
            canvas -> {
              canvas.scale(8, 0.25);
              canvas.stroke(VectorPath.rect(1, 40, 5, 160), Stroke.HAIRLINE, BLACK);
            });
    assertSame(
        scaled,
        mode.render(SIZE, c -> c.stroke(VectorPath.rect(8, 10, 40, 40), Stroke.of(1), BLACK)),
        0);
    assertThat(area(scaled)).isCloseTo(160, within(1.5));
  }

  @ParameterizedTest
  @EnumSource
  void aHugeWidthCoversTheSurface(Mode mode) {
    Stroke huge = Stroke.of(1e12).withJoin(Join.ROUND).withCap(Cap.ROUND);
    Pixels pixels =
        mode.render(SIZE, c -> c.stroke(VectorPath.parse("M9 9 Q50 0 40 40"), huge, BLACK));
    assertThat(area(pixels)).isCloseTo(SIZE * SIZE, within(1.0));
    Pixels disc =
        mode.render(SIZE, c -> c.stroke(VectorPath.circle(32, 32, 9), Stroke.of(1e9), BLACK));
    assertThat(area(disc)).isCloseTo(SIZE * SIZE, within(1.0));
  }

  @Test
  void coordinatesWhoseSquaresOverflowAreRefused() {
    assertThatThrownBy(
            () -> stroke("M1 1 L1 1e300 a30 40 5 0 1 60 7", Stroke.of(3).withDash(Dash.of(1, 2))))
        .hasMessageContaining("too large to draw");
  }

  private static Pixels stroke(String data, Stroke stroke) {
    return Gpu.render(SIZE, SIZE, canvas -> canvas.stroke(VectorPath.parse(data), stroke, BLACK));
  }

  private static String row(Pixels pixels, int length) {
    var row = new StringBuilder();
    for (int x = 0; x < length; x++) {
      row.append(alpha(pixels, x, 32) == 1 ? '#' : alpha(pixels, x, 32) == 0 ? '.' : '?');
    }
    return row.toString();
  }

  /**
   * Half a pixel's diagonal and the flattening tolerance make up the margin that is not checked.
   */
  private static void assertWithinRadius(VectorPath path, double radius, Mode mode) {
    Stroke stroke = Stroke.of(2 * radius).withCap(Cap.ROUND).withJoin(Join.ROUND);
    Pixels pixels = mode.render(SIZE, canvas -> canvas.stroke(path, stroke, HALF));
    double[] distances = distances(path);
    for (int i = 0; i < distances.length; i++) {
      if (Math.abs(distances[i] - radius) > 1.1) {
        assertColor(pixels, i % SIZE, i / SIZE, distances[i] < radius ? 0x80000000 : 0, 2);
      }
    }
  }

  /** Returns the distance from each pixel's centre to the path. */
  private static double[] distances(VectorPath path) {
    double[] nearest = new double[SIZE * SIZE];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] point = new double[6];
    double[] start = {};
    double[] from = {};
    for (var it = Java2d.shape(path).getPathIterator(null, 0.01); !it.isDone(); it.next()) {
      int kind = it.currentSegment(point);
      double[] to = kind == PathIterator.SEG_CLOSE ? start : point.clone();
      start = kind == PathIterator.SEG_MOVETO ? to : start;
      for (int i = 0; i < nearest.length && kind != PathIterator.SEG_MOVETO; i++) {
        double x = i % SIZE + 0.5;
        double y = i / SIZE + 0.5;
        nearest[i] = Math.min(nearest[i], Line2D.ptSegDistSq(from[0], from[1], to[0], to[1], x, y));
      }
      from = to;
    }
    return Arrays.stream(nearest).map(Math::sqrt).toArray();
  }
}
