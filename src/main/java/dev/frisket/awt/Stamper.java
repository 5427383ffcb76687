package dev.frisket.awt;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.canvas.recording.Stamps;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import org.jspecify.annotations.Nullable;

/**
 * Draws markers. While nothing else happens to the graphics or the canvas, they join one command.
 */
final class Stamper {
  /**
   * A command's bounds are fixed when it starts, so they leave a pixel of room for each marker that
   * has come, up to this many.
   */
  private static final int MAX_ROOM = 256;

  private final GraphicsState state;
  private final Recorder recorder;
  private int room;

  // The open command, and what it was opened under.
  private @Nullable Stamps stamps;
  private int color;
  private long canvasRevision;
  private int stateRevision;

  Stamper(GraphicsState state) {
    this.state = state;
    recorder = (Recorder) state.canvas;
  }

  void draw(VectorPath marker, double x, double y, int markerColor) {
    boolean goesOn = canvasRevision == recorder.revision() && stateRevision == state.revision();
    room = Math.min(room + 1, MAX_ROOM);
    if (goesOn && color == markerColor && stamps != null && stamps.tryAdd(marker, x, y)) {
      return;
    }
    color = markerColor;
    Box area = new Box().set(marker.bounds()).translate(x, y).pad(room / state.grid().scale);
    state.begin(area.toRect(), true);
    stamps = state.beginStamps(area, color);
    if (stamps == null || !stamps.tryAdd(marker, x, y)) {
      state.fillGlyph(marker, x, y, state.faded(Paint.color(color)));
    }
    state.end();
    canvasRevision = recorder.revision();
    stateRevision = state.revision();
  }
}
