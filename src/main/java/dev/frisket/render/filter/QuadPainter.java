package dev.frisket.render.filter;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;

import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.gl.device.Corners;
import dev.frisket.gl.device.DataTable;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.Samplers;
import java.util.ArrayList;
import java.util.List;

/** Draws the quads of a page, with one call for each shader and set of input pages. */
final class QuadPainter implements AutoCloseable {
  /**
   * The most texels that one draw call may fetch. Windows resets a GPU that spends two seconds on
   * one submission, and a slow GPU takes a tenth of that for these.
   */
  static final double MAX_FETCHES = 1 << 28;

  private static final int TABLE_UNIT = 2;

  private final Device device;
  private final Samplers samplers;
  private final Corners corners = new Corners();
  private final DataTable table = new DataTable();
  private final List<Quad> quads = new ArrayList<>();

  /** Since the driver was last told to submit. */
  private double fetches;

  QuadPainter(Device device, Samplers samplers) {
    this.device = device;
    this.samplers = samplers;
  }

  void draw(List<Slot> slots, Target target) {
    quads.clear();
    for (Slot slot : slots) {
      quads.addAll(slot.quads);
    }
    quads.sort(Quad::compare);
    upload();
    target.bind();
    int record = 0;
    for (int first = 0, end; first < quads.size(); first = end) {
      end = endOfCall(quads, first);
      admit(quads.subList(first, end));
      draw(quads.get(first), end - first, record, target);
      record += (end - first) * quads.get(first).recordSize();
    }
    quads.clear();
    glBindSampler(0, 0);
    glBindSampler(1, 0);
    glActiveTexture(GL_TEXTURE0);
  }

  void endFrame() {
    fetches = 0;
  }

  @Override
  public void close() {
    table.close();
    corners.close();
  }

  /** The records come first, so that those of one call are evenly spaced. */
  private void upload() {
    int data = 0;
    for (Quad quad : quads) {
      data += quad.recordSize();
    }
    int record = 0;
    for (Quad quad : quads) {
      record = quad.write(table, record, data);
      data = quad.data().write(table, data);
    }
    table.bind(TABLE_UNIT, device.uploads);
  }

  /** Returns where the draw call ends that starts with one of the sorted quads. */
  static int endOfCall(List<Quad> quads, int first) {
    double cost = quads.get(first).cost();
    int end = first + 1;
    while (end < quads.size()
        && Quad.compare(quads.get(first), quads.get(end)) == 0
        && cost + quads.get(end).cost() <= MAX_FETCHES) {
      cost += quads.get(end++).cost();
    }
    return end;
  }

  /** Submits what has been issued, if the next call would make it too much. */
  private void admit(List<Quad> call) {
    double cost = 0;
    for (Quad quad : call) {
      cost += quad.cost();
    }
    if (fetches + cost > MAX_FETCHES) {
      device.throttle.submit(fetches);
      fetches = 0;
    }
    fetches += cost;
  }

  private void draw(Quad quad, int count, int record, Target target) {
    for (int unit = 0; unit < quad.inputs().size(); unit++) {
      Slot slot = quad.inputs().get(unit).slot();
      glActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(GL_TEXTURE_2D, slot == null ? 0 : slot.page().textureId());
      samplers.bind(unit, Sampling.LINEAR, Spread.PAD);
    }
    Program program = device.programs.use(quad.shader().variant(quad.options()));
    glUniform1i(program.uniform("firstImage"), 0);
    glUniform1i(program.uniform("secondImage"), 1);
    glUniform1i(program.uniform("table"), TABLE_UNIT);
    glUniform1i(program.uniform("firstRecord"), record);
    glUniform2f(program.uniform("pixelToClip"), 2f / target.width(), 2f / target.height());
    corners.draw(count, device.counters);
  }
}
