package dev.frisket.canvas.recording;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter.Channel;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import java.util.ArrayList;
import java.util.List;

/** What one step of a filter does to its inputs, of which it has at most two. */
public interface Operation {
  /**
   * Returns bounds around what this paints, given those of its inputs, which it may change. A step
   * without inputs is given those of the layer's content.
   */
  default Box bound(Box first, Box second) {
    return first;
  }

  /** Returns how many pixels past its bounds this may paint, at any scale. */
  default double pixelReach() {
    return 0;
  }

  /** The layer's content. */
  record Content() implements Operation {}

  /** One colour everywhere. */
  record Flood(int color) implements Operation {
    @Override
    public Box bound(Box first, Box second) {
      return color >>> 24 == 0 ? first.clear() : first.everything();
    }
  }

  /** What a picture draws. */
  record Drawing(Recording picture) implements Operation {
    @Override
    public Box bound(Box first, Box second) {
      return first.set(picture.extent());
    }

    @Override
    public double pixelReach() {
      return picture.pixelMargin();
    }
  }

  /** A colour times the input's alpha. */
  record Tint(int color) implements Operation {}

  /** A move by whole pixels. */
  record Offset(double x, double y) implements Operation {
    /** Returns the whole pixels in a length. One that is a hair short still counts. */
    public static double whole(double pixels) {
      return Math.copySign(Math.floor(Math.abs(pixels) + 1e-3), pixels);
    }

    @Override
    public Box bound(Box first, Box second) {
      return first.translate(x, y);
    }

    @Override
    public double pixelReach() {
      return 1;
    }
  }

  /** The pixels that a rectangle touches. */
  record Crop(Rect rect) implements Operation {
    /** An edge that misses a pixel's by less than this share of it is taken to be on it. */
    public static final double ROUNDING = 1e-3;

    @Override
    public Box bound(Box first, Box second) {
      return rect.isEmpty() ? first.clear() : first.intersect(second.set(rect));
    }
  }

  /** The inside of a rectangle spread over the plane, by repeating either it or its edges. */
  record Extend(Rect rect, boolean repeats) implements Operation {
    @Override
    public Box bound(Box first, Box second) {
      return new Crop(rect).bound(first, second).isEmpty() ? first : first.everything();
    }
  }

  /** A Gaussian blur, by its standard deviations. */
  record Blur(double x, double y) implements Operation {
    /** How many deviations away a blur is under half of one level in 255. */
    public static final double REACH = 3;

    @Override
    public Box bound(Box first, Box second) {
      return grow(first, REACH * x, REACH * y);
    }
  }

  /** The highest or the lowest of each channel within two radii. */
  record Morphology(double x, double y, boolean dilates) implements Operation {
    @Override
    public Box bound(Box first, Box second) {
      return dilates ? grow(first, x, y) : first;
    }

    @Override
    public double pixelReach() {
      return 1;
    }
  }

  /** A matrix of four rows of five. */
  record Recolor(List<Double> values) implements Operation, ColorMatrix {
    /** Checks the number of values. */
    public Recolor {
      if (values.size() != 20) {
        throw new IllegalArgumentException("a colour matrix has 20 values, not " + values.size());
      }
    }

    @Override
    public Box bound(Box first, Box second) {
      return values.get(19) > 0 ? first.everything() : first;
    }
  }

  /** A function for each of red, green, blue and alpha. */
  record Remap(List<TransferCurve> curves) implements Operation {
    @Override
    public Box bound(Box first, Box second) {
      return curves.get(3).liftsZero() ? first.everything() : first;
    }
  }

  /** The first input, read from where the second says. */
  record Displace(Channel x, Channel y, double scaleX, double scaleY) implements Operation {
    @Override
    public Box bound(Box first, Box second) {
      return grow(first, Math.abs(scaleX) / 2, Math.abs(scaleY) / 2);
    }
  }

  /**
   * The input's alpha as a relief under a light.
   *
   * @param inUnits whether the height is in the layer's units, and not in pixels
   */
  record Lighting(
      LightSource source,
      double height,
      boolean inUnits,
      double reflectance,
      boolean specular,
      double shininess)
      implements Operation {
    @Override
    public Box bound(Box first, Box second) {
      return first.everything();
    }
  }

  /** The second input as the source, with the first as the destination. */
  record Blend(BlendMode mode) implements Operation {
    @Override
    public Box bound(Box first, Box second) {
      return switch (mode) {
        case CLEAR -> first.clear();
        case SOURCE, SOURCE_OUT, DESTINATION_ATOP -> second;
        case DESTINATION, DESTINATION_OUT, SOURCE_ATOP -> first;
        case SOURCE_IN, DESTINATION_IN -> first.intersect(second);
        default -> first.include(second);
      };
    }
  }

  /** A weighted sum of the inputs' product, the inputs themselves, and one. */
  record Arithmetic(double product, double first, double second, double constant)
      implements Operation {
    @Override
    public Box bound(Box a, Box b) {
      if (constant > 0) {
        return a.everything();
      }
      if (first > 0) {
        return second > 0 ? a.include(b) : a;
      }
      return second > 0 ? b : a.intersect(b);
    }
  }

  /** Returns finite numbers as an immutable list. */
  static List<Double> listOf(double... values) {
    requireFinite("a filter's values", values);
    var list = new ArrayList<Double>(values.length);
    for (double value : values) {
      list.add(value);
    }
    return List.copyOf(list);
  }

  /** Refuses a rectangle that is not finite. */
  static Rect requireFinite(Rect rect) {
    requireFinite("a filter's rectangle", rect.x(), rect.y(), rect.right(), rect.bottom());
    return rect;
  }

  /** Refuses numbers that are not finite. */
  static void requireFinite(String what, double... values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(what + " must be finite, not " + value);
      }
    }
  }

  /** Refuses numbers that are negative or not finite. */
  static void requireSizes(String what, double... values) {
    requireFinite(what, values);
    for (double value : values) {
      if (value < 0) {
        throw new IllegalArgumentException(what + " must not be negative, as " + value + " is");
      }
    }
  }

  private static Box grow(Box box, double x, double y) {
    return box.isEmpty()
        ? box
        : box.set(box.left - x, box.top - y, box.right + x, box.bottom + y)
            .intersect(new Box().everything());
  }
}
