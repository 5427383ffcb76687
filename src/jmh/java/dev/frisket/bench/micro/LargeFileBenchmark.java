package dev.frisket.bench.micro;

import dev.frisket.bench.scene.TextPage;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import dev.frisket.text.Fonts;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Four jobs in which each of many parts might look at all the others, at one size and at ten times
 * that. The larger should take at most fifteen times as long.
 */
@Warmup(iterations = 5, time = 1)
// A heap that grows while it is timed would add the cost of its new pages to the larger size alone.
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1536m", "-Xmx1536m", "-XX:+AlwaysPreTouch"})
public class LargeFileBenchmark extends Quick {
  @Param({"offset-paths", "text-paths", "class-sets", "slanted-stripes"})
  public String job;

  @Param({"1000", "10000"})
  public int parts;

  private final SvgOptions options =
      SvgOptions.defaults().withFonts(Fonts.none().withData(TextPage.fontFile()));
  private Supplier<Object> work;

  @Setup
  public void prepare() {
    work =
        switch (job) {
          case "offset-paths" -> loading(offsetPaths());
          case "text-paths" -> loading(textPaths());
          case "class-sets" -> loading(classSets());
          default -> hatching();
        };
  }

  @Benchmark
  public Object run() {
    return work.get();
  }

  /** Dots that travel along one route, which has a curve for each. */
  private String offsetPaths() {
    return "<style>@keyframes go { to { offset-distance: 100% } }"
        + " rect { offset-path: url(#route); animation: go 9s infinite }</style>"
        + route(parts)
        + each(
            parts,
            i -> "<rect width='4' height='4' style='animation-delay: -%dms'/>".formatted(17 * i));
  }

  /** Labels along one route, which has four curves for each. */
  private String textPaths() {
    String label = "<text><textPath href='#route' startOffset='%s%%'>42</textPath></text>";
    return route(4 * parts) + each(parts, i -> label.formatted(100.0 * i / parts));
  }

  /** Dots that are given a class one after another. */
  private String classSets() {
    String dot =
        "<circle cx='%d' cy='%d' r='2'><set attributeName='class' to='lit' begin='%dms'/></circle>";
    return "<style>.lit { fill: gold }</style>"
        + each(parts, i -> dot.formatted(i % 500, i / 20, 10 * i));
  }

  private Supplier<Object> hatching() {
    PathBuilder upright = VectorPath.builder();
    for (int i = 0; i < parts; i++) {
      upright.add(VectorPath.rect(new Rect(-500 + 1000.0 * i / parts, -500, 500.0 / parts, 1000)));
    }
    VectorPath stripes = upright.build().transformed(new Matrix3x2d().rotate(Math.PI / 4));
    VectorPath disc = VectorPath.circle(0, 0, 450);
    return () -> stripes.intersection(disc);
  }

  private Supplier<Object> loading(String content) {
    String markup = "<svg width='500' height='500'>" + content + "</svg>";
    return () -> Svg.parse(markup, options);
  }

  private static String route(int curves) {
    String data =
        each(
            curves,
            i -> "Q%d %d %d %d".formatted(i * 37 % 500, i * 19 % 500, i * 23 % 500, i * 41 % 500));
    return "<path id='route' fill='none' d='M0 0" + data + "'/>";
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }
}
