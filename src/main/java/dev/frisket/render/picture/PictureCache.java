package dev.frisket.render.picture;

import dev.frisket.cache.EvictionPolicy;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.batch.Section;
import dev.frisket.render.curve.CurveCache;
import dev.frisket.render.curve.CurveDraw;
import dev.frisket.render.curve.CurvePlacer;
import dev.frisket.render.curve.CurveView;
import dev.frisket.render.paint.PaintBinder;
import dev.frisket.render.route.Router;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the sections of pictures. Whether a run is drawn as a section depends only on the run and
 * its transform, so a picture has the same pixels in its first frame as in any other.
 */
public final class PictureCache implements EvictionPolicy.Cache<PictureCache.Entry> {
  /** A picture that is not drawn again within this many frames was probably made for just one. */
  private static final int PROBATION = 2;

  /** The cost of a command, which this may be the last to hold. */
  private static final int OP_BYTES = 300;

  /** A picture's flat runs. */
  public static final class Entry implements EvictionPolicy.Entry {
    private final Recording picture;
    private final @Nullable FlatRun[] runs;
    private long bytes;
    private long lastFrame;

    private Entry(Recording picture, @Nullable FlatRun[] runs) {
      this.picture = picture;
      this.runs = runs;
      bytes = (long) OP_BYTES * runs.length;
    }

    /** Returns the run that starts at a command, if any does. */
    public @Nullable FlatRun runAt(int index) {
      return runs[index];
    }

    @Override
    public long lastFrame() {
      return lastFrame;
    }
  }

  private final PassRunner runner;
  private final CurveCache curves;
  private final PaintBinder paints;
  private final IdentityHashMap<Recording, Entry> entries = new IdentityHashMap<>();
  private final EvictionPolicy<Entry> policy = new EvictionPolicy<>(this, PROBATION);

  /** Sections that have been replaced, and that draws of this frame may still wait for. */
  private final List<Section> replaced = new ArrayList<>();

  private final CurveView view = new CurveView();
  private final Box box = new Box();
  private long bytes;

  /** Creates an empty cache. */
  public PictureCache(PassRunner runner, CurveCache curves, PaintBinder paints) {
    this.runner = runner;
    this.curves = curves;
    this.paints = paints;
  }

  /**
   * Returns the runs of a picture, or null if none could be drawn as a section under a transform.
   */
  public @Nullable Entry find(Recording picture, Matrix3dc toPixels) {
    if (!runner.router.retains(
        picture.shapeCount(), box.set(picture.extent()).transform(toPixels).size())) {
      return null;
    }
    Entry entry = entries.get(picture);
    if (entry == null) {
      entry = new Entry(picture, Flatness.findRuns(picture, runner.router, curves));
      entries.put(picture, entry);
      policy.admit(entry);
      bytes += entry.bytes;
    }
    entry.lastFrame = policy.frame();
    return entry;
  }

  /**
   * Makes a draft the draw of a run's section, with no area if that is out of sight, and returns
   * true. It returns false if the run is to be drawn path by path.
   */
  public boolean tryDraft(
      Entry entry, FlatRun run, Matrix3dc toPixels, Box clip, int samples, Draw draw) {
    CurveDraw place = draw.curves();
    place.bounds.set(run.bounds).transform(toPixels);
    if (!(Math.abs(toPixels.determinant()) > 0)) {
      return false;
    }
    toPixels.mul(run.fromSection, place.matrix);

    if (!view.look(place.matrix, clip, run.sectionBounds, entry.picture.pixelMargin() + 1)) {
      draw.area.clear();
      return true;
    }
    if (run.sectionBounds.magnitude() * view.scale() > 2 * CurvePlacer.FLOAT_RANGE) {
      return false;
    }
    double leastScale = view.isAffine() ? Matrices.leastStretch(place.matrix) : view.scale();
    if (!run.keepsSection(leastScale, Router.thinnest(samples))) {
      rebuild(entry, run);
    }
    Section section = run.section;
    if (section == null || !run.isPreciseAt(view.scale())) {
      return false;
    }
    place.scale = view.scale();
    place.clip.set(clip);
    place.bounds.pad(section.pixelReach);
    draw.setSection(section);
    return true;
  }

  /** Evicts what was drawn in just one frame, and then down to a budget. */
  public void endFrame(long budget) {
    replaced.forEach(Section::close);
    replaced.clear();
    policy.endFrame(budget);
  }

  @Override
  public Collection<Entry> entries() {
    return entries.values();
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public void evict(Entry entry) {
    entries.remove(entry.picture);
    bytes -= entry.bytes;
    for (FlatRun run : entry.runs) {
      if (run != null && run.section != null) {
        run.section.close();
      }
    }
  }

  private void rebuild(Entry entry, FlatRun run) {
    Section old = run.section;
    run.section = null;
    if (old != null) {
      replaced.add(old);
      account(entry, -old.bytes());
    }
    Section built =
        new SectionBuilder(run, curves, paints, runner.newList())
            .build(entry.picture, runner.router.costs());
    run.section = built;
    account(entry, built == null ? 0 : built.bytes());
  }

  private void account(Entry entry, long more) {
    entry.bytes += more;
    bytes += more;
  }
}
