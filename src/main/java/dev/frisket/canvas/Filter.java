package dev.frisket.canvas;

import dev.frisket.canvas.recording.FilterGraph;
import dev.frisket.canvas.recording.Operation;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;

/**
 * An image worked out from the content of a layer; see {@link Layer#withFilter}. A filter starts
 * from {@link #source} or another static method, and each further call returns a filter with one
 * more step. Filters are immutable, and one that feeds several steps is worked out once.
 *
 * <pre>{@code
 * Filter glow = Filter.source().dilated(2, 2).blurred(6, 6).tinted(0xFFFFCC00);
 * canvas.saveLayer(Layer.filtered(Filter.source().over(glow)));
 * }</pre>
 *
 * <p>Lengths are in the canvas's units at the time of {@link Canvas#saveLayer}. The image has no
 * edge unless it is {@link #cropped}. Steps work on sRGB values unless they follow {@link
 * #inLinearLight}. A number that is not finite, or a negative size, is refused with an {@link
 * IllegalArgumentException}.
 */
public sealed interface Filter permits FilterGraph {
  /** One part of a colour, with straight alpha. */
  enum Channel {
    /** The red part. */
    RED,
    /** The green part. */
    GREEN,
    /** The blue part. */
    BLUE,
    /** The opacity. */
    ALPHA
  }

  /** Returns the layer's content as it is. */
  static Filter source() {
    return FilterGraph.SOURCE;
  }

  /** Returns the layer's content under a Gaussian blur with the given standard deviation. */
  static Filter blur(double deviation) {
    return source().blurred(deviation, deviation);
  }

  /** Returns the layer's content over its shadow, which is moved by an offset and blurred. */
  static Filter dropShadow(double x, double y, double deviation, int color) {
    return source().over(blur(deviation).offset(x, y).tinted(color));
  }

  /** Returns one colour everywhere. */
  static Filter color(int color) {
    return FilterGraph.of(new Operation.Flood(color), false);
  }

  /** Returns what a picture draws. */
  static Filter picture(Picture picture) {
    return FilterGraph.of(new Operation.Drawing((Recording) picture), false);
  }

  /** Returns noise everywhere. */
  static Filter noise(Noise noise) {
    return FilterGraph.noise(noise);
  }

  /** Returns the same image, on which the steps that follow work in linear light. */
  Filter inLinearLight();

  /** Returns the same image, on which the steps that follow work in sRGB. */
  Filter inSrgb();

  /** Returns this under a Gaussian blur with a standard deviation along each axis. */
  Filter blurred(double x, double y);

  /** Returns this moved, by only the whole pixels in the distance so that it stays sharp. */
  Filter offset(double x, double y);

  /** Returns the silhouette of this: a colour, as opaque as this is. */
  Filter tinted(int color);

  /** Returns the pixels of this that a rectangle touches, and nothing around them. */
  Filter cropped(Rect rect);

  /** Returns the part of this inside a rectangle, repeated both ways. */
  Filter tiled(Rect tile);

  /** Returns the part of this inside a rectangle, with the colours at its edges carried on. */
  Filter clamped(Rect rect);

  /** Returns this with every colour put through a matrix. */
  Filter recolored(ColorMatrix matrix);

  /** Returns this with each channel, with straight alpha, put through a function. */
  Filter remapped(Transfer red, Transfer green, Transfer blue, Transfer alpha);

  /** Returns this fattened: the highest of each channel within a distance along each axis. */
  Filter dilated(double x, double y);

  /** Returns this thinned: the lowest of each channel within a distance along each axis. */
  Filter eroded(double x, double y);

  /** Returns this with each pixel replaced by a weighted sum of those around it. */
  Filter convolved(Kernel kernel);

  /**
   * Returns this with each point taken from elsewhere: along each axis, from as far as the scale
   * times how much a channel of the map exceeds one half.
   */
  Filter displaced(Filter map, Channel x, Channel y, double scaleX, double scaleY);

  /**
   * Returns the opaque colour of a matt surface under a light.
   *
   * @param height how many pixels high the surface is where this is opaque
   * @param reflectance the share of the light that the surface returns
   */
  Filter litDiffusely(Light light, double height, double reflectance);

  /**
   * Returns the highlights of a glossy surface under a light, transparent where there are none.
   *
   * @param height how many pixels high the surface is where this is opaque
   * @param reflectance the share of the light that the surface returns
   * @param shininess the Phong exponent: the higher, the smaller the highlights
   */
  Filter litSpecularly(Light light, double height, double reflectance, double shininess);

  /** Returns this painted over another image. */
  default Filter over(Filter backdrop) {
    return blended(backdrop, BlendMode.NORMAL);
  }

  /** Returns this, as the source, combined with another image as the destination. */
  Filter blended(Filter backdrop, BlendMode mode);

  /**
   * Returns {@code k1 * a * b + k2 * a + k3 * b + k4} for each premultiplied channel, where {@code
   * a} is this and {@code b} is the other image.
   */
  Filter combined(Filter other, double k1, double k2, double k3, double k4);
}
