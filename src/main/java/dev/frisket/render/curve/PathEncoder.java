package dev.frisket.render.curve;

import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.StrokeDetails;
import dev.frisket.render.route.Router;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.FillEncoder;
import dev.frisket.tess.patch.StrokeEncoder;
import dev.frisket.tess.patch.Viewing;
import org.jspecify.annotations.Nullable;

/** Encodes the canvas's fills and strokes. */
public final class PathEncoder {
  /** How the paths that follow will be seen. At first it is in any view, on any target. */
  public final Viewing viewing = new Viewing();

  private final FillEncoder fills = new FillEncoder();
  private final StrokeEncoder strokes = new StrokeEncoder();

  /** Creates scratch space for any number of paths. */
  public PathEncoder() {
    viewing.thinnest = Router.thinnest(1);
  }

  /** Adds the patches of a fill, or of a stroke if there is one, to the block of {@code out}. */
  public void encode(VectorPath path, @Nullable Stroke stroke, EncodedPath out) {
    if (stroke == null) {
      fills.encode(path, viewing, out);
    } else {
      strokes.encode(path, stroke, StrokeDetails.of(stroke.cap()), viewing, out);
    }
  }
}
