package dev.frisket.chromium.draw;

import static dev.frisket.chromium.token.NVTokens.GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CONVEX_HULL_NV;
import static org.lwjgl.opengl.GL33C.GL_SUBPIXEL_BITS;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glDrawArraysInstanced;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.frisket.chromium.path.Boxes;
import dev.frisket.chromium.path.Hull;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.chromium.shading.CoverProgram;
import dev.frisket.geom.Rect;
import dev.frisket.gl.device.ColorMasks;
import dev.frisket.gl.device.Counters;

/**
 * The cover step. Covers blend and clear the stencil in the order of their instances, so they go in
 * that order in one draw call, where each instance reads its own hull from a table.
 */
final class CoverPass implements AutoCloseable {
  /** Two planes and two more vectors; see {@code cover.vert}. */
  private static final int RECORD_FLOATS = 2 * Plane.FLOATS + 8;

  /** Float rounding, as a part of a region's size. */
  private static final double ROUNDING = 1e-6;

  private final Counters counters;
  private final HullTable table;
  private final InstanceFeed feed = new InstanceFeed(RECORD_FLOATS);
  private final ColorMasks hostColors = new ColorMasks();
  private final Records records = new Records();

  /** The rasterizer moves each vertex a little, so a cover is wider by this many pixels. */
  private final double snapping = Math.scalb(2.0, -Math.min(glGetInteger(GL_SUBPIXEL_BITS), 7));

  private int mostCorners;

  CoverPass(Counters counters) {
    this.counters = counters;
    table = new HullTable(counters);
  }

  void draw(Instances instances, View view, int coverMode, boolean stroke, CoverProgram program) {
    records.size = 0;
    mostCorners = 0;
    // A stroke's triangles may pass its true edge by half their tolerance.
    double margin = snapping + (stroke ? MeshStore.TOLERANCE / 2 : 0);
    if (coverMode == GL_BOUNDING_BOX_OF_BOUNDING_BOXES_NV) {
      Rect box = instances.box();
      if (view.lookUntransformed(box)) {
        addBox(box, view, margin, program);
      }
    } else {
      for (int i = 0; i < instances.count(); i++) {
        PathRegion region = instances.region(i);
        if (region == null || !view.look(instances, i, region.box())) {
          continue;
        }
        if (coverMode == GL_CONVEX_HULL_NV) {
          addHull(region.hull(), view, margin, program);
        } else {
          addBox(region.box(), view, margin, program);
        }
      }
    }
    flush(program);
  }

  @Override
  public void close() {
    feed.close();
    table.close();
  }

  private void addBox(Rect whole, View view, double margin, CoverProgram program) {
    Rect box = view.closeUp == null ? whole : view.closeUp;
    add(Hull.POINT, box, 0.5, view, margin, program);
  }

  private void addHull(Hull whole, View view, double margin, CoverProgram program) {
    Hull hull = view.closeUp == null ? whole : whole.within(view.closeUp);
    if (hull.count() > 0) {
      add(hull, hull.box(), 0, view, margin, program);
    }
  }

  /** Adds a hull at the middle of a box, widened by a part of the box and by so many pixels. */
  private void add(
      Hull hull, Rect box, double part, View view, double margin, CoverProgram program) {
    int first = table.place(hull);
    if (first < 0) {
      flush(program);
      table.clear();
      first = table.place(hull);
    }
    double x = Boxes.centerX(box);
    double y = Boxes.centerY(box);
    view.clip.write(x, y, records);
    view.eye().write(x, y, records);
    records.put(
        x,
        y,
        (part + ROUNDING) * box.width() + margin * view.unitsX,
        (part + ROUNDING) * box.height() + margin * view.unitsY);
    records.put(first, hull.count(), 0, 0);
    mostCorners = Math.max(mostCorners, hull.count());
  }

  private void flush(CoverProgram program) {
    int count = records.size / RECORD_FLOATS;
    if (count == 0) {
      return;
    }
    int unit = program.use();
    feed.send(records.values, count, program.loneUniform(), program.isLoneUniform());
    if (!program.shades()) {
      hostColors.save();
      glColorMask(false, false, false, false);
    }
    table.whileBound(unit, () -> glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, mostCorners, count));
    if (!program.shades()) {
      hostColors.restore();
    }
    counters.drawCalls++;
    records.size = 0;
    mostCorners = 0;
  }
}
