import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import dev.frisket.text.Font;

/** Draws so many small frames, each with some of the things that end one of llvmpipe's scenes. */
final class SmallFrames {
  private static final int SIZE = 48;
  private static final Paint BLUE = Paint.color(0xC0336699);
  private static final VectorPath ARROW = VectorPath.parse("M2 2 L46 9 L24 20 L40 45 L7 39 Z");
  private static final Font FONT = Font.of("sans-serif", 12);

  private SmallFrames() {}

  public static void main(String[] args) {
    try (var context = GlContext.headless();
        var renderer = Renderer.create()) {
      Surface smooth = renderer.newSurface(SIZE, SIZE);
      for (int i = 0; i < Integer.parseInt(args[0]); i++) {
        int frame = i;
        Surface surface = i % 4 == 0 ? renderer.newSurface(SIZE, SIZE, Antialias.msaa(4)) : smooth;
        surface.clear(0xFFFFFFFF);
        surface.draw(canvas -> draw(canvas, frame));
        if (i % 3 == 0) {
          surface.readPixels();
        }
        if (surface != smooth) {
          surface.close();
        }
      }
      System.out.println(args[0] + " frames on " + context.driver());
    }
  }

  private static void draw(Canvas canvas, int frame) {
    canvas.rotate(frame % 11 / 50.0);
    canvas.fill(ARROW, BLUE);
    switch (frame % 7) {
      case 0 -> canvas.saveLayer(Layer.isolated().withOpacity(0.5));
      case 1 -> canvas.saveLayer(Layer.isolated().withFilter(Filter.blur(2)));
      case 2 -> canvas.saveLayer(Layer.isolated().withBlendMode(BlendMode.DIFFERENCE));
      case 3 -> canvas.clip(ARROW);
      case 4 -> canvas.fillText("No. " + frame, 2, 20, FONT, BLUE);
      case 5 ->
          canvas.draw(Pixels.of(32, 32, new int[32 * 32]), new Rect(0, 0, 8, 8), Sampling.MIPMAP);
      default -> canvas.translate(3, 3);
    }
    canvas.fill(VectorPath.circle(20, 20, 15), BLUE);
    canvas.fill(ARROW, BLUE);
  }
}
