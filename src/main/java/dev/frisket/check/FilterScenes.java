package dev.frisket.check;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Kernel;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Light;
import dev.frisket.canvas.Noise;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Transfer;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import java.util.List;
import org.joml.Matrix3dc;
import org.joml.Vector3d;

/**
 * A scene for each shader of the filters, with the formulas of the Filter Effects specification.
 */
final class FilterScenes {
  /** On whole pixels, so that what is filtered is the same with any anti-aliasing. */
  private static final Rect BOX = new Rect(36, 40, 56, 48);

  private static final Filter SOURCE = Filter.source();

  private final Sheet content;
  private final Field source;

  private FilterScenes() {
    Swatch blocks = PaintScenes.image(Sampling.NEAREST, Field.repeating(PaintScenes.IMAGE));
    Field inBox =
        (x, y) ->
            x > BOX.x() && x < BOX.right() && y > BOX.y() && y < BOX.bottom()
                ? blocks.colors().at(x, y)
                : Rgba.CLEAR;
    source = inBox.stored();
    content = new Sheet().command(canvas -> canvas.fill(VectorPath.rect(BOX), blocks.paint()));
  }

  static List<Scene> all() {
    return new FilterScenes().list();
  }

  private List<Scene> list() {
    Field wide = source.blurred(6);
    Field moved = (x, y) -> source.at(x - 13, y + 9);
    Filter offset = SOURCE.offset(13, -9);
    double[] weights = {0.5, -0.25, 0.75};
    Transfer square = Transfer.gamma(1, 2, 0);
    return List.of(
        scene("blur", Filter.blur(2), source.blurred(2)),
        scene(
            "blur in linear light",
            SOURCE.inLinearLight().blurred(1.5, 1.5),
            source
                .map(c -> c.mapStraight(FilterScenes::toLinear))
                .blurred(1.5)
                .map(c -> c.mapStraight(FilterScenes::toSrgb))),
        scene("drop shadow", Filter.dropShadow(9, 7, 6, 0xC0203080), dropShadow(wide)),
        scene(
            "blend of wide blurs",
            Filter.blur(6).blended(offset.blurred(6, 6), BlendMode.DARKEN),
            wide.with((x, y) -> wide.at(x - 13, y + 9), (s, b) -> s.blended(b, Math::min))),
        scene(
            "arithmetic",
            SOURCE.combined(offset, 0.5, 0.25, 0.5, 0),
            source.with(
                moved, (a, b) -> a.with(b, (i, j) -> 0.5 * i * j + 0.25 * i + 0.5 * j).clamped())),
        scene("colour matrix", SOURCE.recolored(ColorMatrix.inversion(1)), inverted(source)),
        scene(
            "transfer functions",
            SOURCE.remapped(square, square, square, Transfer.identity()),
            source.map(c -> c.mapStraight(v -> v * v))),
        scene("dilation", SOURCE.dilated(2, 0), this::dilated),
        scene(
            "convolution",
            SOURCE.convolved(Kernel.of(3, 1, weights)),
            source.convolved(weights, 1, 0).map(Rgba::clamped)),
        scene(
            "displacement",
            SOURCE.displaced(
                Filter.color(0xFFFF0000), Filter.Channel.RED, Filter.Channel.GREEN, 10, 6),
            (x, y) -> source.at(x + 5, y - 3)),
        scene(
            "tiling",
            SOURCE.tiled(new Rect(40, 48, 20, 12)),
            (x, y) -> source.at(40 + x % 20, 48 + y % 12)),
        scene("lighting", SOURCE.litDiffusely(Light.point(30, 20, 50), 3, 1), this::lit),
        scene("noise", Filter.noise(Noise.fractal(0.11, 0.07, 1)), new PerlinNoise(0.11, 0.07)),
        inPerspective());
  }

  /** Each pass rounds its result, and a wide blur is good to two levels. */
  private Scene scene(String name, Filter filter, Field expected) {
    return new Sheet()
        .within(4)
        .layer(Layer.filtered(filter), content, unused -> expected)
        .named(name + " filter");
  }

  /** The result is resampled, so only the smooth middle of it is looked at. */
  private static Scene inPerspective() {
    Matrix3dc matrix = ShapeScenes.PERSPECTIVE;
    Layer inverting = Layer.filtered(SOURCE.recolored(ColorMatrix.inversion(1)));
    Sheet ramp = new Sheet().fill(Figure.EVERYTHING, Swatch.RAMP.under(matrix));
    return new Sheet()
        .within(4)
        .clip(
            Figure.roundRect(BOX, 0),
            inside ->
                inside
                    .command(canvas -> canvas.transform(matrix))
                    .layer(inverting, ramp, FilterScenes::inverted))
        .named("filter in perspective");
  }

  private static Field inverted(Field field) {
    return field.map(color -> color.mapStraight(v -> 1 - v));
  }

  private Field dropShadow(Field blurred) {
    return source.with(
        (x, y) -> Rgba.of(0xC0203080).times(blurred.at(x - 9, y - 7).alpha()), Rgba::over);
  }

  private Rgba dilated(double x, double y) {
    Rgba highest = Rgba.CLEAR;
    for (int away = -2; away <= 2; away++) {
      highest = highest.with(source.at(x + away, y), Math::max);
    }
    return highest;
  }

  /** The alpha is a relief three pixels high, whose slope is found by the Sobel operator. */
  private Rgba lit(double x, double y) {
    var normal = new Vector3d(0, 0, 1);
    for (int side = -1; side <= 1; side++) {
      double weight = 3 * (side == 0 ? 0.5 : 0.25);
      normal.x -=
          weight * (source.at(x + 1, y + side).alpha() - source.at(x - 1, y + side).alpha());
      normal.y -=
          weight * (source.at(x + side, y + 1).alpha() - source.at(x + side, y - 1).alpha());
    }
    double light = normal.angleCos(new Vector3d(30 - x, 20 - y, 50 - 3 * source.at(x, y).alpha()));
    return new Rgba(light, light, light, 1).clamped();
  }

  private static double toLinear(double v) {
    return v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4);
  }

  private static double toSrgb(double v) {
    return v <= 0.0031308 ? v * 12.92 : 1.055 * Math.pow(v, 1 / 2.4) - 0.055;
  }
}
