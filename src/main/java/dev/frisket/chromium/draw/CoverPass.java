package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_SUBPIXEL_BITS;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glDrawArraysInstanced;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.frisket.chromium.path.Boxes;
import dev.frisket.chromium.path.Hull;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.shading.CoverProgram;
import dev.frisket.geom.Rect;
import dev.frisket.gl.device.Counters;
import dev.frisket.stencil.TemplateBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cover step. Covers blend and clear the stencil in the order of their instances, so they go in
 * that order in one draw call, where each instance reads its own hull from a table.
 */
final class CoverPass implements AutoCloseable {
  /** Two planes and five more vectors; see {@code cover.vert}. */
  private static final int RECORD_FLOATS = 2 * Plane.FLOATS + 20;

  /** Float rounding, as a part of a region's size. */
  private static final double ROUNDING = 1e-6;

  final Footprints footprints = new Footprints();

  private final StencilPass stencilPass;
  private final Counters counters;
  private final CallerState caller;
  private final View view;
  private final HullTable table;
  private final InstanceFeed feed;
  private final Records records = new Records();

  /** The rasterizer moves each vertex a little, so a cover is wider by this many pixels. */
  private final double snapping = Math.scalb(2.0, -Math.min(glGetInteger(GL_SUBPIXEL_BITS), 7));

  /** A stroke passes its true edge by this many pixels at most, where its segments overlap. */
  private final double strokeExcess = 0.25 + TemplateBuffer.snapping();

  private @Nullable CoverProgram program;
  private int depthFunction;
  private boolean attached;
  private boolean waits;
  private double margin;
  private float[] color = new float[4];
  private int lastPlace;
  private int mostCorners;

  CoverPass(Counters counters, CallerState caller, View view, StencilPass stencilPass) {
    this.counters = counters;
    this.caller = caller;
    this.view = view;
    this.stencilPass = stencilPass;
    feed = new InstanceFeed(RECORD_FLOATS, counters);
    table = new HullTable(counters, caller);
  }

  /** Sets the program of the next covers, and their depth function unless it is {@code GL_NONE}. */
  void use(CoverProgram next, int nextDepthFunction) {
    if (next != program || next.hasNewUniforms() || nextDepthFunction != depthFunction) {
      if (records.size > 0) {
        flush();
      }
      next.takeNewUniforms();
      program = next;
      depthFunction = nextDepthFunction;
    }
  }

  /** Adds a call's covers, and notes their footprints if they are to wait for later calls. */
  void add(Instances instances, Steps steps, boolean waits) {
    this.waits = waits;
    color = Objects.requireNonNull(program).currentColor();
    margin = snapping + (steps.stroke() ? strokeExcess : 0);
    if (steps.coversAllAtOnce()) {
      Rect box = instances.box(steps::regionOf);
      if (view.lookUntransformed(box)) {
        addBox(box, steps.stroke() ? instances.box(PathObject::fill) : box);
      }
    } else {
      for (int i = 0; i < instances.count(); i++) {
        PathObject path = instances.path(i);
        if (path == null || !view.look(instances, i, steps.regionOf(path).box())) {
          continue;
        }
        if (steps.coversHull(path)) {
          addHull(steps.regionOf(path).hull(), path.fill().box());
        } else {
          addBox(steps.regionOf(path).box(), path.fill().box());
        }
      }
    }
    if (!Objects.requireNonNull(program).canWait()) {
      flush();
    }
  }

  /** Draws the stencil steps that wait, and then the covers. */
  void flush() {
    stencilPass.flush();
    if (program != null && records.size > 0) {
      draw(program, records.size / RECORD_FLOATS);
    }
    clear();
  }

  void clear() {
    records.size = 0;
    mostCorners = 0;
    footprints.clear();
  }

  @Override
  public void close() {
    feed.close();
    table.close();
  }

  private void addBox(Rect whole, Rect outlineBox) {
    add(Hull.POINT, view.closeUp == null ? whole : view.closeUp, 0.5, outlineBox);
  }

  private void addHull(Hull whole, Rect outlineBox) {
    Hull hull = view.closeUp == null ? whole : whole.within(view.closeUp);
    if (hull.count() > 0) {
      add(hull, hull.box(), 0, outlineBox);
    }
  }

  /** Adds a hull at the middle of a box, widened by a part of the box and by the margin. */
  private void add(Hull hull, Rect box, double part, Rect outlineBox) {
    int first = table.place(hull);
    if (first < 0) {
      flush();
      table.clear();
      first = table.place(hull);
    }
    double x = Boxes.centerX(box);
    double y = Boxes.centerY(box);
    view.clip.write(x, y, records);
    CoverProgram shader = Objects.requireNonNull(program);
    if (shader.writesPlaneDepth()) {
      caller.depth().write(view.clip, WindowDepth.Offset.ZERO, records);
    } else {
      records.put(0, 0, 0, 0);
    }
    view.eye().write(x, y, records);
    double marginX = ROUNDING * box.width() + margin * view.unitsX;
    double marginY = ROUNDING * box.height() + margin * view.unitsY;
    records.put(x, y, part * box.width() + marginX, part * box.height() + marginY);
    double perWidth = outlineBox.width() > 0 ? 1 / outlineBox.width() : 0;
    double perHeight = outlineBox.height() > 0 ? 1 / outlineBox.height() : 0;
    records.put(
        (x - outlineBox.x()) * perWidth, (y - outlineBox.y()) * perHeight, perWidth, perHeight);
    records.put(first, first + hull.count() - 1, marginX, marginY);
    records.put(color[0], color[1], color[2], color[3]);
    if (waits) {
      footprints.add(view.onScreen(box, marginX, marginY));
    }
    lastPlace = first;
    mostCorners = Math.max(mostCorners, hull.count());
  }

  private void draw(CoverProgram shader, int count) {
    caller.borrow();
    if (!attached) {
      feed.attach(table::attach);
      attached = true;
    }
    int unit = shader.use();
    caller.clipPlanes().send(shader.clipPlanesUniform());
    feed.send(records.values, 0, count, shader.loneUniform(), shader.isLoneUniform());
    if (depthFunction != GL_NONE) {
      glDepthFunc(depthFunction);
    }
    if (shader.shades()) {
      drawStrips(count, unit);
    } else {
      caller.withoutColor(() -> drawStrips(count, unit));
    }
    if (depthFunction != GL_NONE) {
      glDepthFunc(caller.depthFunction());
    }
    shader.release();
    counters.drawCalls++;
  }

  private void drawStrips(int count, int unit) {
    if (count == 1) {
      glDrawArrays(GL_TRIANGLE_STRIP, lastPlace, mostCorners);
    } else {
      table.whileBound(unit, () -> glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, mostCorners, count));
    }
  }
}
