package dev.frisket.chromium.draw;

import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.stencil.PatchList;
import dev.frisket.stencil.PatchRange;
import dev.frisket.stencil.Template;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.Patches;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A region's patches, sorted into ranges by the steps that they need. */
final class RegionPatches {
  final Patches patches = new Patches(true);
  final List<PatchRange> ranges = new ArrayList<>();
  final Template.Shape shape;
  final double originX;
  final double originY;
  final double unit;

  /** The part of the region that is here, or null for all of it. */
  final @Nullable Rect window;

  /** With a window, the scale band that it serves. */
  final int band;

  /** How many instances of the present pass draw this, and where their records end. */
  int instances;

  int endRecord;

  /** The most pixels to its unit among those instances. */
  double scale;

  /** Sorts a path's patches with the help of a list for all views, at about the given scale. */
  RegionPatches(EncodedPath path, PatchList list, double scale, @Nullable Rect window) {
    shape = path.kind == EncodedPath.Kind.FILL ? Template.Shape.POLYGON : Template.Shape.STRIP;
    originX = path.originX;
    originY = path.originY;
    unit = path.unit;
    this.window = window;
    band = Matrices.band(scale);
    list.clear();
    list.beginStep(shape);
    list.add(path, 0, 0, scale * unit, 0);
    list.endGroup();
    for (int i = 0; i < list.size(); i++) {
      patches.addAll(path.patches, list.items()[2 * i], 1);
    }
    patches.trim();
    for (int i = 0; i < list.rangeCount(); i++) {
      var range = new PatchRange();
      range.setScaled(list.range(i), 1 / (scale * unit));
      ranges.add(range);
    }
  }
}
