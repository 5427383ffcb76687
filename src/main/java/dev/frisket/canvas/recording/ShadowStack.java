package dev.frisket.canvas.recording;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Pipeline.Step;
import dev.frisket.canvas.recording.Plate.Kind;
import dev.frisket.canvas.recording.Plate.Side;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/**
 * A filtered layer that comes to no more than shadows of a rounded rectangle, with or without the
 * content between them. Those have a closed form, and need no passes. Editors spell a shadow in
 * many ways, so the filter is worked through on descriptions of its images, and not matched.
 *
 * @param plates from the bottom up: the content, and shadows that are blurred and of one colour
 */
public record ShadowStack(Silhouette silhouette, List<Plate> plates) {
  private static final int MAX_STEPS = 128;
  private static final int MAX_PLATES = 8;

  /** Returns what a finished layer comes to, or null if it needs its filter. */
  static @Nullable ShadowStack of(Recording recording, Op layer, Pipeline filter) {
    Silhouette silhouette =
        filter.last() < MAX_STEPS
            ? Silhouette.of(
                recording, layer.index + 1, layer.end, layer.matrix.invert(new Matrix3d()))
            : null;
    if (silhouette == null) {
      return null;
    }
    var algebra = new PlateAlgebra(silhouette);
    var images = new ArrayList<List<Plate>>(filter.steps().size());
    for (Step step : filter.steps()) {
      List<Plate> first = step.first() == Pipeline.NONE ? List.of() : images.get(step.first());
      List<Plate> image =
          step.second() == Pipeline.NONE
              ? apply(algebra, step, first)
              : join(algebra, step, first, images.get(step.second()));
      if (image == null) {
        return null;
      }
      images.add(image);
    }
    List<Plate> plates = images.get(filter.last());
    return isDrawable(plates) ? new ShadowStack(silhouette, plates) : null;
  }

  private static @Nullable List<Plate> apply(PlateAlgebra algebra, Step step, List<Plate> input) {
    Operation operation = step.operation();
    if (operation instanceof Operation.Content) {
      return List.of(content(algebra.silhouette()));
    } else if (operation instanceof Operation.Flood flood) {
      int alpha = flood.color() >>> 24;
      return alpha == 0
          ? List.of()
          : List.of(new Plate(Kind.FLOOD, flood.color() & 0xFFFFFF, alpha / 255.0));
    } else if (operation instanceof Operation.Crop crop) {
      return cropped(input, crop.rect());
    }
    return input.size() == 1 ? alone(algebra.apply(step, input.get(0))) : null;
  }

  private static @Nullable List<Plate> join(
      PlateAlgebra algebra, Step step, List<Plate> first, List<Plate> second) {
    BlendMode mode = step.operation() instanceof Operation.Blend blend ? blend.mode() : null;
    if (mode == BlendMode.NORMAL) {
      return stacked(first, second, step.linear());
    }
    if (first.size() != 1 || second.size() != 1) {
      return null;
    }
    Plate a = first.get(0);
    Plate b = second.get(0);
    if (step.operation() instanceof Operation.Arithmetic sum) {
      boolean subtracts = sum.product() == 0 && sum.constant() == 0 && sum.first() == -sum.second();
      return subtracts && Math.abs(sum.first()) == 1
          ? alone(sum.first() > 0 ? algebra.minus(a, b) : algebra.minus(b, a))
          : null;
    }
    return mode == null
        ? null
        : switch (mode) {
          case SOURCE_IN -> alone(algebra.in(b, a));
          case DESTINATION_IN -> alone(algebra.in(a, b));
          case SOURCE_OUT -> alone(algebra.out(b, a));
          case DESTINATION_OUT -> alone(algebra.out(a, b));
          default -> null;
        };
  }

  private static Plate content(Silhouette silhouette) {
    int rgb =
        silhouette.alone() && silhouette.fill().ink.source() instanceof PaintSource.Solid solid
            ? solid.color() & 0xFFFFFF
            : Plate.MIXED;
    return new Plate(Kind.CONTENT, rgb, silhouette.alpha());
  }

  private static List<Plate> cropped(List<Plate> plates, Rect rect) {
    var result = new ArrayList<Plate>(plates.size());
    for (Plate plate : plates) {
      Plate copy = plate.copy();
      copy.crop.intersect(new Box().set(rect));
      result.add(copy);
    }
    return result;
  }

  /** Plates are painted in sRGB, which linear light differs from only where two colours mix. */
  private static @Nullable List<Plate> stacked(
      List<Plate> lower, List<Plate> upper, boolean linear) {
    for (Plate above : linear ? upper : List.<Plate>of()) {
      for (Plate below : lower) {
        if (!hides(above) && (above.rgb != below.rgb || above.rgb == Plate.MIXED)) {
          return null;
        }
      }
    }
    var all = new ArrayList<>(lower);
    all.addAll(upper);
    return all.size() <= MAX_PLATES ? all : null;
  }

  /** A shadow that is cut out under opaque content need not be. */
  private static boolean isDrawable(List<Plate> plates) {
    boolean hidden = false;
    boolean shadowed = false;
    for (int i = plates.size() - 1; i >= 0; i--) {
      Plate plate = plates.get(i);
      if (plate.kind == Kind.CONTENT) {
        hidden |= hides(plate);
      } else if (plate.deviation == 0
          || plate.rgb == Plate.MIXED
          || (plate.side == Side.OUTSIDE && !hidden)) {
        return false;
      } else {
        shadowed = true;
      }
    }
    return shadowed;
  }

  private static boolean hides(Plate plate) {
    return plate.kind == Kind.CONTENT && plate.alpha == 1;
  }

  private static @Nullable List<Plate> alone(@Nullable Plate plate) {
    return plate == null ? null : List.of(plate);
  }
}
