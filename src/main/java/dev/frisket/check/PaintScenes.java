package dev.frisket.check;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.geom.Rect;
import dev.frisket.geom.VectorPath;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Scenes for each kind of paint, and for shadows, blend modes and layers. */
final class PaintScenes {
  /** Four texels each way, of which some are translucent. */
  static final Pixels IMAGE =
      Pixels.of(
          4,
          4,
          new Random(1)
              .ints(16)
              .map(color -> color | (color % 3 == 0 ? 0x60000000 : 0xFF000000))
              .toArray());

  /** How many pixels wide a texel of the image is drawn. */
  static final int ENLARGEMENT = 8;

  private static final int[] TWO_STOPS = {0xFFE02040, 0x8020C0F0};
  private static final int[] FIVE_STOPS = {
    0xFF102080, 0xFFF0D020, 0x60FF2020, 0xFF20C060, 0xFFFFFFFF
  };

  private PaintScenes() {}

  static List<Scene> all() {
    Field texels = Field.repeating(IMAGE);
    return List.of(
        twoFills(Swatch.RAMP, Swatch.linear(Spread.REFLECT, FIVE_STOPS)).named("linear gradients"),
        twoFills(Swatch.radial(TWO_STOPS), Swatch.radial(FIVE_STOPS)).named("radial gradients"),
        twoFills(Swatch.sweep(TWO_STOPS), Swatch.sweep(FIVE_STOPS)).named("sweep gradients"),
        twoFills(image(Sampling.LINEAR, bilinear(texels)), image(Sampling.NEAREST, texels))
            .named("images"),
        filled(image(Sampling.BICUBIC, texels.interpolated(2, PaintScenes::mitchell)))
            .named("bicubic image"),
        filled(shrunkenChecks()).named("mipmaps"),
        filled(stripes()).named("pattern"),
        shadow(new Rect(24, 28, 80, 70), 4, 2).named("shadow with small corners"),
        shadow(new Rect(24, 28, 80, 70), 20, 2).named("shadow with large corners"),
        shadow(new Rect(48, 40, 30, 44), 6, 6).named("wide shadow"),
        blended(BlendMode.XOR, (s, b) -> s.times(1 - b.alpha()).plus(b, 1 - s.alpha()))
            .named("blending by factors"),
        blended(BlendMode.DIFFERENCE, (s, b) -> s.blended(b, (x, y) -> Math.abs(x - y)))
            .named("blending in a shader"),
        blended(BlendMode.SOURCE_IN, (s, b) -> s.times(b.alpha())).named("erasing operator"),
        new Sheet()
            .within(3)
            .layer(
                Layer.opacity(0.6),
                twoFills(Swatch.BLUE, Swatch.AMBER),
                content -> content.map(color -> color.times(0.6)))
            .named("layer"),
        masked().named("luminance mask"));
  }

  static Swatch image(Sampling sampling, Field colors) {
    return new Swatch(Paint.image(IMAGE, sampling, Spread.REPEAT), colors).scaled(ENLARGEMENT);
  }

  /** Returns a new surface, whose texture holds the image. */
  static Surface imageOn(Renderer renderer) {
    Surface surface = renderer.newSurface(IMAGE.width(), IMAGE.height());
    surface.draw(
        canvas ->
            canvas.draw(IMAGE, new Rect(0, 0, IMAGE.width(), IMAGE.height()), Sampling.NEAREST));
    return surface;
  }

  static Field bilinear(Field texels) {
    return texels.interpolated(1, distance -> 1 - distance);
  }

  /** A texture unit's weights may have only eight bits. */
  static Sheet filled(Swatch swatch) {
    return new Sheet().within(3).fill(Figure.SLAB, swatch);
  }

  private static Sheet twoFills(Swatch under, Swatch over) {
    return filled(under).fill(Figure.DIAMOND, over);
  }

  /** The cubic of Mitchell and Netravali, with B and C of 1/3. */
  private static double mitchell(double d) {
    return (d < 1 ? (21 * d - 36) * d * d + 16 : ((36 - 7 * d) * d - 60) * d + 32) / 18;
  }

  /** From the second level on, the mipmaps of single-texel checks are one colour. */
  private static Swatch shrunkenChecks() {
    int[] two = {0xFFFF2000, 0xFF0060FF};
    Pixels checks =
        Pixels.of(32, 32, IntStream.range(0, 32 * 32).map(i -> two[(i + i / 32) % 2]).toArray());
    Rgba mean = Rgba.of(two[0]).mix(Rgba.of(two[1]), 0.5);
    return new Swatch(Paint.image(checks, Sampling.MIPMAP, Spread.REPEAT), (x, y) -> mean)
        .scaled(0.19);
  }

  private static Swatch stripes() {
    Picture bar =
        Picture.record(canvas -> canvas.fill(VectorPath.rect(0, 0, 5, 12), Swatch.BLUE.paint()));
    return new Swatch(
        Paint.pattern(bar, new Rect(0, 0, 8, 16)),
        (x, y) -> x % 8 < 5 && y % 16 < 12 ? Swatch.BLUE.colors().at(x, y) : Rgba.CLEAR);
  }

  /** The shader's closed form is good to about three levels. */
  private static Sheet shadow(Rect box, double radius, double deviation) {
    int color = 0xE0402080;
    Figure caster = Figure.roundRect(box, radius);
    Field sharp = (x, y) -> Rgba.of(color).times(caster.coverage(((int) y) * Scene.SIZE + (int) x));
    return new Sheet()
        .within(5)
        .command(canvas -> canvas.drawShadow(box, radius, BoxShadow.outer(0, 0, deviation, color)))
        .expect(Figure.EVERYTHING, sharp.blurred(deviation));
  }

  private static Sheet blended(BlendMode mode, BinaryOperator<Rgba> formula) {
    return filled(Swatch.linear(Spread.PAD, TWO_STOPS))
        .blend(Figure.DIAMOND, Swatch.AMBER, mode, formula);
  }

  private static Sheet masked() {
    Picture mask = Picture.record(new Sheet().fill(Figure.EVERYTHING, Swatch.RAMP)::draw);
    BinaryOperator<Rgba> byLuminance =
        (color, m) -> color.times(0.2125 * m.red() + 0.7154 * m.green() + 0.0721 * m.blue());
    return new Sheet()
        .within(3)
        .layer(
            Layer.isolated().withLuminanceMask(mask),
            filled(Swatch.BLUE),
            content -> content.with(Swatch.RAMP.colors(), byLuminance));
  }
}
