package dev.frisket.chromium.draw;

import dev.frisket.chromium.path.Boxes;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.stencil.PatchList;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.FillEncoder;
import dev.frisket.tess.patch.Patch;
import dev.frisket.tess.patch.Patches;
import dev.frisket.tess.patch.StrokeEncoder;
import dev.frisket.tess.patch.Viewing;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One context's patches of the regions that paths still have. They serve every view but a close-up.
 */
final class RegionCache {
  /** A close-up takes in this many times the view's side, so that panning seldom needs another. */
  private static final int SURROUNDINGS = 3;

  private final PathRegion.Encoders encoders =
      new PathRegion.Encoders(new FillEncoder(), new StrokeEncoder());
  private final EncodedPath scratch = new EncodedPath(new Patches(false));
  private final Viewing viewing = new Viewing();
  private final PatchList list;
  private final Map<PathRegion, RegionPatches> wholes = new WeakHashMap<>();
  private final Map<PathRegion, RegionPatches> closeUps = new WeakHashMap<>();

  RegionCache(int verticesPerCall) {
    list = new PatchList(verticesPerCall, true);
  }

  /** Returns the patches of the region that a view looks at, and makes them if need be. */
  RegionPatches find(PathRegion region, View view) {
    Rect part = view.closeUp;
    if (part == null && region.radius() * view.scale > Patch.MAX_RADIUS) {
      part = region.roughBox();
    }
    RegionPatches known = (part == null ? wholes : closeUps).get(region);
    if (known == null || (part != null && !serves(known, part, view.scale))) {
      known = encode(region, part == null ? null : Boxes.enlarge(part, SURROUNDINGS), view.scale);
      (part == null ? wholes : closeUps).put(region, known);
    }
    return known;
  }

  private static boolean serves(RegionPatches closeUp, Rect part, double scale) {
    return closeUp.band == Matrices.band(scale)
        && closeUp.window != null
        && Boxes.contains(closeUp.window, part);
  }

  private RegionPatches encode(PathRegion region, @Nullable Rect window, double scale) {
    viewing.reset();
    Rect box = window == null ? region.roughBox() : window;
    // Paths near their origin all measure from it, so that those which abut share their vertices.
    if (window != null || new Box().set(box).magnitude() > 16 * Boxes.size(box)) {
      viewing.originX = Boxes.centerX(box);
      viewing.originY = Boxes.centerY(box);
    }
    if (window != null) {
      viewing.window = new Box().set(window);
      viewing.scale = Math.scalb(1.0, Matrices.band(scale));
    }
    scratch.patches.truncate(0);
    region.encode(viewing, encoders, scratch);
    return new RegionPatches(scratch, list, scale, window);
  }
}
