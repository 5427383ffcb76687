package dev.frisket.bench.scene;

import dev.frisket.bench.files.SvgFiles;
import dev.frisket.bench.scene.Scene.Widget;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.svg.Svg;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/** The generated scenes, which are the same on every machine, and scenes from SVG files. */
public final class Scenes {
  /** The width of every scene. */
  public static final int SIZE = 1024;

  /** The names of the generated scenes. */
  public static final List<String> GENERATED =
      List.of("map", "plot", "dashes", "text", "widgets", "contours", "graph", "sprites");

  /** The names of the generated scenes that have effects. */
  public static final List<String> WITH_EFFECTS = List.of("dashboard", "cards");

  static final int[] PALETTE = {
    0xFF4E79A7, 0xFFF28E2B, 0xFFE15759, 0xFF76B7B2, 0xFF59A14F, 0xFFEDC948, 0xFFB07AA1
  };

  private Scenes() {}

  /** Returns the name of a generated scene, or else those of the SVG files under a path. */
  public static List<String> namesIn(String argument) throws IOException {
    return GENERATED.contains(argument) || WITH_EFFECTS.contains(argument)
        ? List.of(argument)
        : SvgFiles.under(Path.of(argument)).stream().map(Path::toString).toList();
  }

  /** Returns a generated scene, or else the SVG file of that name. */
  public static Scene named(String name) {
    return switch (name) {
      case "map" -> map(30_000);
      case "plot" -> plot(100_000);
      case "dashes" -> generated(name, Scenes::dashes);
      case "text" -> generated(name, TextPage::draw);
      case "widgets" -> widgets();
      case "contours" -> generated(name, ContourMap::draw);
      case "graph" -> graph(5_000);
      case "sprites" ->
          new Scene(
              name,
              SIZE,
              SIZE,
              List.of(),
              List.of(),
              Sprites.generated(5_000),
              Set.of(),
              FullScene.of(Picture.record(canvas -> {})));
      case "dashboard" -> Levelling.level(name, SIZE, SIZE, Dashboard.full());
      case "cards" -> Levelling.level(name, SIZE, SIZE, Dashboard.cards());
      default -> fromFile(Path.of(name));
    };
  }

  /** Returns a town of so many paths, each of the same size whatever their number. */
  public static Scene map(int paths) {
    return generated(
        "map",
        canvas -> {
          var random = new Random(1);
          for (int i = 0; i < paths / 50; i++) {
            canvas.fill(
                blob(random, 12 + random.nextDouble(40)),
                Paint.color(i % 3 == 0 ? 0xFFAAD3DF : 0xFFCDEBB0));
          }
          for (int i = paths / 50; i < paths * 2 / 3; i++) {
            canvas.fill(building(random), Paint.color(0xFFD9D0C9 - 0x080808 * random.nextInt(4)));
          }
          for (int i = paths * 2 / 3; i < paths; i++) {
            boolean main = i >= paths - paths / 100;
            Stroke stroke = Stroke.of(main ? 2.5 : 0.8).withJoin(Join.ROUND).withCap(Cap.ROUND);
            canvas.stroke(
                road(random, main ? 14 : 4), stroke, Paint.color(main ? 0xFFE892A2 : 0xFF999999));
          }
        });
  }

  /** Returns one stroke through so many points of a noisy signal. */
  public static Scene plot(int points) {
    var random = new Random(2);
    PathBuilder line = VectorPath.builder().moveTo(12, SIZE / 2.0);
    double noise = 0;
    for (int i = 1; i < points; i++) {
      double t = (double) i / points;
      noise = 0.995 * noise + 3 * random.nextGaussian();
      line.lineTo(
          12 + 1000 * t, SIZE / 2.0 + 260 * Math.sin(11 * t) + 70 * Math.sin(83 * t) + noise);
    }
    Stroke stroke = Stroke.of(1.5).withJoin(Join.BEVEL);
    return generated(
        "plot", canvas -> canvas.stroke(line.build(), stroke, Paint.color(PALETTE[0])));
  }

  /** Returns one thin stroke of so many lines between random points, as a network's edges are. */
  public static Scene graph(int lines) {
    var random = new Random(4);
    PathBuilder edges = VectorPath.builder();
    for (int i = 0; i < lines; i++) {
      double[] p = random.doubles(4, 0, SIZE).toArray();
      edges.moveTo(p[0], p[1]).lineTo(p[2], p[3]);
    }
    return generated(
        "graph", canvas -> canvas.stroke(edges.build(), Stroke.of(0.1), Paint.color(0xFF000000)));
  }

  private static void dashes(Canvas canvas) {
    var random = new Random(3);
    for (int i = 0; i < 200; i++) {
      double[] p = random.doubles(8, 0, SIZE).toArray();
      double width = 1 + random.nextInt(4);
      canvas.stroke(
          VectorPath.builder()
              .moveTo(p[0], p[1])
              .cubicTo(p[2], p[3], p[4], p[5], p[6], p[7])
              .build(),
          Stroke.of(width).withCap(Cap.values()[i % 3]).withDash(Dash.of(4 * width, 3 * width)),
          Paint.color(PALETTE[i % PALETTE.length]));
    }
  }

  /** Five hundred cards, each with a border, a knob and a bar that changes in every frame. */
  private static Scene widgets() {

    var widgets = new ArrayList<Widget>();
    for (int i = 0; i < 500; i++) {
      int row = i / 16;
      float x = 4 + i % 16 * 63.7f;
      float y = 4 + row * 31.8f;
      int accent = PALETTE[i % PALETTE.length];
      widgets.add(new Widget(x, y, 58, 0, 26, 6, 0, 0xFFF0F2F5));
      widgets.add(new Widget(x, y, 58, 0, 26, 6, 1, 0xFF8A94A3));
      widgets.add(new Widget(x + 5, y + 6, 14, 0, 14, 7, 0, accent));
      widgets.add(new Widget(x + 23, y + 10, 18, 12, 6, 3, 0, accent & 0xA0FFFFFF));
    }
    var still = new View(1, 0, 0, 0, 0);
    Picture picture = Picture.record(canvas -> widgets.forEach(w -> w.draw(still, canvas)));
    return new Scene(
        "widgets", SIZE, SIZE, List.of(), widgets, Sprites.NONE, Set.of(), FullScene.of(picture));
  }

  private static Scene fromFile(Path file) {
    Svg svg = Svg.load(file);
    int height = (int) Math.ceil(SIZE * svg.height() / svg.width());
    Rect box = new Rect(0, 0, SIZE, SIZE * svg.height() / svg.width());
    String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    return Levelling.level(
        name, SIZE, height, FullScene.of(Picture.record(canvas -> svg.draw(canvas, box))));
  }

  private static Scene generated(String name, Consumer<Canvas> drawing) {
    return Levelling.level(name, SIZE, SIZE, FullScene.of(Picture.record(drawing)));
  }

  private static VectorPath blob(Random random, double radius) {
    double x = random.nextDouble(SIZE);
    double y = random.nextDouble(SIZE);
    PathBuilder path = VectorPath.builder().moveTo(x + radius, y);
    for (int i = 1; i < 24; i++) {
      double reach = radius * (0.7 + random.nextDouble(0.3));
      path.lineTo(x + reach * Math.cos(i * Math.PI / 12), y + reach * Math.sin(i * Math.PI / 12));
    }
    return path.close().build();
  }

  /** An L-shaped footprint at any angle. */
  private static VectorPath building(Random random) {
    double[][] corners = {{2, 0}, {2, 1}, {1, 1}, {1, 1.7}, {0, 1.7}};
    double x = random.nextDouble(SIZE);
    double y = random.nextDouble(SIZE);
    double angle = random.nextDouble(Math.PI);
    double size = 1.2 + random.nextDouble(2);
    double cos = size * Math.cos(angle);
    double sin = size * Math.sin(angle);
    PathBuilder path = VectorPath.builder().moveTo(x, y);
    for (double[] corner : corners) {
      path.lineTo(x + corner[0] * cos - corner[1] * sin, y + corner[0] * sin + corner[1] * cos);
    }
    return path.close().build();
  }

  private static VectorPath road(Random random, double step) {
    double x = random.nextDouble(SIZE);
    double y = random.nextDouble(SIZE);
    double heading = random.nextDouble(2 * Math.PI);
    PathBuilder path = VectorPath.builder().moveTo(x, y);
    for (int i = 3 + random.nextInt(6); i > 0; i--) {
      heading += 0.3 * random.nextGaussian();
      x += step * Math.cos(heading);
      y += step * Math.sin(heading);
      path.lineTo(x, y);
    }
    return path.build();
  }
}
