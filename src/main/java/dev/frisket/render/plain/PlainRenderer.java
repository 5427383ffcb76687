package dev.frisket.render.plain;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Compositing;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.canvas.recording.Shadow;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.DrawList;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.batch.Region;
import dev.frisket.render.batch.Shading;
import dev.frisket.render.batch.TextureSource;
import dev.frisket.render.curve.CurvePlacer;
import dev.frisket.render.filter.FilterBatch;
import dev.frisket.render.filter.FilterJob;
import dev.frisket.render.filter.FilterResult;
import dev.frisket.render.filter.FilterRunner;
import dev.frisket.render.paint.Backdrop;
import dev.frisket.render.paint.ImageTiles;
import dev.frisket.render.paint.PaintBinder;
import dev.frisket.render.paint.PatternTile;
import dev.frisket.render.paint.TextureCache;
import dev.frisket.render.route.EdgeMode;
import dev.frisket.render.shape.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;

/**
 * Draws each command alone and in order, by the general method of its mode. Nothing is culled,
 * batched, planned ahead or kept from one frame to the next, no shape is special, and every clip
 * and layer has a target of its own. It is slow, and short enough to check by reading.
 */
public final class PlainRenderer implements AutoCloseable {
  /** The system property that, set to true, has renderers draw by this route. */
  public static final String PROPERTY = "frisket.plainRoute";

  private static final int BLACK = 0xFF000000;

  /** Where commands are drawn: on a target, under a transform, within a rectangle of pixels. */
  private record Place(Target target, Matrix3dc matrix, Box clip) {
    Place under(Matrix3dc transform) {
      return new Place(target, matrix.mul(transform, new Matrix3d()), clip);
    }

    Place within(Box box) {
      return new Place(target, matrix, new Box().set(clip).intersect(box));
    }

    Box pixels() {
      return new Box().set(clip).roundOut(1);
    }
  }

  private final Device device;
  private final PassRunner runner;
  private final DrawList list;
  private final TextureCache textures;
  private final PaintBinder paints;
  private final FilterRunner filters;
  private final CurvePlacer placer;
  private boolean analytic;
  private int filterDepth;

  /** Creates a renderer in the current context. */
  public PlainRenderer(Device device, PassRunner runner) {
    this.device = device;
    this.runner = runner;
    list = runner.newList();
    placer = new CurvePlacer(runner.router, null);
    textures = new TextureCache(device);
    paints = new PaintBinder(textures);
    filters = new FilterRunner(device, runner.samplers, this::drawFilterContent);
  }

  /** Draws a frame over a target. */
  public void draw(Recording frame, Target target, boolean analytic) {
    this.analytic = analytic;
    textures.destination = target.texture().id();
    try {
      drawAll(
          frame,
          new Place(target, new Matrix3d(), new Box().set(0, 0, target.width(), target.height())));
    } finally {
      filterDepth = 0;
      list.release();
      textures.endFrame(0);
      filters.endFrame(0);
    }
  }

  @Override
  public void close() {
    filters.close();
  }

  private void drawAll(Recording recording, Place at) {
    drawRange(recording, 0, recording.size(), at);
  }

  private void drawRange(Recording recording, int from, int to, Place at) {
    for (int index = from; index < to && at.clip.hasArea(); index = recording.op(index).end) {
      Op op = recording.op(index);
      if (op.bounds.isEmpty()) {
        // Content that misses its clip shows nowhere, not even in a pixel that both of them touch.
        continue;
      }
      switch (op.kind) {
        case SHAPE -> drawShape(op, at);
        case STAMPS ->
            drawAll(Objects.requireNonNull(op.stamps).expand(0, op.paint), at.under(op.matrix));
        case SHADOW -> drawAll(Shadow.asLayer(op), at.under(op.matrix));
        case PICTURE -> drawAll(op.picture, at.under(op.matrix));
        case CLIP -> drawClipped(recording, op, at);
        case LAYER -> {
          if (op.compositing.filter() != null) {
            drawFiltered(recording, op, at);
          } else {
            drawLayer(recording, op, at);
          }
        }
      }
    }
  }

  private void drawShape(Op op, Place at) {
    Box area = op.reach(at.matrix, new Box()).intersect(at.clip);
    if (ImageTiles.serves(op, device.limits.maxSize())) {
      fillWith(ImageTiles.record(op, at.matrix, area, textures), op, at);
      return;
    }
    if (!(op.paint.source() instanceof PaintSource.Pattern pattern)) {
      fillPath(op, at, draw -> paints.bind(op, at.matrix, draw));
      return;
    }
    PatternTile tile = area.hasArea() ? PatternTile.of(op, pattern, at.matrix, area) : null;
    Recording repeats = tile == null ? null : tile.repeats();
    if (repeats != null) {
      fillWith(repeats, op, at);
    } else if (tile != null) {
      TextureSource texture = tile.texture(textures, at.target.kind(), analytic, this::snapshot);
      fillPath(op, at, faded(op.paint.opacity()).andThen(draw -> tile.bind(texture, draw)));
    }
  }

  /** Paints a command's path with what some commands in its own space draw. */
  private void fillWith(Recording content, Op op, Place at) {
    Place layer = newLayer(at);
    drawAll(content, layer.under(op.matrix));
    fillPath(op, at, resolved(layer).andThen(faded(op.paint.opacity())));
    device.targets.release(layer.target);
  }

  private void drawClipped(Recording recording, Op clip, Place at) {
    Matrix3dc toPixels = at.under(clip.matrix).matrix;
    Box bounds = clip.clipBounds(toPixels, new Box());
    if (!analytic
        && clip.isRectangle(toPixels)
        && (!clip.actsOnWholePixels() || bounds.hasWholeEdges())) {
      // The sampled modes clip to an upright rectangle sample by sample, which a layer cannot do.
      drawRange(recording, clip.index + 1, clip.end, at.within(bounds));
      return;
    }
    if (clip.blends) {
      // Copying the backdrop resolves its samples, so no more of it is copied than must be.
      bounds.intersect(clip.reach(at.matrix, new Box()));
    }
    if (at.within(bounds.roundOut(1)).clip.hasArea()) {
      drawThroughClip(recording, clip, at.within(bounds));
    }
  }

  private void drawThroughClip(Recording recording, Op clip, Place at) {
    Place layer = newLayer(at);
    if (clip.blends) {
      // A clip does not isolate: its content blends with the backdrop, and then replaces it.
      fillClip(layer, resolved(at));
    }
    drawRange(recording, clip.index + 1, clip.end, layer);
    if (clip.blends) {
      fillPath(
          clip,
          at,
          blending(BlendMode.DESTINATION_OUT).andThen(draw -> PaintBinder.bindColor(BLACK, draw)));
    }
    fillPath(
        clip,
        at,
        resolved(layer).andThen(blending(clip.blends ? BlendMode.PLUS : BlendMode.NORMAL)));
    device.targets.release(layer.target);
  }

  private void drawLayer(Recording recording, Op op, Place at) {
    Compositing compositing = op.compositing;
    Backdrop backdrop =
        Backdrop.capture(
            op,
            at.matrix,
            op.reach(at.matrix, new Box()).intersect(at.clip).roundOut(1),
            () -> at.target,
            device.targets);
    Place layer = newLayer(at);
    if (backdrop != null) {
      drawAll(backdrop.filtered(), layer);
      device.targets.release(backdrop.copy());
    }
    drawRange(recording, op.index + 1, op.end, layer);
    Compositing.Mask mask = compositing.mask();
    if (mask != null) {
      Place masking = newLayer(layer);
      drawAll(mask.picture(), masking.under(op.matrix));
      Shading shading = mask.luminance() ? Shading.LUMINANCE : Shading.LAYER;
      fillClip(
          layer,
          resolved(masking)
              .andThen(blending(BlendMode.DESTINATION_IN))
              .andThen(draw -> draw.state.shading = shading));
      device.targets.release(masking.target);
    }
    fillClip(
        at,
        resolved(layer)
            .andThen(draw -> draw.state.blendLayer(compositing.blendMode()))
            .andThen(faded(compositing.opacity())));
    device.targets.release(layer.target);
  }

  private void drawFiltered(Recording recording, Op layer, Place at) {
    if (!at.under(layer.matrix).matrix.invert(new Matrix3d()).isFinite()) {
      return;
    }
    var setting = new FilterJob.Setting(at.target.kind(), filterDepth, false, 0);
    var job = new FilterJob(recording, layer.index, at.matrix, setting);
    for (Box part : job.parts(at.pixels())) {
      var batch = new FilterBatch(filters);
      FilterResult result = filters.plan(job, part, batch);
      if (result != null) {
        var results = new ArrayList<Target>();
        batch.run(results);
        Place outline = new Place(at.target, result.outline(), at.within(part).clip);

        fillPath(
            FilterResult.unitSquare(),
            outline,
            faded(layer.compositing.opacity()).andThen(result::paint));
        results.forEach(device.targets::release);
      }
    }
  }

  private void drawFilterContent(List<Region> regions, Target target) {
    filterDepth++;
    snapshot(regions, target);
    filterDepth--;
  }

  private void snapshot(List<Region> regions, Target target) {
    target.clear(0);
    for (Region region : regions) {
      Box pixels = region.pixels();
      Matrix3d matrix =
          new Matrix3d(1, 0, 0, 0, 1, 0, pixels.left, pixels.top, 1).mul(region.matrix());
      drawRange(region.recording(), region.from(), region.to(), new Place(target, matrix, pixels));
    }
    target.finish(target.width(), target.height());
  }

  /** Returns a transparent target like another, whose pixels lie in the same places. */
  private Place newLayer(Place at) {
    Box pixels = at.pixels();
    Target layer =
        device.targets.acquire((int) pixels.right, (int) pixels.bottom, at.target.kind());
    layer.clear(0);
    return new Place(layer, at.matrix, pixels);
  }

  /** Brings a target's texture up to date, and returns that as a paint. */
  private static Consumer<Draw> resolved(Place layer) {
    layer.target.resolve();
    return draw -> PaintBinder.bindLayer(layer.target.texture()::id, 0, 0, draw);
  }

  private static Consumer<Draw> faded(double opacity) {
    return draw -> draw.opacity = opacity;
  }

  private static Consumer<Draw> blending(BlendMode mode) {
    return draw -> draw.state.blendMode = mode;
  }

  /** Paints a command's fill or stroke. */
  private void fillPath(Op op, Place at, Consumer<Draw> paint) {
    Matrix3dc toPixels = at.under(op.matrix).matrix;
    int samples = at.target.kind().samples();
    if (toPixels.determinant() == 0 || !Double.isFinite(toPixels.determinant())) {
      return;
    }
    Draw draw = list.draft();
    draw.state.blendShape(op.blendMode);
    EdgeMode edges = EdgeMode.of(op, analytic, samples);
    if (edges == EdgeMode.SAMPLED) {
      CurvePlacer.Outcome outcome =
          placer.place(op, toPixels, at.clip, samples, false, draw.curves());
      if (outcome == CurvePlacer.Outcome.PLACED) {
        draw.setCurves();
        submit(draw, paint, at.target);
      }
      if (outcome != CurvePlacer.Outcome.NEEDS_TILES) {
        return;
      }
      edges = EdgeMode.insteadOf(samples);
    }
    var placement = new Placement();
    if (placement.set(op, toPixels, at.clip, edges, samples)) {
      draw.setShape(list.queue.singleUse(op.path, op.stroke, placement), placement);
      submit(draw, paint, at.target);
    }
  }

  /** Paints all of a place's clip, which with samples may cut through pixels. */
  private void fillClip(Place at, Consumer<Draw> paint) {
    if (!at.clip.hasWholeEdges()) {
      Box b = at.pixels();
      var square = new Matrix3d(b.width(), 0, 0, 0, b.height(), 0, b.left, b.top, 1);
      fillPath(FilterResult.unitSquare(), new Place(at.target, square, at.clip), paint);
      return;
    }
    Draw draw = list.draft();
    draw.setRectangle(at.pixels());
    submit(draw, paint, at.target);
  }

  private void submit(Draw draw, Consumer<Draw> paint, Target target) {
    draw.opacity = 1;
    paint.accept(draw);
    list.commit();
    runner.runAlone(list, target);
    list.clear();
  }
}
