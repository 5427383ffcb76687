package dev.frisket.render.filter;

import dev.frisket.color.Srgb;
import dev.frisket.render.filter.Raster.Space;
import java.util.ArrayList;

/** One shader run over a raster's texels. Give it its settings, and then its inputs. */
final class FilterPass {
  /** The ways to read an input, as in {@code pass.glsl}. */
  private static final int AS_IS = 0;

  private static final int TO_LINEAR = 1;
  private static final int TO_SRGB = 2;
  private static final int TINTED = 3;
  private static final int FLAT = 4;

  /** What the shader fetches from the table. */
  final Entries data = new Entries();

  private final Shader shader;
  private final Raster output;
  private final boolean linear;
  private Entries settings = new Entries();
  private double tapsX = 1;
  private double tapsY = 1;
  private double fetches = 1;

  /** Prepares to fill a raster. If that is sRGB and the work is in linear light, it is encoded. */
  FilterPass(Shader shader, Raster output, boolean linear) {
    this.shader = shader;
    this.output = output;
    this.linear = linear;
  }

  /** Returns a colour's four premultiplied channels, in linear light or not. */
  static double[] premultiplied(int color, boolean linear) {
    double alpha = (color >>> 24) / 255.0;
    double[] channels = {0, 0, 0, alpha};
    for (int i = 0; i < 3; i++) {
      double c = (color >> (16 - 8 * i) & 255) / 255.0;
      channels[i] = (linear ? Srgb.toLinear(c) : c) * alpha;
    }
    return channels;
  }

  /** Sets the next entry of the settings, which the shader's file names in order. */
  FilterPass set(double x, double y, double z, double w) {
    settings.add(x, y, z, w);
    return this;
  }

  FilterPass set(double[] vector) {
    settings.add(vector);
    return this;
  }

  /** Says how many reads share each texel of the output. */
  FilterPass setTaps(double across, double down) {
    tapsX = across;
    tapsY = down;
    return set(across, down, 0, 0).setFetches(across * down);
  }

  /** Says about how many texels are fetched for each of the output, if that can be many. */
  FilterPass setFetches(double count) {
    fetches = Math.max(1, count);
    return this;
  }

  /** Has the output filled, and returns it. */
  Raster draw(Raster... inputs) {
    return drawPart(output.area(), inputs);
  }

  /** Has some whole texels of the output filled, and returns all of it. It uses up the settings. */
  Raster drawPart(Area part, Raster... inputs) {
    Slot slot = output.slot();
    if (slot == null) {
      return output;
    }
    var described = new ArrayList<Quad.Input>(inputs.length);
    for (Raster input : inputs) {
      described.add(new Quad.Input(input.slot(), describe(input)));
      if (input.slot() != null) {
        slot.inputs.add(input.slot());
      }
    }
    int options = options(inputs);
    Area texels = part.within(output.area(), output.scale());
    double rows = Math.max(1, Math.floor(QuadPainter.MAX_FETCHES / (texels.width() * fetches)));
    for (double top = texels.top(); top < texels.bottom(); top += rows) {
      var band =
          new Area(texels.left(), top, texels.right(), Math.min(top + rows, texels.bottom()));
      slot.quads.add(new Quad(shader, options, slot, band, described, settings, data, fetches));
    }
    settings = new Entries();
    return output;
  }

  /**
   * Leaves out of the shader all that this pass does not need, which a software driver would run.
   */
  private int options(Raster... inputs) {
    int options = linear && output.space() != Space.LINEAR ? Shader.ENCODES : 0;
    var taps = new TexelScale(output.scale().x() / tapsX, output.scale().y() / tapsY);
    for (int i = 0; i < inputs.length; i++) {
      int reading = reading(inputs[i]);
      boolean onTexels = inputs[i].liesOn(taps) && !(i == 0 && shader.readsAnywhere());
      options |= reading == TO_LINEAR || reading == TO_SRGB ? Shader.CONVERTS : 0;
      options |= reading != FLAT && !onTexels ? Shader.INTERPOLATES_FIRST << i : 0;
    }
    return options;
  }

  /** Returns the fields of {@code pass.glsl}'s {@code Input} that follow its slot. */
  private Entries describe(Raster input) {
    // A flat colour has no texels of its own, and is measured in the output's.
    Raster frame = input.slot() == null ? output : input;
    double scaleX = output.scale().x() / frame.scale().x();
    double scaleY = output.scale().y() / frame.scale().y();
    Area corner = output.area().within(frame.area(), frame.scale());
    Integer tint = input.tint();
    return new Entries()
        .add(scaleX, scaleY, corner.left(), corner.top())
        .add(input.crop().isEmpty() ? Area.NONE : input.crop().within(frame.area(), frame.scale()))
        .add(premultiplied(tint == null ? 0 : tint, linear))
        .add(scaleX / tapsX / 2, scaleY / tapsY / 2, reading(input), 0);
  }

  private int reading(Raster input) {
    if (input.tint() != null) {
      return input.slot() == null ? FLAT : TINTED;
    }
    return linear == (input.space() == Space.LINEAR) ? AS_IS : linear ? TO_LINEAR : TO_SRGB;
  }
}
