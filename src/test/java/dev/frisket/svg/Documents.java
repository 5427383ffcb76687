package dev.frisket.svg;

import dev.frisket.canvas.Pixels;
import dev.frisket.testing.Gpu;
import java.util.List;

/** Small documents of 100 by 100 pixels, and their pictures. */
final class Documents {
  static final int CLEAR = 0;
  static final int BLACK = 0xFF000000;
  static final int RED = 0xFFFF0000;
  static final int LIME = 0xFF00FF00;
  static final int BLUE = 0xFF0000FF;

  private Documents() {}

  static String markup(String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'>" + content + "</svg>";
  }

  static Svg svg(String content) {
    return Svg.parse(markup(content));
  }

  static Pixels draw(String content) {
    return draw(svg(content));
  }

  static Pixels draw(Svg svg) {
    return Gpu.render(100, 100, svg::draw);
  }

  /** Returns the colours at pairs of coordinates, with all fully transparent ones alike. */
  static List<Integer> at(Pixels pixels, int... points) {
    Integer[] colors = new Integer[points.length / 2];
    for (int i = 0; i < colors.length; i++) {
      int color = pixels.color(points[2 * i], points[2 * i + 1]);
      colors[i] = color >>> 24 == 0 ? CLEAR : color;
    }
    return List.of(colors);
  }

  static List<String> warnings(Svg svg) {
    return svg.warnings().stream().map(each -> each.line() + ": " + each.message()).toList();
  }
}
