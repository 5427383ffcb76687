package dev.frisket.render.batch;

import dev.frisket.canvas.recording.Op;
import dev.frisket.render.curve.CurveDraw;
import dev.frisket.render.curve.EncodingQueue;
import dev.frisket.render.glyph.Sprites;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.EdgeMode;
import dev.frisket.render.route.Router;
import dev.frisket.render.shape.ParallelTessellator;
import dev.frisket.render.shape.PlacedShape;
import dev.frisket.render.shape.Placement;
import dev.frisket.render.shape.TessellationQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The draws of a pass in painting order, in objects that are reused. A long list is cut into runs,
 * each of which is culled, batched and uploaded by itself.
 */
public final class DrawList {
  // These bound a list's memory.
  private static final int MAX_DRAWS = 1 << 13;
  private static final double MAX_AREA = 1 << 29;
  private static final int MAX_PATCHES = 1 << 18;

  /** Prepares the shapes for which what is retained does not serve. */
  public final TessellationQueue queue;

  /** Encodes those of its paths whose patches are not retained. */
  final EncodingQueue encodings = new EncodingQueue();

  /** The glyphs of its draws. */
  public final Sprites sprites = new Sprites();

  /** Where the pixel lies that the paint of the draws that are drafted is measured from. */
  public int originX;

  public int originY;

  private final int maxPathsPerRun;
  private final List<Draw> draws = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();

  /** By draw. One array takes the GC's write barriers more cheaply than many draws would. */
  private @Nullable PlacedShape[] shapes = new PlacedShape[16];

  private int size;
  private int mostUsed;
  private double area;
  private long patchCount;

  /** How many shapes have their tiles or patches retained. */
  private int ready;

  // The run that takes new draws.
  private int runStart;
  private int runTiled;
  private double runArea;

  /**
   * A range of a list's draws.
   *
   * @param area the sum of the areas of their bounds
   */
  record Run(DrawList list, int start, int size, double area) {
    Draw get(int index) {
      return list.draws.get(start + index);
    }
  }

  DrawList(ParallelTessellator tessellator, CostModel costs) {
    queue = new TessellationQueue(tessellator);
    maxPathsPerRun = costs.maxPathsPerRun();
  }

  /** Returns a blank draw to fill in. It counts only once committed. */
  public Draw draft() {
    if (size == draws.size()) {
      draws.add(new Draw(this, size));
    }
    Draw draw = draws.get(size);
    draw.reset();
    draw.originX = originX;
    draw.originY = originY;
    return draw;
  }

  /** Adds the last draft. */
  public void commit() {
    Draw draw = draws.get(size);
    if (runTiled == maxPathsPerRun) {
      endRun();
    }
    size++;
    if (draw.hasShape()) {
      PlacedShape shape = draw.shape();
      boolean waits = queue.add(shape, draw.area.width() + draw.area.height());
      runTiled++;
      ready += waits ? 0 : 1;
    }
    if (draw.hasCurves() && draw.curves().waits()) {
      encodings.add(draw.curves());
    } else if (draw.hasCurves()) {
      ready++;
    }
    patchCount += draw.patchCount();
    area += draw.area.width() * draw.area.height();
    runArea += draw.area.width() * draw.area.height();
  }

  /**
   * Returns whether the list should be run before it takes more. It holds several runs only if they
   * wait for tessellation, which other cores then do while the first runs are painted.
   */
  public boolean isFull() {
    return size >= MAX_DRAWS
        || ready >= maxPathsPerRun
        || area >= MAX_AREA
        || patchCount >= MAX_PATCHES
        || sprites.isFull();
  }

  /** Empties the list. */
  public void clear() {
    mostUsed = Math.max(mostUsed, size);
    queue.clear();
    sprites.clear();
    encodings.clear();
    patchCount = 0;
    size = 0;
    area = 0;
    ready = 0;
    runs.clear();
    startRun();
  }

  /** Empties the list, and lets go of the paths and paints that its draws have referred to. */
  public void release() {
    clear();
    queue.release();
    for (int i = 0; i < mostUsed; i++) {
      draws.get(i).release();
    }

    Arrays.fill(shapes, 0, Math.min(mostUsed + 1, shapes.length), null);
    mostUsed = 0;
  }

  PlacedShape shape(int index) {
    return Objects.requireNonNull(shapes[index]);
  }

  void setShape(int index, PlacedShape shape) {
    if (index >= shapes.length) {
      shapes = Arrays.copyOf(shapes, 2 * index);
    }
    shapes[index] = shape;
  }

  /**
   * Waits for the patches of all draws. Those that turn out to need edge tiles instead go into the
   * queue for them.
   */
  void finishEncoding(Router router, int samples) {
    encodings.finish();
    for (int i = 0; i < size; i++) {
      Draw draw = draws.get(i);
      if (draw.hasCurves()
          && draw.curves().waits()
          && router.needsTiles(draw.curves().path, draw.curves().scale, samples)) {
        CurveDraw curves = draw.curves();
        Op op = curves.command();
        var placement = new Placement();
        if (placement.set(op, curves.toPixels, curves.clip, EdgeMode.insteadOf(samples), samples)) {
          draw.setShape(queue.singleUse(op.path, op.stroke, placement), placement);
          queue.add(draw.shape(), draw.area.width() + draw.area.height());
        } else {
          draw.area.clear();
        }
      }
    }
  }

  /** Ends the last run, and returns them all. */
  List<Run> finishRuns() {
    endRun();
    return runs;
  }

  private void endRun() {
    if (size > runStart) {
      runs.add(new Run(this, runStart, size - runStart, runArea));
    }
    startRun();
  }

  private void startRun() {
    runStart = size;
    runTiled = 0;
    runArea = 0;
  }
}
