package dev.frisket.render.filter;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Operation;
import dev.frisket.canvas.recording.TransferCurve;
import dev.frisket.render.batch.Blending;
import java.util.List;

/** The steps in which a pixel depends only on the same pixel of the inputs. */
final class PixelTechniques {
  private PixelTechniques() {}

  static Technique of(Operation operation) {
    if (operation instanceof Operation.Recolor recolor) {
      return new Recolor(recolor.values());
    } else if (operation instanceof Operation.Remap remap) {
      return new Remap(remap.curves());
    } else if (operation instanceof Operation.Arithmetic a) {
      return new Combine(a.product(), a.first(), a.second(), a.constant(), 0, 0);
    }
    return blend(((Operation.Blend) operation).mode());
  }

  /** The first input is the destination. */
  private static Technique blend(BlendMode mode) {
    return switch (mode) {
      case NORMAL -> new Combine(0, 1, 1, 0, -1, 0);
      case SCREEN -> new Combine(-1, 1, 1, 0, 0, 0);
      case CLEAR -> new Combine(0, 0, 0, 0, 0, 0);
      case SOURCE -> new Combine(0, 0, 1, 0, 0, 0);
      case DESTINATION -> new Combine(0, 1, 0, 0, 0, 0);
      case DESTINATION_OVER -> new Combine(0, 1, 1, 0, 0, -1);
      case SOURCE_IN -> new Combine(0, 0, 0, 0, 0, 1);
      case DESTINATION_IN -> new Combine(0, 0, 0, 0, 1, 0);
      case SOURCE_OUT -> new Combine(0, 0, 1, 0, 0, -1);
      case DESTINATION_OUT -> new Combine(0, 1, 0, 0, -1, 0);
      case SOURCE_ATOP -> new Combine(0, 1, 0, 0, -1, 1);
      case DESTINATION_ATOP -> new Combine(0, 0, 1, 0, 1, -1);
      case XOR -> new Combine(0, 1, 1, 0, -1, -1);
      case PLUS -> new Combine(0, 1, 1, 0, 0, 0);
      default -> new Blend(mode);
    };
  }

  private record Recolor(List<Double> values) implements Technique {
    @Override
    public Raster run(Task task, PassList passes) {
      FilterPass pass = passes.pass(Shader.RECOLOR, task);
      for (int row = 0; row < values.size(); row += 5) {
        pass.set(values.get(row), values.get(row + 1), values.get(row + 2), values.get(row + 3));
      }
      return pass.set(values.get(4), values.get(9), values.get(14), values.get(19))
          .draw(task.input(0));
    }
  }

  private record Remap(List<TransferCurve> curves) implements Technique {
    @Override
    public Raster run(Task task, PassList passes) {
      double[] kinds = new double[4];
      double[] counts = new double[4];
      int longest = 0;
      for (int channel = 0; channel < 4; channel++) {
        TransferCurve curve = curves.get(channel);
        kinds[channel] =
            switch (curve.kind()) {
              case POWER -> 0;
              case TABLE -> 1;
              case STEPS -> 2;
            };
        counts[channel] = curve.values().size();
        longest = Math.max(longest, curve.values().size());
      }
      FilterPass pass = passes.pass(Shader.REMAP, task);

      for (int i = 0; i < longest; i++) {
        pass.data.add(value(0, i), value(1, i), value(2, i), value(3, i));
      }
      return pass.set(kinds).set(counts).draw(task.input(0));
    }

    private double value(int channel, int index) {
      List<Double> values = curves.get(channel).values();
      return index < values.size() ? values.get(index) : 0;
    }
  }

  /** See {@code combine.frag}. */
  private record Combine(
      double product,
      double first,
      double second,
      double constant,
      double firstByAlpha,
      double secondByAlpha)
      implements Technique {
    @Override
    public Raster run(Task task, PassList passes) {
      Raster a = task.input(0);
      Raster b = task.input(1);
      if (constant == 0 && a.isEmpty() && second == 1) {
        return b;
      }
      if (constant == 0 && b.isEmpty() && first == 1) {
        return a;
      }
      return passes
          .pass(Shader.COMBINE, task)
          .set(product, first, second, constant)
          .set(firstByAlpha, secondByAlpha, 0, 0)
          .draw(a, b);
    }
  }

  private record Blend(BlendMode mode) implements Technique {
    @Override
    public Raster run(Task task, PassList passes) {
      if (task.input(0).isEmpty()) {
        return task.input(1);
      }
      return passes
          .pass(Shader.BLEND, task)
          .set(Blending.shaderCode(mode), 0, 0, 0)
          .draw(task.input(0), task.input(1));
    }
  }
}
