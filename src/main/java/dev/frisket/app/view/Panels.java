package dev.frisket.app.view;

import dev.frisket.app.view.Panel.Row;
import dev.frisket.chromium.Chromium;
import dev.frisket.render.FrameStats;
import dev.frisket.render.Inspection;
import dev.frisket.render.Renderer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The status line, messages, statistics and help, as overlay planes above the window. */
final class Panels implements AutoCloseable {
  private static final int PLAIN = 0xE8181A20;
  private static final int ALARM = 0xF48C1D24;
  private static final int LONGEST_MESSAGE = 600;

  private final Chromium gl = Chromium.create();
  private final State state;
  private final List<Row> helpRows;
  private final Plane status;
  private final Plane legend;
  private final Plane stats;
  private final Plane message;
  private final Plane help;

  Panels(Renderer renderer, State state, List<Row> helpRows) {
    this.state = state;
    this.helpRows = helpRows;
    status = new Plane(renderer, 1, 0, 1);
    legend = new Plane(renderer, 2, 0, 0);
    stats = new Plane(renderer, 3, 1, 0);
    message = new Plane(renderer, 4, 0.5, 0.9);
    help = new Plane(renderer, 5, 0.5, 0.5);
  }

  /** Lays the panels over what the window holds. */
  void present(Scene.@Nullable Cost cost) {
    show(status, PLAIN, List.of(new Row(state.summary(), details())));
    if (state.inspection != Inspection.NONE) {
      show(legend, PLAIN, legend(state.inspection));
    }
    if (state.showsStats && cost != null) {
      show(stats, PLAIN, statistics(cost));
    }
    String error = state.error();
    if (state.notice != null) {
      show(message, PLAIN, message("Note", state.notice));
    } else if (error != null) {
      show(message, ALARM, message("Error", error));
    }
    if (state.showsHelp) {
      show(help, PLAIN, helpRows);
    }
    gl.present(state.viewport.pixelWidth(), state.viewport.pixelHeight());
  }

  @Override
  public void close() {
    gl.close();
  }

  private void show(Plane plane, int color, List<Row> rows) {
    plane.schedule(gl, new Panel(rows, color, state.viewport.width() - 16), state.viewport);
  }

  private String details() {
    int count = state.svg == null ? 0 : state.svg.warnings().size();
    String warnings = count == 0 ? "" : count + (count == 1 ? " warning" : " warnings") + "  ·  ";
    return warnings + "smoothing: " + state.antialias + "  ·  H for help";
  }

  private static List<Row> message(String label, String text) {
    return List.of(new Row(label, text.substring(0, Math.min(text.length(), LONGEST_MESSAGE))));
  }

  private static List<Row> legend(Inspection inspection) {
    return inspection == Inspection.STENCIL
        ? List.of(
            new Row("Stencil", "What the stencil step marked, in one hue for each batch"),
            new Row("Missing", "What needed no stencil"))
        : List.of(
            new Row("Blue", "Stencil triangles"),
            new Row("Green", "Covers"),
            new Row("Purple", "Meshes and rounded rectangles"),
            new Row("Orange", "Edge tiles"));
  }

  private static List<Row> statistics(Scene.Cost cost) {
    FrameStats frame = cost.stats();
    return List.of(
        new Row("Frame", millis(cost.nanos())),
        new Row("Prepare", millis(frame.prepareNanos())),
        new Row("Submit", millis(frame.submitNanos())),
        new Row("Paths", count(frame.paths())),
        new Row("Stencilled", count(frame.stencilledPaths())),
        new Row("Draw calls", count(frame.drawCalls())),
        new Row("Render passes", count(frame.renderPasses())),
        new Row("Triangles", count(frame.triangles())),
        new Row("Edge tiles", count(frame.edgeTiles())),
        new Row("Uploaded", count(frame.uploadedBytes() / 1024) + " KB"));
  }

  private static String millis(long nanos) {
    return String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
