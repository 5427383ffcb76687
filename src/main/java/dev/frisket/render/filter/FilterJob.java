package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Convolution;
import dev.frisket.canvas.recording.Monochrome;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Operation;
import dev.frisket.canvas.recording.Pipeline;
import dev.frisket.canvas.recording.Pipeline.Step;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Turbulence;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** One filtered layer under one transform. Any part of its result can be asked for. */
public final class FilterJob {
  /** A larger result is worked out in parts, so that memory does not grow with the surface. */
  private static final int MAX_SIDE = 2048;

  /** A result that may be retained is worked out whole if it is at most so many times the view. */
  private static final double MAX_VIEWS = 2;

  /** A larger one is worked out again so many times while it scrolls by the view's side. */
  private static final int STEPS_PER_VIEW = 8;

  /** How far a thin stroke may be widened, in pixels. */
  private static final double WIDENING = 1;

  /** How many pixels around the content are drawn of an endless result seen up to the horizon. */
  private static final double SURROUNDINGS = 512;

  /**
   * How the commands in a filter are drawn.
   *
   * @param depth how many other filters this one is inside
   * @param lasting whether the layer is a picture's, and so never changes
   * @param viewSide the side of a square as large as the surface, if results are to be retained, or
   *     0
   */
  public record Setting(Target.Kind kind, int depth, boolean lasting, double viewSide) {}

  final Pipeline pipeline;
  final Grid grid;
  final Setting setting;

  /** Each task of a content step draws the filters inside it again, so nested ones get fewer. */
  final int maxTasksPerStep;

  private final Content content;

  /** Whether the content is known by its identity, and the result may be retained. */
  private final boolean retainable;

  private final double contentMargin;
  private final Box contentBounds;
  private final List<Box> bounds;

  /** Prepares the layer at an index of a recording, given a regular transform to the target. */
  public FilterJob(Recording recording, int index, Matrix3dc toTarget, Setting setting) {
    Op layer = recording.op(index);
    this.setting = setting;
    pipeline = Objects.requireNonNull(layer.compositing.filter());
    var commands =
        new Content(recording, index + 1, layer.end, layer.matrix.invert(new Matrix3d()));
    Content picture = setting.lasting ? commands : commands.lonePicture();
    content = picture == null ? commands : picture;
    retainable =
        setting.viewSide > 0
            && picture != null
            && !picture.recording().showsHostTexture()
            && !pipeline.showsHostTexture();
    contentMargin = content.pixelMargin();
    contentBounds = content.bounds();
    bounds = pipeline.bounds(contentBounds);
    grid = new Grid(toTarget.mul(layer.matrix, new Matrix3d()), contentBounds);
    maxTasksPerStep = setting.depth == 0 ? 16 : setting.depth < 3 ? 4 : 1;
  }

  /** Cuts whole pixels of the target into the parts to ask for one by one. */
  public List<Box> parts(Box area) {
    // Parts overlap in what they draw, which would multiply through nested filters.
    double side = setting.depth == 0 ? MAX_SIDE : Math.max(area.width(), area.height());
    var parts = new ArrayList<Box>();
    for (double y = area.top; y < area.bottom; y += side) {
      for (double x = area.left; x < area.right; x += side) {
        parts.add(new Box().set(x, y, x + side, y + side).intersect(area));
      }
    }
    return parts;
  }

  /** Returns around all the pixels that a step may paint. */
  Area reach(int step) {
    double margin = contentMargin + pipeline.steps().get(step).pixelReach() + WIDENING;
    Box box = bounds.get(step);
    return box.isEmpty() ? Area.NONE : grid.area(box).padded(margin, margin);
  }

  /** Returns the part of the result to work out for some of the target's pixels. */
  Area resultFor(Box pixels) {
    // Pixels that are not the grid's are interpolated from their neighbours.
    double margin = grid.aligned ? 0 : 1;
    Box seen = new Box().set(pixels).pad(margin).transform(grid.toTarget.invert(new Matrix3d()));
    Area wanted = resultWithin(Area.of(seen.pad(margin)));
    return retainable && !wanted.isEmpty() ? withRoomToScroll(wanted) : wanted;
  }

  /** Returns what to retain part of the result by, or null if it may differ when it next comes. */
  FilterCache.@Nullable Key key(Area part) {
    return retainable ? new FilterCache.Key(content, pipeline, grid, part) : null;
  }

  /**
   * Returns an area that stays the same while the picture scrolls: if possible, the whole result.
   */
  private Area withRoomToScroll(Area wanted) {
    Area whole = reach(pipeline.last()).roundedOut(TexelScale.FULL);
    double side = Math.min(setting.viewSide, MAX_SIDE);
    if (whole.size() <= MAX_VIEWS * side * side
        && Math.max(whole.width(), whole.height()) <= MAX_SIDE) {
      return whole;
    }
    double step = Math.max(1, Integer.highestOneBit((int) side / STEPS_PER_VIEW));
    return wanted.roundedOut(new TexelScale(step, step)).intersection(whole);
  }

  /** Returns the part of an area that the result may paint, and that can be held. */
  private Area resultWithin(Area seen) {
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

  /** Returns the colour of a step that only shows some of the content, if that has just one. */
  private @Nullable Integer oneColor(int index) {
    Step step = pipeline.steps().get(index);
    while (step.operation() instanceof Operation.Crop
        || step.operation() instanceof Operation.Offset) {
      step = pipeline.steps().get(step.first());
    }
    return step.operation() instanceof Operation.Content
        ? Monochrome.color(content.recording(), content.from(), content.to())
        : null;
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
          isIdleCrop(step) ? Area.ALL : grid.area(crop.rect()).roundedOut(TexelScale.FULL));
    } else if (operation instanceof Operation.Blur blur) {
      return new BlurTechnique(grid.across(blur.x()), grid.down(blur.y()), oneColor(step.first()));

    } else if (operation instanceof Operation.Offset offset) {
      return new ViewTechniques.Offset(
          Operation.Offset.whole(grid.across(offset.x())),
          Operation.Offset.whole(grid.down(offset.y())));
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
