import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Renderer;
import dev.frisket.text.Align;
import dev.frisket.text.Baseline;
import dev.frisket.text.Font;
import dev.frisket.text.Text;
import java.io.IOException;
import java.nio.file.Path;

/** A line chart with text and dashes. The argument is the PNG file to write. */
public final class Chart {
  private static final Font LABEL = Font.of("sans-serif", 12);
  private static final Paint INK = Paint.color(0xFF39404E);
  private static final Stroke LINE = Stroke.of(2.5).withJoin(Join.ROUND).withCap(Cap.ROUND);

  private Chart() {}

  public static void main(String[] args) throws IOException {
    try (var context = GlContext.headless();
        var renderer = Renderer.create();
        var surface = renderer.newSurface(480, 320)) {
      surface.clear(0xFFFFFFFF);
      surface.draw(Chart::draw);
      surface.readPixels().writePng(Path.of(args[0]));
    }
  }

  private static void draw(Canvas canvas) {
    canvas.fillText("Hours of daylight", 20, 32, LABEL.withSize(18).withWeight(700), INK);
    drawAxes(canvas);

    VectorPath north = daylight(60).build();
    VectorPath area = daylight(60).lineTo(x(365), y(0)).lineTo(x(0), y(0)).build();
    canvas.fill(area, Paint.linear(0, y(20), 0, y(0), Gradient.of(0x602F6FDE, 0x002F6FDE)));

    Paint blue = Paint.color(0xFF2F6FDE);
    Paint orange = Paint.color(0xFFD9601A);
    canvas.stroke(north, LINE, blue);
    canvas.stroke(daylight(-35).build(), LINE.withDash(Dash.of(7, 7)), orange);
    canvas.fillText("Oslo", x(218), y(17.5), LABEL.withWeight(700), blue);
    canvas.fillText("Adelaide", x(148), y(8), LABEL.withWeight(700), orange);
  }

  private static void drawAxes(Canvas canvas) {
    Stroke dotted = Stroke.of(1).withDash(Dash.of(2, 4));
    for (int hours = 0; hours <= 20; hours += 5) {
      VectorPath rule = VectorPath.line(x(0), y(hours), x(365), y(hours));
      canvas.stroke(rule, hours == 0 ? Stroke.of(1) : dotted, INK.faded(0.5));
      Text label = Text.of("" + hours, LABEL).withAlign(Align.RIGHT).withBaseline(Baseline.MIDDLE);
      canvas.fillText(label, x(0) - 8, y(hours), INK);
    }
    String[] months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
    for (int i = 0; i < months.length; i++) {
      Text label = Text.of(months[i], LABEL).withAlign(Align.CENTER);
      canvas.fillText(label, x((i + 0.5) * 365 / 12), y(0) + 20, INK);
    }
  }

  /** Follows the sunrise equation through a year. */
  private static PathBuilder daylight(double latitude) {
    PathBuilder curve = VectorPath.builder();
    for (int day = 0; day <= 365; day += 5) {
      double sun = Math.toRadians(-23.44) * Math.cos(2 * Math.PI * (day + 10) / 365);
      double hours = 24 / Math.PI * Math.acos(-Math.tan(Math.toRadians(latitude)) * Math.tan(sun));
      if (day == 0) {
        curve.moveTo(x(day), y(hours));
      } else {
        curve.lineTo(x(day), y(hours));
      }
    }
    return curve;
  }

  private static double x(double day) {
    return 46 + day * 414 / 365;
  }

  /** A rule one pixel wide is sharp when it runs through the pixels' centres. */
  private static double y(double hours) {
    return 280.5 - hours * 11;
  }
}
