package dev.frisket.geom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.frisket.geom.outline.PathParser;
import dev.frisket.testing.RandomPaths;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PathDataTest {
  @Test
  void parseReadsExactlyWhatToStringWrites() {
    var paths = new RandomPaths(new Random(1), 100);
    for (int i = 0; i < 50; i++) {
      VectorPath path = i == 0 ? VectorPath.circle(1, 2, 3) : paths.curves();
      assertThat(VectorPath.parse(path.toString()).withFillRule(path.fillRule())).isEqualTo(path);
    }
  }

  @Test
  void aCircleIsExportedAsArcs() {
    assertThat(VectorPath.circle(0, 0, 5).toPathData())
        .isEqualTo("M5 0 A5 5 0 0 1 0 5 A5 5 0 0 1 -5 0 A5 5 0 0 1 0 -5 A5 5 0 0 1 5 0 Z");
  }

  @Test
  void exportedDataIsPlainSvgAndFollowsThePath() {
    var paths = new RandomPaths(new Random(2), 100);
    for (int i = 0; i < 50; i++) {
      VectorPath path = paths.curves();
      PathBuilder svg = VectorPath.builder();
      PathParser.parse(path.toPathData(), svg);
      var original = PathMeasure.of(path);
      var exported = PathMeasure.of(svg.build());
      for (double distance = 1; distance < original.length(); distance += 17) {
        PathMeasure.Position a = original.at(distance);
        PathMeasure.Position b = exported.at(distance);
        assertThat(Math.hypot(a.x() - b.x(), a.y() - b.y())).as("%s", path).isLessThan(1e-3);
      }
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PathParser.parse("M0 0 K1 0 1 1 .5", VectorPath.builder()));
  }
}
