package dev.frisket.bench.contender;

import dev.frisket.canvas.recording.Operation;
import dev.frisket.canvas.recording.Pipeline;
import dev.frisket.canvas.recording.Pipeline.Step;
import dev.frisket.canvas.recording.TransferCurve;
import dev.frisket.geom.outline.Box;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jetbrains.skia.BlendMode;
import org.jetbrains.skia.ColorFilter;
import org.jetbrains.skia.FilterTileMode;
import org.jetbrains.skia.IRect;
import org.jetbrains.skia.ImageFilter;
import org.jetbrains.skia.Rect;
import org.jspecify.annotations.Nullable;

/** Puts a filter in Skia's terms: a graph of image filters, as a browser builds it. */
final class SkiaFilters {
  /**
   * The result of a step. A crop waits, so that it can go into the node before it, as a browser's
   * do.
   *
   * @param node makes the last node with a crop, or none; a null node is the layer's content
   */
  private record Result(
      Function<@Nullable IRect, @Nullable ImageFilter> node, @Nullable IRect crop, boolean linear) {
    @Nullable ImageFilter build() {
      return node.apply(crop);
    }
  }

  private final List<Result> results = new ArrayList<>();
  private final Map<Result, ImageFilter> built = new IdentityHashMap<>();
  private final Set<String> notes;
  private final boolean converts;

  private SkiaFilters(boolean converts, Set<String> notes) {
    this.converts = converts;
    this.notes = notes;
  }

  static @Nullable ImageFilter of(Pipeline pipeline, boolean oneColor, Set<String> notes) {
    boolean onlyBlurs =
        pipeline.steps().stream()
            .map(Step::operation)
            .allMatch(
                o ->
                    o instanceof Operation.Content
                        || o instanceof Operation.Crop
                        || o instanceof Operation.Blur);
    var filters = new SkiaFilters(!(oneColor && onlyBlurs), notes);
    pipeline.steps().forEach(step -> filters.results.add(filters.map(step)));
    return filters.input(pipeline.last(), false);
  }

  private Result map(Step step) {
    Operation operation = step.operation();
    if (operation instanceof Operation.Content) {
      return new Result(crop -> null, null, false);
    } else if (operation instanceof Operation.Crop crop) {
      Result input = results.get(step.first());
      IRect units = wholeUnits(crop);
      IRect both = input.crop == null ? units : units.intersect(input.crop);
      return new Result(input.node, both == null ? IRect.makeWH(0, 0) : both, input.linear);
    } else if (operation instanceof Operation.Flood flood) {
      return new Result(blend(flood.color(), BlendMode.SRC, null), null, false);
    } else if (operation instanceof Operation.Tint tint) {
      ImageFilter input = input(step.first(), results.get(step.first()).linear);
      return new Result(blend(tint.color(), BlendMode.SRC_IN, input), null, false);
    }
    boolean linear = converts && step.linear();
    return new Result(
        node(operation, input(step.first(), linear), input(step.second(), linear)), null, linear);
  }

  private Function<IRect, ImageFilter> node(
      Operation operation, @Nullable ImageFilter a, @Nullable ImageFilter b) {
    if (operation instanceof Operation.Blur blur) {
      return crop ->
          ImageFilter.Companion.makeBlur(
              (float) blur.x(), (float) blur.y(), FilterTileMode.DECAL, a, crop);
    } else if (operation instanceof Operation.Offset offset) {
      return crop ->
          ImageFilter.Companion.makeOffset((float) offset.x(), (float) offset.y(), a, crop);
    } else if (operation instanceof Operation.Morphology m) {
      return crop ->
          m.dilates()
              ? ImageFilter.Companion.makeDilate((float) m.x(), (float) m.y(), a, crop)
              : ImageFilter.Companion.makeErode((float) m.x(), (float) m.y(), a, crop);
    } else if (operation instanceof Operation.Recolor recolor) {
      return recolor(Skiko.call(ColorFilter.Companion, "makeMatrix", floats(recolor.values())), a);
    } else if (operation instanceof Operation.Remap remap) {
      List<byte[]> t = remap.curves().stream().map(SkiaFilters::table).toList();
      return recolor(
          ColorFilter.Companion.makeTableARGB(t.get(3), t.get(0), t.get(1), t.get(2)), a);
    } else if (operation instanceof Operation.Blend blend) {
      return crop ->
          ImageFilter.Companion.makeBlend(SkiaPaints.blendMode(blend.mode()), a, b, crop);
    } else if (operation instanceof Operation.Arithmetic k) {
      float[] w = floats(List.of(k.product(), k.first(), k.second(), k.constant()));
      return crop -> ImageFilter.Companion.makeArithmetic(w[0], w[1], w[2], w[3], true, b, a, crop);
    }
    notes.add("Skia leaves out the filter step " + operation.getClass().getSimpleName());
    return crop -> ImageFilter.Companion.makeOffset(0, 0, a, crop);
  }

  /** Returns a step's result in a colour space. Steps that share it share its node. */
  private @Nullable ImageFilter input(int step, boolean linear) {
    if (step == Pipeline.NONE) {
      return null;
    }
    Result result = results.get(step);
    ImageFilter node = built.computeIfAbsent(result, Result::build);
    ColorFilter curve =
        linear
            ? ColorFilter.Companion.getSRGBToLinearGamma()
            : ColorFilter.Companion.getLinearToSRGBGamma();
    return result.linear == linear
        ? node
        : ImageFilter.Companion.makeColorFilter(curve, node, null);
  }

  private IRect wholeUnits(Operation.Crop crop) {
    notes.add("Skia's filter regions are rounded out to whole units, and do not cut the source");
    Rect r = SkiaCommands.rect(new Box().set(crop.rect()).roundOut(1));
    return r.toIRect();
  }

  private static Function<IRect, ImageFilter> blend(
      int color, BlendMode mode, @Nullable ImageFilter input) {
    return recolor(ColorFilter.Companion.makeBlend(color, mode), input);
  }

  private static Function<IRect, ImageFilter> recolor(
      ColorFilter colors, @Nullable ImageFilter input) {
    return crop -> ImageFilter.Companion.makeColorFilter(colors, input, crop);
  }

  private static byte[] table(TransferCurve curve) {
    List<Double> v = curve.values();
    int last = v.size() - 1;
    byte[] table = new byte[256];
    for (int i = 0; i < table.length; i++) {
      double x = i / 255.0;
      int below = (int) (x * last);
      double y =
          switch (curve.kind()) {
            case POWER -> v.get(0) * Math.pow(x, v.get(1)) + v.get(2);
            case STEPS -> v.get(Math.min((int) (x * v.size()), last));
            case TABLE ->
                v.get(below)
                    + (x * last - below) * (v.get(Math.min(below + 1, last)) - v.get(below));
          };
      table[i] = (byte) Math.round(255 * Math.max(0, Math.min(y, 1)));
    }
    return table;
  }

  private static float[] floats(List<Double> values) {
    float[] floats = new float[values.size()];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = values.get(i).floatValue();
    }
    return floats;
  }
}
