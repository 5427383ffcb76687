package dev.frisket.canvas.recording;

import dev.frisket.canvas.recording.Pipeline.Step;
import dev.frisket.canvas.recording.Plate.Kind;
import dev.frisket.canvas.recording.Plate.Side;
import dev.frisket.color.Srgb;
import dev.frisket.geom.outline.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the steps of a filter to single plates. Each gives null if the result is no plate. */
record PlateAlgebra(Silhouette silhouette) {
  private static final int RGB = 0xFFFFFF;

  @Nullable Plate apply(Step step, Plate plate) {
    Operation operation = step.operation();
    Plate result = plate.derived();
    if (operation instanceof Operation.Tint tint) {
      result.rgb = tint.color() & RGB;
      return faded(result, (tint.color() >>> 24) / 255.0);
    } else if (operation instanceof Operation.Offset offset && plate.isFree()) {
      result.offsetX += offset.x();
      result.offsetY += offset.y();
      result.crop.translate(offset.x(), offset.y());
      return result;
    } else if (operation instanceof Operation.Blur blur && blur.x() == blur.y() && isWhole(plate)) {
      result.deviation = Math.hypot(plate.deviation, blur.x());
      result.crop.everything();
      return result;
    } else if (operation instanceof Operation.Morphology morphology && isWhole(plate)) {
      return morphed(result, morphology);
    } else if (operation instanceof Operation.Recolor recolor) {
      return recolored(result, recolor.values(), step.linear());
    } else if (operation instanceof Operation.Remap remap) {
      return remapped(result, remap.curves());
    }
    return null;
  }

  /** Returns a plate as far as another is opaque. */
  @Nullable Plate in(Plate plate, Plate mask) {
    Plate result;
    if (plate.kind == Kind.FLOOD) {
      result = mask.derived();
    } else if (plate.deviation > 0 && mask.isSilhouette()) {
      result = confined(plate, Side.INSIDE);
    } else {
      result = plate.isSilhouette() && mask.deviation > 0 ? confined(mask, Side.INSIDE) : null;
    }
    if (result != null) {
      result.rgb = plate.rgb;
      result.alpha = plate.alpha * mask.alpha;
      result.crop.intersect(plate.crop).intersect(mask.crop);
    }
    return result;
  }

  /** Returns a plate as far as another is clear. */
  @Nullable Plate out(Plate plate, Plate mask) {
    if (mask.alpha < 1 || !mask.isFree()) {
      return null;
    }
    if (mask.isSilhouette()) {
      return plate.deviation > 0 && isWhole(mask) ? confined(plate, Side.OUTSIDE) : null;
    }
    // Past its crop the mask is clear, which an inverted shadow does not show.
    Box shown = plate.kind == Kind.FLOOD ? plate.crop : silhouette.box();
    if (!mask.keeps(new Box().set(shown).intersect(mask.reach(silhouette)))) {
      return null;
    }
    Plate inverse = mask.derived();
    inverse.inverted = true;
    inverse.crop.everything();
    return in(plate, inverse);
  }

  /** Returns the silhouette less a shadow, which is how Figma writes an inner one. */
  @Nullable Plate minus(Plate plate, Plate taken) {
    Plate result = plate.isSilhouette() && plate.alpha == 1 ? out(plate, taken) : null;
    if (result != null && plate.rgb != taken.rgb) {
      result.rgb = Plate.MIXED;
    }
    return result;
  }

  private boolean isWhole(Plate plate) {
    return plate.isFree() && plate.keeps(plate.reach(silhouette));
  }

  private @Nullable Plate confined(Plate plate, Side side) {
    // The inside is drawn with the fill's path.
    boolean drawable = side == Side.OUTSIDE || !silhouette.isBordered();
    if (!drawable || (plate.side != Side.BOTH && plate.side != side)) {
      return null;
    }
    Plate result = plate.derived();
    result.side = side;
    return result;
  }

  /** The window is a square, so the corners keep their radius. */
  private @Nullable Plate morphed(Plate plate, Operation.Morphology morphology) {
    plate.spread += morphology.dilates() ? morphology.x() : -morphology.x();
    plate.crop.everything();
    Box box = plate.box(silhouette);
    boolean fits = Math.min(box.width(), box.height()) > 2 * silhouette.radius();
    return fits && morphology.x() == morphology.y() && plate.deviation == 0 ? plate : null;
  }

  private static @Nullable Plate recolored(Plate plate, List<Double> matrix, boolean linear) {
    int rgb = 0;
    for (int row = 0; row < 15 && rgb != Plate.MIXED; row += 5) {
      double value = channel(matrix.subList(row, row + 5), plate.rgb, linear);
      rgb = Double.isNaN(value) ? Plate.MIXED : rgb << 8 | (int) Math.round(255 * value);
    }
    plate.rgb = rgb;
    boolean scalesAlpha =
        matrix.get(15) == 0 && matrix.get(16) == 0 && matrix.get(17) == 0 && matrix.get(19) == 0;
    return scalesAlpha ? faded(plate, matrix.get(18)) : null;
  }

  /** Returns what a row of a matrix makes of a colour, or NaN if that varies over the plate. */
  private static double channel(List<Double> row, int rgb, boolean linear) {
    double sum = row.get(3) == 0 ? row.get(4) : Double.NaN;
    for (int i = 0; i < 3; i++) {
      double value = rgb == Plate.MIXED ? Double.NaN : (rgb >> (16 - 8 * i) & 255) / 255.0;
      sum += row.get(i) == 0 ? 0 : row.get(i) * (linear ? Srgb.toLinear(value) : value);
    }
    double held = Math.max(0, Math.min(sum, 1));
    return linear ? Srgb.fromLinear(held) : held;
  }

  private static @Nullable Plate remapped(Plate plate, List<TransferCurve> curves) {
    for (int i = 0; i < 3; i++) {
      plate.rgb = curves.get(i).slope() == 1 ? plate.rgb : Plate.MIXED;
    }
    return faded(plate, curves.get(3).slope());
  }

  /** Alpha stops at 1, which changes the profile of a blurred edge but hardly a sharp one. */
  private static @Nullable Plate faded(Plate plate, double factor) {
    double alpha = plate.alpha * factor;
    plate.alpha = Math.min(alpha, 1);
    return alpha >= 0 && (alpha <= 1 || plate.deviation == 0) ? plate : null;
  }
}
