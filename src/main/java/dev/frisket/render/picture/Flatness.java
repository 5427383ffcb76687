package dev.frisket.render.picture;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.PaintSource;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Dash;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.gl.device.Throttle;
import dev.frisket.render.curve.CurveCache;
import dev.frisket.render.route.Router;
import dev.frisket.tess.patch.EncodedPath;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the runs of a picture's commands that are <i>flat</i>: fills and strokes in colours and
 * gradients, under upright rectangular clips, whose patches and paints serve every view.
 */
final class Flatness {
  private static final int MAX_DRAWS = 1 << 15;

  /** A longer stroke is dashed only where it shows. */
  private static final double MAX_DASHES = 1 << 12;

  /** What some flat commands draw. */
  private record Content(long draws, long patches, boolean clips) {
    static final Content NOTHING = new Content(0, 0, false);

    Content plus(Content other) {
      return new Content(draws + other.draws, patches + other.patches, clips || other.clips);
    }
  }

  private final Router router;
  private final CurveCache curves;
  private final Recording picture;
  private final @Nullable FlatRun[] runs;

  /** Null stands for a picture that is not flat. */
  private final IdentityHashMap<Recording, @Nullable Content> nested = new IdentityHashMap<>();

  private Flatness(Recording picture, Router router, CurveCache curves) {
    this.picture = picture;
    this.router = router;
    this.curves = curves;
    runs = new FlatRun[picture.size()];
  }

  /** Returns the runs of a picture, each at the index of its first command, in groups too. */
  static @Nullable FlatRun[] findRuns(Recording picture, Router router, CurveCache curves) {
    var flatness = new Flatness(picture, router, curves);
    flatness.measure(picture, 0, picture.size(), 1);
    return flatness.runs;
  }

  /**
   * Returns what a range of commands draws if all of them are flat, and notes the picture's runs.
   */
  private @Nullable Content measure(Recording recording, int from, int to, double opacity) {
    boolean own = recording.equals(picture) && opacity == 1;
    Content all = Content.NOTHING;
    FlatRun run = null;
    for (int i = from; i < to && (own || all != null); i = recording.op(i).end) {
      Throttle.checkInterrupt(Thread.currentThread());
      Op op = recording.op(i);
      Content content = measure(recording, op, opacity);
      content = content != null && fits(content.draws, content.patches) ? content : null;
      all = all == null || content == null ? null : all.plus(content);
      if (run != null
          && (content == null || !fits(run.draws + content.draws, run.patches + content.patches))) {
        finish(run);
        run = null;
      }
      if (own && content != null) {
        run = run == null ? new FlatRun(i) : run;
        run.end = op.end;
        run.draws += content.draws;
        run.patches += content.patches;
        run.bounds.include(op.bounds);
      }
    }
    if (run != null) {
      finish(run);
    }
    return all;
  }

  private boolean fits(long draws, long patches) {
    return draws <= MAX_DRAWS && patches <= router.maxPatches();
  }

  private void finish(FlatRun run) {
    if (run.draws >= router.costs().minSectionDraws()
        && run.bounds.hasArea()
        && run.bounds.magnitude() < 1e30) {
      run.finish();
      runs[run.start] = run;
    }
  }

  private @Nullable Content measure(Recording recording, Op op, double opacity) {
    Content content =
        switch (op.kind) {
          case SHAPE -> measureShape(op);
          case STAMPS -> measureWhole(Objects.requireNonNull(op.stamps).expand(0, op.paint));
          case PICTURE -> measurePicture(op);
          case SHADOW -> null;
          case CLIP -> {
            Content inside = measure(recording, op.index + 1, op.end, opacity);
            boolean cuts = router.cutsSamples() && op.smooth && op.isRectangle(op.matrix);
            yield inside != null && cuts ? inside.plus(new Content(0, 0, true)) : null;
          }
          case LAYER -> {
            boolean skipped =
                op.compositing.filter() == null && Router.skipsLayer(recording, op, opacity);
            Content inside =
                measure(
                    recording,
                    op.index + 1,
                    op.end,
                    skipped ? opacity * op.compositing.opacity() : 1);
            yield skipped ? inside : null;
          }
        };
    return Matrices.isAffine(op.matrix) ? content : null;
  }

  private @Nullable Content measurePicture(Op op) {
    if (!nested.containsKey(op.picture)) {
      nested.put(op.picture, measureWhole(op.picture));
    }
    Content content = nested.get(op.picture);
    return content != null && (!content.clips || Matrices.keepsUpright(op.matrix)) ? content : null;
  }

  private @Nullable Content measureWhole(Recording recording) {
    return measure(recording, 0, recording.size(), 1);
  }

  private @Nullable Content measureShape(Op op) {
    PaintSource paint = op.paint.source();
    boolean plain =
        op.smooth
            && !op.needsExactEdges
            && op.blendMode == BlendMode.NORMAL
            && (paint instanceof PaintSource.Solid || paint instanceof PaintSource.GradientSource)
            && new Box().set(op.path.bounds()).magnitude() < 1e30
            && (op.stroke == null
                || (Router.servesAllViews(op.path, op.stroke)
                    && hasFewDashes(op.path, op.stroke.dash())));
    if (!plain) {
      return null;
    }
    EncodedPath path = curves.get(op.path, op.stroke);
    return router.mayNeedTiles(path) ? null : new Content(1, path.count, false);
  }

  private static boolean hasFewDashes(VectorPath path, Dash dash) {
    double period = 0;
    for (int i = 0; i < dash.count(); i++) {
      period += dash.length(i);
    }
    return dash.isSolid() || path.length() / period * dash.count() / 2 <= MAX_DASHES;
  }
}
