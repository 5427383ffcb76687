package dev.frisket.app.view;

import dev.frisket.render.Inspection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What each key and each move of the mouse does, and the help that says so. */
final class Controls implements Input {
  private static final double ZOOM_STEP = 1.25;
  private static final double TURN_STEP = Math.toRadians(15);

  /** The effects that reach beyond the state. */
  interface Effects {
    void open(Playlist playlist);

    /** Opens files and folders, once they are listed. */
    void list(List<String> paths);

    void save();

    void quit();
  }

  /** The first key is the one in the help. */
  private record Binding(String help, Runnable action, List<String> keys) {}

  private final List<Binding> bindings = new ArrayList<>();
  private final State state;
  private final Effects effects;

  /** Whether the last click was on the bar, and then whether on its track. */
  private boolean onBar;

  private boolean scrubbing;

  Controls(State state, Effects effects) {
    this.state = state;
    this.effects = effects;
    bind("Zoom in", () -> zoom(1, 0, 0), "+", "=", "Up");
    bind("Zoom out", () -> zoom(-1, 0, 0), "-", "Down");
    bind("Fit in the window", state::fit, "F", "0");
    bind("100%", () -> state.move(camera -> camera.zoomedTo(1, 0, 0)), "1");
    bind("Rotate right", () -> rotate(TURN_STEP), "R");
    bind("Rotate left", () -> rotate(-TURN_STEP), "L");
    bind("Next file", () -> step(1), "N", "Right", "PageDown");
    bind("Previous file", () -> step(-1), "P", "Left", "PageUp");
    bind("Pause or play; in a still, the next file", this::playOrGoOn, "Space", " ");
    bind("One frame on", () -> state.playback.step(1), ".");
    bind("One frame back", () -> state.playback.step(-1), ",");
    bind("Back to the start", () -> state.playback.seek(0), "Home");
    bind("Checker, light or dark background", () -> state.backdrop = state.backdrop.next(), "B");
    bind("Save the view as PNG", effects::save, "S");
    bind("Analytic, MSAA or no anti-aliasing", state::nextAntialias, "A");
    bind("Show triangles and covers", () -> state.toggle(Inspection.TRIANGLES), "T");
    bind("Show the marks in the stencil buffer", () -> state.toggle(Inspection.STENCIL), "M");
    bind("Frame statistics", () -> state.showsStats = !state.showsStats, "I");
    bind("This help", () -> state.showsHelp = !state.showsHelp, "H", "?", "F1");
    bind("Quit", effects::quit, "Q");
  }

  List<Panel.Row> help() {
    var rows = new ArrayList<Panel.Row>();
    rows.add(new Panel.Row("Drag", "Pan; with the right button, rotate"));
    rows.add(new Panel.Row("Wheel", "Zoom at the cursor"));
    bindings.forEach(binding -> rows.add(new Panel.Row(binding.keys().get(0), binding.help())));
    return rows;
  }

  @Override
  public void pressed(String key) {
    state.notice = null;
    if (key.equals("Escape")) {
      escape();
    }
    String name = key.length() == 1 ? key.toUpperCase(Locale.ROOT) : key;
    bindings.stream().filter(b -> b.keys().contains(name)).forEach(b -> b.action().run());
  }

  @Override
  public void clicked(double x, double y) {
    var bar = new ScrubBar(state.viewport);
    onBar = state.playback.hasMotion() && bar.contains(y);
    scrubbing = onBar && !bar.isButton(x);
    if (scrubbing) {
      scrub(x);
    } else if (onBar) {
      state.playback.toggle();
    }
  }

  @Override
  public void dragged(double fromX, double fromY, double x, double y, boolean secondButton) {
    if (secondButton) {
      rotate(bearing(x, y) - bearing(fromX, fromY));
    } else if (scrubbing) {
      scrub(x);
    } else if (!onBar) {
      state.move(camera -> camera.panned(x - fromX, y - fromY));
    }
  }

  @Override
  public void scrolled(double notches, double x, double y) {
    zoom(notches, x - state.viewport.width() / 2, y - state.viewport.height() / 2);
  }

  @Override
  public void dropped(List<String> paths) {
    state.notice = null;
    effects.list(paths);
  }

  private void bind(String help, Runnable action, String... keys) {
    bindings.add(new Binding(help, action, List.of(keys)));
  }

  private void playOrGoOn() {
    if (state.playback.hasMotion()) {
      state.playback.toggle();
    } else {
      step(1);
    }
  }

  private void scrub(double x) {
    state.playback.pauseAt(new ScrubBar(state.viewport).share(x) * state.playback.duration());
  }

  private void escape() {
    if (state.showsHelp) {
      state.showsHelp = false;
    } else {
      effects.quit();
    }
  }

  private void zoom(double steps, double across, double down) {
    double factor = Math.pow(ZOOM_STEP, steps);
    state.move(camera -> camera.zoomedTo(camera.zoom() * factor, across, down));
  }

  private double bearing(double x, double y) {
    return Math.atan2(y - state.viewport.height() / 2, x - state.viewport.width() / 2);
  }

  private void rotate(double turn) {
    state.move(camera -> camera.rotated(turn));
  }

  private void step(int steps) {
    if (state.playlist.sources().size() > 1) {
      effects.open(state.playlist.stepped(steps));
    }
  }
}
