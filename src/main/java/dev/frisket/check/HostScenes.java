package dev.frisket.check;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Origin;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.render.Antialias;
import dev.frisket.render.Surface;
import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Matrix3x2d;

/** Scenes that use a host's own textures and framebuffers. */
final class HostScenes {
  private HostScenes() {}

  static List<Scene> all() {
    return List.of(straightTexture(), framebuffer());
  }

  /** A surface's texture is premultiplied. Declared to be straight, it is multiplied once more. */
  private static Scene straightTexture() {
    Pixels image = PaintScenes.IMAGE;
    Field colors = PaintScenes.bilinear(Field.repeating(image).map(Rgba::premultiplied));
    Swatch expected = PaintScenes.image(Sampling.LINEAR, colors);
    return new Scene(
        "texture with straight alpha",
        Scene.BOTH_MODES,
        PaintScenes.filled(expected).reference(),
        (renderer, surface) -> {
          try (Surface holder = PaintScenes.imageOn(renderer)) {
            Image texture =
                Image.ofTexture(holder.texture(), image.width(), image.height())
                    .withOrigin(Origin.TOP_LEFT)
                    .withPremultiplied(false);
            Paint paint =
                Paint.image(texture, Sampling.LINEAR, Spread.REPEAT)
                    .transformed(new Matrix3x2d().scale(PaintScenes.ENLARGEMENT));
            surface.draw(canvas -> canvas.fill(Figure.SLAB.path, paint));
          }
        });
  }

  /** The first frame is laid over the host's pixels, and the second has to read them. */
  private static Scene framebuffer() {
    UnaryOperator<Sheet> first = sheet -> sheet.fill(Figure.SLAB, Swatch.RAMP);
    UnaryOperator<Sheet> second =
        sheet ->
            sheet.blend(
                Figure.DIAMOND, Swatch.AMBER, BlendMode.LIGHTEN, (s, b) -> s.blended(b, Math::max));
    Sheet under = first.apply(new Sheet());
    Sheet over = second.apply(new Sheet());
    return new Scene(
        "host framebuffer",
        List.of(Antialias.ANALYTIC),
        second.apply(first.apply(new Sheet().within(3))).reference(),
        (renderer, surface) -> {
          try (var host = new HostBuffer(renderer);
              Surface onHost = renderer.newSurface(host.describe())) {
            onHost.draw(under::draw);
            onHost.draw(over::draw);
            host.showOn(surface);
          }
        });
  }
}
