package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE7;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_SMOOTH;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import dev.frisket.chromium.core.CurrentProgram;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.core.Switches;
import dev.frisket.chromium.path.PathObject;
import dev.frisket.chromium.path.PathTable;
import dev.frisket.chromium.shading.CoverProgram;
import dev.frisket.chromium.shading.CoverShading;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.PolygonModes;
import java.util.stream.IntStream;

/** Runs one context's drawing calls, and puts back the state that both steps change. */
public final class PathPainter implements AutoCloseable {
  private final PathTable table;
  private final PathState state;
  private final CoverShading shading;
  private final StencilPass stenciller;
  private final CoverPass coverer;
  private final View view = new View();
  private final PolygonModes hostModes = new PolygonModes();

  /** A clip distance that the vertex shader does not write is undefined. */
  private final Switches ignored =
      new Switches(
          IntStream.concat(
                  IntStream.of(GL_POLYGON_SMOOTH),
                  IntStream.rangeClosed(GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE7))
              .toArray());

  /** Creates a painter in the current context. */
  public PathPainter(Device device, PathTable table, PathState state, CoverShading shading) {
    this.table = table;
    this.state = state;
    this.shading = shading;
    stenciller = new StencilPass(device);
    coverer = new CoverPass(device.counters);
  }

  /** Draws one path. */
  public void draw(int path, Steps steps) {
    steps.check(false);
    PathObject object = table.findForDrawing(path);
    if (object != null) {
      draw(Instances.of(steps.regionOf(object)), steps);
    }
  }

  /** Draws many paths. */
  public void draw(PathList paths, Steps steps) {
    paths.checkTypes();
    steps.check(true);
    draw(paths.resolve(table, steps::regionOf), steps);
  }

  @Override
  public void close() {
    coverer.close();
    stenciller.close();
  }

  private void draw(Instances instances, Steps steps) {
    int hostProgram = CurrentProgram.borrow();
    int hostArray = glGetInteger(GL_VERTEX_ARRAY_BINDING);
    int hostBuffer = glGetInteger(GL_ARRAY_BUFFER_BINDING);
    ignored.turnOff();
    fillPolygons();
    try {
      runSteps(instances, steps, hostProgram);
    } catch (IllegalArgumentException tooManyPoints) {
      throw Refusal.outOfMemory(String.valueOf(tooManyPoints.getMessage()));
    } finally {
      restorePolygonModes();
      ignored.restore();
      glBindBuffer(GL_ARRAY_BUFFER, hostBuffer);
      glBindVertexArray(hostArray);
      glUseProgram(hostProgram);
    }
  }

  private void runSteps(Instances instances, Steps steps, int hostProgram) {
    Integer coverMode = steps.coverMode();
    // This comes first because it can fail, and then neither step may run.
    CoverProgram program = coverMode == null ? null : shading.coverProgram(hostProgram);
    view.begin(state);
    if (steps.write() != null) {
      stenciller.draw(instances, view, steps.write(), state.test);
    }
    if (coverMode != null && program != null) {
      coverer.draw(instances, view, coverMode, steps.stroke(), program);
    }
  }

  private void fillPolygons() {
    hostModes.save();
    if (!hostModes.wereFilled()) {
      PolygonModes.fill();
    }
  }

  private void restorePolygonModes() {
    if (!hostModes.wereFilled()) {
      hostModes.restore();
    }
  }
}
