package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Box;
import dev.frisket.canvas.recording.Convolution;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Operation;
import dev.frisket.canvas.recording.Pipeline;
import dev.frisket.canvas.recording.Pipeline.Step;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Source;
import dev.frisket.canvas.recording.Turbulence;
import dev.frisket.gl.device.Target;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** One filtered layer under one transform. Any part of its result can be asked for. */
public final class FilterJob {
  /** How far a thin stroke may be widened, in pixels. */
  private static final double WIDENING = 1;

  /** How many pixels around the content are drawn of an endless result seen up to the horizon. */
  private static final double SURROUNDINGS = 512;

  /**
   * How the commands in a filter are drawn.
   *
   * @param analytic whether edges get exact coverage
   * @param depth how many other filters this one is inside
   */
  public record Setting(Target.Kind kind, boolean analytic, int depth) {}

  final Pipeline pipeline;
  final Grid grid;
  final Setting setting;

  /** Each task of a content step draws the filters inside it again, so nested ones get fewer. */
  final int maxTasksPerStep;

  private final Content content;
  private final double contentMargin;
  private final Box contentBounds;
  private final List<Box> bounds;

  /** Prepares the layer at an index of a recording, given a regular transform to the target. */
  public FilterJob(Recording recording, int index, Matrix3dc toTarget, Setting setting) {
    Op layer = recording.op(index);
    this.setting = setting;
    pipeline = Objects.requireNonNull(layer.compositing.filter());
    content = new Content(recording, index + 1, layer.end, layer.matrix.invert(new Matrix3d()));
    contentMargin = content.pixelMargin();
    contentBounds = content.bounds();
    bounds = pipeline.bounds(contentBounds);
    grid = new Grid(toTarget.mul(layer.matrix, new Matrix3d()), contentBounds);
    maxTasksPerStep = setting.depth == 0 ? 16 : setting.depth < 3 ? 4 : 1;
  }

  /** Returns around all the pixels that a step may paint. */
  Area reach(int step) {
    double margin = contentMargin + pipeline.steps().get(step).pixelReach() + WIDENING;
    Box box = bounds.get(step);
    return box.isEmpty() ? Area.NONE : grid.area(box).padded(margin, margin);
  }

  /** Returns the part of an area that the result may paint, and that can be held. */
  Area resultWithin(Area seen) {
    Area wanted = seen.intersection(reach(pipeline.last()));
    if (wanted.isEmpty() || Math.max(wanted.width(), wanted.height()) < Grid.LONGEST) {
      return wanted;
    }
    Box near = contentBounds.isEmpty() ? new Box().include(0, 0) : contentBounds;
    return wanted.intersection(grid.area(near).padded(SURROUNDINGS, SURROUNDINGS));
  }

  /** Returns whether a step is a crop that cuts nothing off. */
  boolean isIdleCrop(Step step) {
    return step.operation() instanceof Operation.Crop crop
        && contentMargin + step.pixelReach() == 0
        && new Box().set(crop.rect()).contains(bounds.get(step.first()));
  }

  /** Returns the paint of a step that only shows {@link Content#lonePaint}, with exact coverage. */
  @Nullable Source lonePaint(int index) {
    Step step = pipeline.steps().get(index);
    while (step.operation() instanceof Operation.Tint || isIdleCrop(step)) {
      step = pipeline.steps().get(step.first());
    }
    boolean shows = step.operation() instanceof Operation.Content;
    return shows && setting.analytic ? content.lonePaint() : null;
  }

  /** Returns whether eight bits would show, as they do in the slopes of a relief. */
  boolean needsPrecision() {
    for (Step step : pipeline.steps()) {
      if (step.operation() instanceof Operation.Lighting) {
        return true;
      }
    }
    return false;
  }

  Technique technique(Step step) {
    Operation operation = step.operation();
    if (operation instanceof Operation.Content) {
      return new ContentTechnique(content, this);
    } else if (operation instanceof Operation.Crop crop) {
      return new ViewTechniques.Crop(
          isIdleCrop(step) ? Area.ALL : grid.area(crop.rect()).roundedOut(Pitch.FULL));
    } else if (operation instanceof Operation.Blur blur) {
      return new BlurTechnique(grid.across(blur.x()), grid.down(blur.y()), lonePaint(step.first()));
    } else if (operation instanceof Operation.Offset offset) {
      return new ViewTechniques.Offset(
          Grid.whole(grid.across(offset.x())), Grid.whole(grid.down(offset.y())));
    } else if (operation instanceof Operation.Tint tint) {
      return new ViewTechniques.Tint(tint.color());
    } else if (operation instanceof Operation.Flood flood) {
      return new ViewTechniques.Flood(flood.color());
    } else if (operation instanceof Operation.Drawing drawing) {
      return new ContentTechnique(Content.of(drawing.picture()), this);
    } else if (operation instanceof Operation.Extend extend) {
      return new ExtendTechnique(grid.area(extend.rect()), extend.repeats());
    } else if (operation instanceof Operation.Morphology morphology) {
      return new MorphologyTechnique(morphology, grid, reach(step.first()));
    } else if (operation instanceof Convolution convolution) {
      return new ConvolveTechnique(convolution);
    } else if (operation instanceof Operation.Displace displace) {
      return new DisplaceTechnique(displace, grid, reach(step.first()));
    } else if (operation instanceof Operation.Lighting lighting) {
      return new LightTechnique(lighting, grid);
    } else if (operation instanceof Turbulence turbulence) {
      return new NoiseTechnique(turbulence, grid);
    }
    return PixelTechniques.of(operation);
  }
}
