import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;

/** Fills, a stroke, a gradient, a clip and a blur. The argument is the PNG file to write. */
public final class FirstDrawing {
  private FirstDrawing() {}

  public static void main(String[] args) throws IOException {
    try (var context = GlContext.headless();
        var renderer = Renderer.create();
        var surface = renderer.newSurface(480, 320)) {
      surface.draw(FirstDrawing::draw);
      surface.readPixels().writePng(Path.of(args[0]));
    }
  }

  private static void draw(Canvas canvas) {
    VectorPath card = VectorPath.roundRect(10, 10, 460, 300, 28);
    canvas.clip(card);
    canvas.fill(card, Paint.linear(0, 10, 0, 240, Gradient.of(0xFF27305C, 0xFFC8587A, 0xFFFFC27A)));

    canvas.saveLayer(Layer.filtered(Filter.dropShadow(0, 0, 18, 0xFFFFE9B0)));
    canvas.fill(VectorPath.circle(310, 180, 52), Paint.color(0xFFFFF3D6));
    canvas.restore();

    VectorPath far = VectorPath.parse("M0 230 Q110 130 240 215 T480 200 V320 H0 Z");
    VectorPath near = VectorPath.parse("M0 265 Q140 300 270 255 T480 250 V320 H0 Z");
    canvas.fill(far, Paint.color(0xFF5A3D72));
    canvas.fill(near, Paint.color(0xFF232548));

    VectorPath birds =
        VectorPath.parse("M100 90 q14-14 26 2 q12-16 26-2 m14 26 q9-9 17 1 q8-10 17-1");
    canvas.stroke(birds, Stroke.of(3).withCap(Cap.ROUND), Paint.color(0xFFFFF3D6));
  }
}
