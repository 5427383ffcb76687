package dev.frisket.render;

import static dev.frisket.testing.PixelChecks.area;
import static dev.frisket.testing.PixelChecks.assertColor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.PathMeasure;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.Gpu;
import dev.frisket.testing.Java2d;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Strokes thinner than the samples are apart keep their ink, under any transform and blend mode.
 */
class ThinStrokeTest {
  private static final int SIZE = 100;
  private static final Paint BLACK = Paint.color(0xFF000000);
  private static final Matrix3dc TILT = new Matrix3d(1, 0, 0, 0.4, 1.6, 0.012, 0, 0, 1);

  static List<Antialias> modes() {
    return List.of(Antialias.ANALYTIC, Antialias.msaa(4), Antialias.NONE);
  }

  @ParameterizedTest
  @MethodSource("modes")
  void everyRuleShowsUnderAnUnevenScale(Antialias mode) {
    for (double squeeze : new double[] {0.1, 0.55}) {
      for (int rule = 0; rule < 10; rule++) {
        double y = (5 + 9.13 * rule) / squeeze;
        Pixels pixels =
            render(
                mode,
                canvas -> {
                  canvas.scale(1, squeeze);
                  canvas.stroke(VectorPath.line(10, y, 90, y), Stroke.of(0.1 / squeeze), BLACK);
                });
        // Its ink is 8, but a widened level line lies on one row of samples or on two.
        assertThat(area(pixels)).as("rule %d at %s", rule, squeeze).isBetween(4.0, 16.0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("modes")
  void anOperatorErasesOnlyWhatTheStrokeCovers(Antialias mode) {
    Pixels pixels =
        render(
            mode,
            canvas -> {
              canvas.fill(VectorPath.rect(0, 0, SIZE, SIZE), BLACK);
              canvas.setBlendMode(BlendMode.SOURCE_IN);
              canvas.stroke(VectorPath.line(0, 20, SIZE, 70), Stroke.of(0.1), Paint.color(-1));
            });
    assertThat(area(pixels)).isCloseTo(SIZE * SIZE, within(0.5));
  }

  @ParameterizedTest
  @MethodSource("modes")
  void capsAddOnlyTheirOwnInkToThinDashes(Antialias mode) {
    double width = 0.1;
    PathBuilder lines = VectorPath.builder();
    for (int i = 0; i < 30; i++) {
      lines
          .moveTo(10, 5 + 2.37 * i)
          .lineTo(10 + 80 * Math.cos(0.2), 5 + 2.37 * i + 80 * Math.sin(0.2));
    }
    for (Cap cap : List.of(Cap.SQUARE, Cap.ROUND)) {
      Stroke dashed = Stroke.of(width).withCap(cap).withDash(Dash.of(0.2, 0.6));
      double caps = width * width * (cap == Cap.SQUARE ? 1 : Math.PI / 4);
      double ink = 30 * 100 * (0.2 * width + caps);
      assertThat(area(render(mode, canvas -> canvas.stroke(lines.build(), dashed, BLACK))))
          .isCloseTo(ink, within(0.2 * ink));
    }
  }

  @ParameterizedTest
  @MethodSource("modes")
  void aHairlineIsOnePixelWideThroughoutAPerspective(Antialias mode) {
    for (double y : new double[] {5, 40, 150}) {
      Pixels pixels =
          render(
              mode,
              canvas -> {
                canvas.transform(TILT);
                canvas.stroke(
                    VectorPath.parse("M-900 %s H900 M0 900 h1".formatted(y)),
                    Stroke.HAIRLINE,
                    BLACK);
              });
      assertThat(area(pixels)).as("at %s", y).isCloseTo(SIZE, within(1.0));
    }
  }

  @Test
  void aCurvedHairlineInPerspectiveFollowsTheImageOfItsPath() {
    VectorPath path = VectorPath.parse("M10 10 C150 0 -40 160 90 120 A30 20 0 0 0 40 30 L60 -400");
    var image = new Path2D.Double();
    var measure = PathMeasure.of(path);
    for (double along = 0; along < measure.length(); along += 0.05) {
      Vector3d p = TILT.transform(new Vector3d(measure.at(along).x(), measure.at(along).y(), 1));
      if (along == 0) {
        image.moveTo(p.x / p.z, p.y / p.z);
      } else if (p.z > 0.5) {
        image.lineTo(p.x / p.z, p.y / p.z);
      }
    }
    Stroke pen = Stroke.HAIRLINE.withWidth(2).withJoin(Join.ROUND);
    Mode.ANALYTIC.assertCovers(
        SIZE,
        Java2d.coverage(SIZE, Java2d.stroke(pen).createStrokedShape(image)),
        canvas -> {
          canvas.transform(TILT);
          canvas.stroke(path, pen, BLACK);
        });
  }

  @ParameterizedTest
  @MethodSource("modes")
  void dashesOfNoLengthHideNothingThatFollows(Antialias mode) {
    Picture picture =
        Picture.record(
            canvas -> {
              canvas.stroke(
                  VectorPath.line(5, 5, 95, 9), Stroke.of(4).withDash(Dash.of(0, 20)), BLACK);
              canvas.stroke(VectorPath.ellipse(50, 50, 30, 20), Stroke.of(6), BLACK);
            });
    for (int frame = 0; frame < 4; frame++) {
      assertColor(render(mode, canvas -> canvas.draw(picture)), 80, 50, 0xFF000000, 0);
    }
  }

  private static Pixels render(Antialias mode, Consumer<Canvas> drawing) {
    return Gpu.render(SIZE, SIZE, mode, drawing);
  }
}
