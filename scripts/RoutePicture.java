import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Renderer;
import dev.frisket.tess.Coarsener;
import dev.frisket.tess.Coverage;
import dev.frisket.tess.FixedPolygon;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Tessellator;
import dev.frisket.tess.TileRasterizer;
import dev.frisket.text.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.joml.Matrix3d;

/**
 * Draws the architecture page's picture from the tessellator's real output: {@code java -cp
 * target/frisket-all.jar scripts/RoutePicture.java docs/images/route.png}.
 */
final class RoutePicture {
  private static final int SIDE = 72;
  private static final int ZOOM = 4;
  private static final int STEP = SIDE * ZOOM + 16;
  private static final int TILE = Coverage.TILE;
  private static final Paint INK = Paint.color(0xFFD9480F);
  private static final Paint MARK = Paint.color(0xFF1E64FF);
  private static final VectorPath PATH =
      VectorPath.parse(
          "M35 17 C45 -4 78 8 66 35 C61 47 47 57 37 68 C25 57 8 47 5 31 C1 8 28 0 35 17 Z");

  private final Polygon coarse = new Polygon();
  private final Mesh triangles = new Mesh();
  private final Coverage coverage = new Coverage();

  private RoutePicture() {
    Polygon outline = new Tessellator().outline(PATH, null, 1.0 / 12, Box.unbounded());
    triangles.addFill(Coarsener.coarsen(outline, coarse));
    var pixels = new FixedPolygon().set(outline, new Matrix3d());
    new TileRasterizer(() -> {}).rasterize(pixels, FillRule.NON_ZERO, false, coverage);
  }

  public static void main(String[] args) throws IOException {
    try (var context = GlContext.headless();
        var renderer = Renderer.create();
        var surface = renderer.newSurface(3 * STEP + 16, STEP + 40)) {
      var route = new RoutePicture();
      surface.clear(0xFFFFFFFF);
      surface.draw(
          canvas -> {
            panel(canvas, 0, "1. Stencil: triangles count windings", route::stencil);
            panel(canvas, 1, "2. Edges: tiles paint, and clear the stencil", route::edges);
            panel(canvas, 2, "3. Cover: paint where it is still set", route::cover);
          });
      surface.readPixels().writePng(Path.of(args[0]));
    }
  }

  private static void panel(Canvas canvas, int place, String title, Consumer<Canvas> content) {
    canvas.save();
    canvas.translate(16 + place * STEP, 40);
    canvas.fillText(title, 0, -14, Font.of("sans-serif", 13), Paint.color(0xFF22262B));
    canvas.scale(ZOOM);
    canvas.fill(VectorPath.rect(0, 0, SIDE, SIDE), Paint.color(0xFFF4F5F7));
    content.accept(canvas);
    canvas.restore();
  }

  private void stencil(Canvas canvas) {
    canvas.fill(coarse.toPath(), MARK.faded(0.25));
    for (int i = 0; i < triangles.indexCount(); i++) {
      int from = triangles.index(i);
      int to = triangles.index(i - i % 3 + (i + 1) % 3);
      canvas.stroke(
          VectorPath.line(triangles.x(from), triangles.y(from), triangles.x(to), triangles.y(to)),
          Stroke.HAIRLINE,
          MARK);
    }
  }

  private void edges(Canvas canvas) {
    inside(canvas, MARK.faded(0.25));
    tiles(canvas);
    for (int tile = 0; tile < coverage.tileCount(); tile++) {
      var box =
          VectorPath.rect(coverage.column(tile) * TILE, coverage.row(tile) * TILE, TILE, TILE);
      canvas.stroke(box, Stroke.HAIRLINE, Paint.color(0x80000000));
    }
  }

  private void cover(Canvas canvas) {
    var spans = inside(canvas, INK);
    tiles(canvas);
    canvas.stroke(VectorPath.rect(spans.bounds()), Stroke.of(0.5), Paint.color(0xFF00803C));
  }

  private VectorPath inside(Canvas canvas, Paint paint) {
    var spans = VectorPath.builder();
    for (int span = 0; span < coverage.spanCount(); span++) {
      int width = (coverage.spanEnd(span) - coverage.spanStart(span)) * TILE;
      spans.add(
          VectorPath.rect(
              coverage.spanStart(span) * TILE, coverage.spanRow(span) * TILE, width, TILE));
    }
    canvas.fill(spans.build(), paint);
    return spans.build();
  }

  private void tiles(Canvas canvas) {
    for (int tile = 0; tile < coverage.tileCount(); tile++) {
      for (int pixel = 0; pixel < TILE * TILE; pixel++) {
        int x = pixel % TILE;
        int y = pixel / TILE;
        long half = x < 2 ? coverage.leftHalf(tile) : coverage.rightHalf(tile);
        canvas.fill(
            VectorPath.rect(coverage.column(tile) * TILE + x, coverage.row(tile) * TILE + y, 1, 1),
            INK.faded((half >>> (16 * y + 8 * (x % 2)) & 255) / 255.0));
      }
    }
  }
}
