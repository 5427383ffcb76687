package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_EQUAL;
import static org.lwjgl.opengl.GL33C.GL_GEQUAL;
import static org.lwjgl.opengl.GL33C.GL_LEQUAL;
import static org.lwjgl.opengl.GL33C.GL_NONE;

import dev.frisket.chromium.command.TransformType;
import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.Profile;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathRegion;
import dev.frisket.chromium.path.PathTable;
import dev.frisket.chromium.shading.CoverShading;
import dev.frisket.gl.device.Device;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one context's drawing calls. Each adds to two passes, which are drawn at its end or, in a
 * scope, later: all waiting stencil steps and then all waiting covers. That order changes nothing
 * unless a stencil step overlaps an earlier cover, so then the passes are drawn first.
 */
public final class PathPainter implements AutoCloseable {
  private final PathTable table;
  private final PathState state;
  private final CoverShading shading;
  private final PathMatrices matrices;
  private final CallerState caller;
  private final View view = new View();
  private final StencilPass stencilPass;
  private final CoverPass coverPass;
  private boolean scoped;

  /** Creates a painter in the current context. */
  public PathPainter(
      Device device,
      Profile profile,
      PathTable table,
      PathMatrices matrices,
      PathState state,
      CoverShading shading) {
    this.matrices = matrices;
    this.table = table;
    this.state = state;
    this.shading = shading;
    // Clip planes are given in the eye space of the driver's modelview.
    caller = new CallerState(profile, matrices instanceof DriverMatrices);
    stencilPass = new StencilPass(device, caller, view);
    coverPass = new CoverPass(device.counters, caller, view, stencilPass);
  }

  /** Draws what waits, forgets the caller's state, and says whether a scope is open from now on. */
  public void restart(boolean scoped) {
    flush();
    this.scoped = scoped;
    caller.forget();
    shading.forgetCurrent();
  }

  /** Draws what waits. */
  public void flush() {
    coverPass.flush();
    caller.restore();
  }

  /** Draws one path. */
  public void draw(int path, Steps steps) {
    steps.check(false);
    PathObject object =
        steps.dialect() == Dialect.NV ? table.find(path) : table.findForDrawing(path);
    if (object != null) {
      draw(Instances.of(object), steps);
    }
  }

  /** Draws the paths of a CHROMIUM call. */
  public void draw(PathList paths, Steps steps) {
    paths.checkTypes();
    steps.check(true);
    draw(paths.resolve(table), steps);
  }

  /** Draws the paths of an NV call. */
  public void draw(
      int[] names, int base, int transformType, @Nullable FloatBuffer transforms, Steps steps) {
    TransformType type = TransformType.of(transformType);
    steps.check(true);
    draw(Instances.of(table, base, names, type, transforms), steps);
  }

  @Override
  public void close() {
    coverPass.close();
    stencilPass.close();
  }

  private void draw(Instances instances, Steps steps) {
    boolean waits = scoped && instances.count() == 1;
    if (!scoped) {
      restart(false);
    } else if (!waits || stencilPass.isFull() || coverPass.footprints.isFull()) {
      coverPass.flush();
    }
    try {
      addSteps(instances, steps, waits);
      if (!waits) {
        coverPass.flush();
      }
    } catch (IllegalArgumentException tooManyPoints) {
      throw Refusal.outOfMemory(String.valueOf(tooManyPoints.getMessage()));
    } finally {
      if (!waits) {
        // Whatever is left is part of a call that failed.
        stencilPass.clear();
        coverPass.clear();
      }
      caller.restore();
    }
  }

  private void addSteps(Instances instances, Steps steps, boolean waits) {
    caller.readBindings();
    view.begin(matrices, caller.viewport());
    // This comes first because it can fail, and then neither step may run.
    if (steps.coverMode() != null) {
      int function = coverDepthFunction(steps.dialect());
      coverPass.use(
          shading.coverProgram(
              caller.fragmentProgram(),
              steps.dialect(),
              needsPlaneDepth(function),
              caller.clipPlanes().anyEnabled()),
          function);
    }
    if (steps.write() != null) {
      stencil(instances, steps, steps.write(), waits);
    }
    if (steps.coverMode() != null) {
      coverPass.add(instances, steps, waits);
    }
  }

  private void stencil(Instances instances, Steps steps, StencilWrite write, boolean waits) {
    WindowDepth.Offset offset = stencilOffset(steps.dialect());
    for (int i = 0; i < instances.count(); i++) {
      PathObject path = instances.path(i);
      if (path == null) {
        continue;
      }
      PathRegion region = steps.regionOf(path);
      if (view.look(instances, i, region.roughBox())) {
        if (waits && coverPass.footprints.overlap(view.onScreen(region.roughBox(), 0, 0))) {
          coverPass.flush();
        }
        stencilPass.add(region, write.resolve(path.parameters()), state.test, offset);
      }
    }
  }

  /** Returns the stencil step's own offset, or null if it has none or there is no depth test. */
  private WindowDepth.@Nullable Offset stencilOffset(Dialect dialect) {
    WindowDepth.Offset given = state.depthOffset(dialect);
    return given == null || caller.depthFunction() == GL_NONE
        ? null
        : caller.depth().allowingForRounding(given, caller.depthFunction());
  }

  /**
   * Returns the cover step's own function, or {@code GL_NONE} if it has none or there is no test.
   */
  private int coverDepthFunction(Dialect dialect) {
    int given = state.coverDepthFunction(dialect);
    return given == GL_NONE || caller.depthFunction() == GL_NONE ? GL_NONE : given;
  }

  /**
   * Covers in one plane pass a test for equal depths only if their depths are exact. That costs a
   * GPU its early tests, so other covers keep the rasterizer's.
   */
  private boolean needsPlaneDepth(int function) {
    return (function == GL_LEQUAL || function == GL_GEQUAL || function == GL_EQUAL)
        && !caller.offsetsPolygons();
  }
}
