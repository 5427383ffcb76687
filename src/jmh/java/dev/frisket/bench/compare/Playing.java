package dev.frisket.bench.compare;

import dev.frisket.bench.contender.Contender;
import dev.frisket.bench.contender.SkiaFlipbook;
import dev.frisket.bench.contender.SvgContender;
import dev.frisket.bench.scene.AnimatedIcons;
import dev.frisket.bench.scene.Scenes;
import dev.frisket.bench.scene.View;
import dev.frisket.geom.Rect;
import dev.frisket.svg.Svg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** {@code bench changes} and {@code bench icons}: what it costs when a document changes. */
public final class Playing {
  private static final int SKIA_FRAMES = 60;
  private static final String MARKER =
      """
      <circle r="1%" fill="crimson" stroke="white">
      <animateMotion path="M60 60C500 0 0 500 400 400" dur="9s" repeatCount="indefinite"/></circle>
      """;

  private Playing() {}

  /** Times a drawing's still frame, one with a moving marker, and one with an element restyled. */
  public static void changes(List<String> args) throws IOException {
    if (args.size() != 1) {
      throw new IllegalArgumentException("name one SVG file, whose elements have ids");
    }
    String markup = Files.readString(Path.of(args.get(0)));
    Svg still = Svg.parse(markup);
    Svg marked =
        Svg.parse(new StringBuilder(markup).insert(markup.lastIndexOf("</"), MARKER).toString());
    List<String> ids = still.ids();
    if (ids.isEmpty()) {
      throw new IllegalArgumentException(args.get(0) + " has no element with an id to restyle");
    }
    IntFunction<String> region = frame -> ids.get(Math.floorMod(frame * 7919, ids.size()));
    race(
        List.of("still", "one marker moves", "one element restyled"),
        List.of(
            playing(frame -> still),
            playing(frame -> marked.at(Math.abs(frame) / 60.0)),
            playing(frame -> still.withStyle(region.apply(frame), "fill: gold; stroke: black"))));
  }

  /** Times 200 icons, animation included, beside Skia drawing their finished paths. */
  public static void icons(List<String> args) {
    AnimatedIcons icons =
        args.isEmpty()
            ? AnimatedIcons.generated()
            : new AnimatedIcons(args.stream().map(Path::of).map(Svg::load).toList());
    race(
        List.of("skia-gl, finished paths", "frisket, animating"),
        List.of(
            new SkiaFlipbook(IntStream.range(0, SKIA_FRAMES).mapToObj(icons::finished).toList()),
            new SvgContender(Scenes.SIZE, icons::draw)));
  }

  private static Contender playing(IntFunction<Svg> frames) {
    var box = new Rect(0, 0, Scenes.SIZE, Scenes.SIZE);
    return new SvgContender(Scenes.SIZE, (canvas, frame) -> frames.apply(frame).draw(canvas, box));
  }

  private static void race(List<String> names, List<Contender> contenders) {
    try {
      List<Lane> lanes =
          contenders.stream()
              .map(contender -> new Lane(contender, frame -> new View(1, 0, 0, 0, frame)))
              .toList();
      Heat.run(lanes);
      for (int i = 0; i < lanes.size(); i++) {
        double ms = lanes.get(i).medianMs();
        System.out.printf(
            Locale.ROOT, "%-24s %8.2f ms %6.2fx%n", names.get(i), ms, ms / lanes.get(0).medianMs());
      }
    } finally {
      contenders.forEach(Contender::close);
    }
  }
}
