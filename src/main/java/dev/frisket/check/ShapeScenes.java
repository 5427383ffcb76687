package dev.frisket.check;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.Antialias;
import dev.frisket.render.Inspection;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;

/** Scenes that between them take every route of a fill, a stroke, a glyph and a clip. */
final class ShapeScenes {
  static final Matrix3dc PERSPECTIVE = new Matrix3d(1.1, 0.1, 0.002, -0.05, 1.05, 0.001, 8, 2, 1);

  private static final double[] STAR = {
    63.3, 2.4, 103.8, 124.2, 1.7, 47.6, 126.1, 51.3, 22.5, 121.9
  };

  /** A letter A whose em is {@link #GLYPH_SIZE} pixels, with its baseline at 0. */
  private static final double[] GLYPH = {
    0, 0, 6.1, -14.2, 8.3, -14.2, 14, 0, 10.9, 0, 7.2, -9.6, 3.2, 0
  };

  private static final double GLYPH_SIZE = 20;

  private ShapeScenes() {}

  static List<Scene> all() {
    Figure star = Figure.polygon(FillRule.NON_ZERO, STAR);
    Sheet fills = new Sheet().fill(Figure.SLAB, Swatch.BLUE).fill(star, Swatch.AMBER);
    return List.of(
        fills.named("concave fills").onlyWith(Antialias.ANALYTIC, Scene.MSAA, Antialias.NONE),
        // No driver has so many samples.
        fills.named("supersampling").onlyWith(Antialias.msaa(64)),
        new Sheet()
            .fill(Figure.polygon(FillRule.EVEN_ODD, STAR), Swatch.BLUE)
            .named("even-odd fill"),
        new Sheet().fill(Figure.DIAMOND, Swatch.AMBER).named("convex fill"),
        woundPastTheStencil().named("winding past 255"),
        new Sheet()
            .fill(
                Figure.polygon(FillRule.NON_ZERO, -9000, -2950, 70.3, 51.2, 9000, -3700, 300, 9000),
                Swatch.BLUE)
            .named("huge fill"),
        new Sheet()
            .command(canvas -> canvas.transform(PERSPECTIVE))
            .fill(Figure.SLAB.under(PERSPECTIVE), Swatch.RAMP.under(PERSPECTIVE))
            .named("perspective"),
        new Sheet()
            .stroke(Figure.stroked(7, STAR), 7, Swatch.AMBER)
            .stroke(Figure.stroked(1.5, STAR), 1.5, Swatch.BLUE)
            .named("strokes"),
        roundRects().named("rounded rectangles"),
        glyphs().named("small glyphs"),
        manyShapes().named("many small shapes"),
        retained().named("retained picture"),
        clipped(Figure.roundRect(new Rect(20, 24, 72, 60), 0)).named("clip to whole pixels"),
        clipped(Figure.roundRect(new Rect(20.3, 24.7, 72.4, 60.1), 0)).named("clip through pixels"),
        clipped(star).named("clip to a path"),
        new Sheet()
            .fill(Figure.SLAB, Swatch.BLUE)
            .clip(
                star,
                inside ->
                    inside.blend(
                        Figure.DIAMOND,
                        Swatch.AMBER,
                        BlendMode.MULTIPLY,
                        (s, b) -> s.blended(b, (x, y) -> x * y)))
            .named("blending in a clip"),
        stencilInspection(star));
  }

  /** An eight-bit stencil would count 256 windings as none. */
  private static Sheet woundPastTheStencil() {
    double[] corners = {3.2, 5.5, 122.4, 2.1, 125.7, 121.3, 6.6, 126.4};
    double[] repeated = new double[256 * corners.length];
    Arrays.setAll(repeated, i -> corners[i % corners.length]);
    return new Sheet()
        .fill(
            new Figure(Figure.outline(repeated), Figure.insideOf(FillRule.NON_ZERO, corners)),
            Swatch.BLUE);
  }

  private static Sheet roundRects() {
    return new Sheet()
        .fill(Figure.roundRect(new Rect(6.3, 8.6, 50, 40), 12), Swatch.BLUE)
        .fill(Figure.roundRect(new Rect(70.5, 20.2, 44, 44), 22), Swatch.RAMP)
        .stroke(Figure.border(new Rect(30.7, 72.4, 56, 44), 10, 3), 3, Swatch.AMBER);
  }

  /** The glyph is an outline of our own, so the check needs no font. */
  private static Sheet glyphs() {
    VectorPath inEms = Figure.outline(GLYPH).transformed(new Matrix3x2d().scale(1 / GLYPH_SIZE));
    Figure.Inside glyph = Figure.insideOf(FillRule.NON_ZERO, GLYPH);
    var sheet = new Sheet();
    for (int i = 0; i < 4; i++) {
      double left = 3.1 + 35.3 * i;
      double baseline = 16.2 + 36.4 * i;
      Swatch swatch = i % 2 == 0 ? Swatch.BLUE : Swatch.RAMP;
      var placement = new Matrix3x2d().translate(left, baseline).scale(GLYPH_SIZE);
      Paint inPlace = swatch.paint().transformed(placement.invert(new Matrix3x2d()));
      sheet
          .command(canvas -> ((Recorder) canvas).fillGlyph(inEms, placement, (PaintImpl) inPlace))
          .expect(
              new Figure(inEms, (x, y) -> glyph.contains(x - left, y - baseline)), swatch.colors());
    }
    return sheet;
  }

  /** One path in many places and colours, which share their draw calls. */
  private static Sheet manyShapes() {
    double[] corners = {1.2, 1.4, 8.1, 4.9, 14.6, 2.2, 9.3, 14.7};
    VectorPath dart = Figure.outline(corners);
    Figure.Inside inDart = Figure.insideOf(FillRule.NON_ZERO, corners);
    int cell = 16;
    IntBinaryOperator color =
        (column, row) -> 0xFF000080 | ((32 * column) << 16) | ((32 * row) << 8);
    var sheet = new Sheet();
    for (int i = 0; i < 64; i++) {
      int column = i % 8;
      int row = i / 8;
      sheet.command(
          canvas -> {
            canvas.save();
            canvas.translate(cell * column, cell * row);
            canvas.fill(dart, Paint.color(color.applyAsInt(column, row)));
            canvas.restore();
          });
    }
    return sheet.expect(
        new Figure(dart, (x, y) -> inDart.contains(x % cell, y % cell)),
        (x, y) -> Rgba.of(color.applyAsInt((int) x / cell, (int) y / cell)));
  }

  /** A picture is retained only if it is large, so this one reaches past the surface. */
  private static Sheet retained() {
    return manyShapes()
        .fill(Figure.roundRect(new Rect(70.5, 20.2, 44, 44), 22), Swatch.RAMP)
        .stroke(Figure.border(new Rect(30.7, 72.4, 56, 44), 10, 3), 3, Swatch.AMBER)
        .command(canvas -> canvas.fill(VectorPath.rect(400, 0, 9, 9), Swatch.BLUE.paint()))
        .asPicture();
  }

  private static Sheet clipped(Figure clip) {
    return new Sheet()
        .clip(
            clip,
            inside -> inside.fill(Figure.SLAB, Swatch.BLUE).fill(Figure.DIAMOND, Swatch.AMBER));
  }

  /** The inspection shows what the first batch stencils in a translucent blue. */
  private static Scene stencilInspection(Figure star) {
    return new Scene(
        "stencil inspection",
        List.of(Scene.MSAA),
        new Sheet().fill(star, Swatch.of(0x901E64FF)).reference(),
        (renderer, surface) -> {
          surface.setInspection(Inspection.STENCIL);
          surface.draw(canvas -> canvas.fill(star.path, Swatch.AMBER.paint()));
        });
  }
}
