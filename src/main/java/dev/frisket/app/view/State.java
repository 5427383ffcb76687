package dev.frisket.app.view;

import dev.frisket.render.Antialias;
import dev.frisket.render.Inspection;
import dev.frisket.svg.Svg;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All that a frame shows. Only the window's thread touches it. */
final class State {
  private static final List<Antialias> ANTIALIAS_MODES =
      List.of(Antialias.ANALYTIC, Antialias.msaa(4), Antialias.msaa(16), Antialias.NONE);

  final Playback playback;

  Playlist playlist;
  Viewport viewport;

  /** The last document that loaded. It stays while its file is broken, as during an edit. */
  @Nullable Svg svg;

  @Nullable String loadingError;
  @Nullable String drawingError;

  /** A message that stays until the next key. */
  @Nullable String notice;

  Backdrop backdrop = Backdrop.CHECKER;
  Antialias antialias = Antialias.ANALYTIC;
  Inspection inspection = Inspection.NONE;
  boolean showsHelp;
  boolean showsStats;

  /** Null while the document follows the size of the window. */
  private @Nullable Camera moved;

  State(Playlist playlist, Viewport viewport, Playback playback) {
    this.playback = playback;
    this.playlist = playlist;
    this.viewport = viewport;
  }

  void open(Playlist next) {
    playlist = next;
    svg = null;
    playback.eject();
    loadingError = null;
    fit();
  }

  void show(Svg loaded) {
    svg = loaded;
    loadingError = null;
    playback.load(loaded);
  }

  /** Returns the document as it is now. */
  @Nullable Svg frame() {
    return svg == null ? null : svg.at(playback.time());
  }

  @Nullable String error() {
    return loadingError != null ? loadingError : drawingError;
  }

  Camera camera() {
    if (moved != null) {
      return moved;
    }
    return svg == null ? new Camera(0, 0, 1, 0) : Camera.fit(svg.width(), svg.height(), viewport);
  }

  void move(UnaryOperator<Camera> change) {
    if (svg != null) {
      moved = change.apply(camera());
    }
  }

  void fit() {
    moved = null;
  }

  void nextAntialias() {
    antialias =
        ANTIALIAS_MODES.get((ANTIALIAS_MODES.indexOf(antialias) + 1) % ANTIALIAS_MODES.size());
  }

  void toggle(Inspection wanted) {
    inspection = inspection == wanted ? Inspection.NONE : wanted;
  }

  /** Returns the file and how it is shown, for the title and the status line. */
  String summary() {
    int count = playlist.sources().size();
    String name = playlist.current().name();
    String place = count > 1 ? "%s (%s/%s)".formatted(name, playlist.index() + 1, count) : name;
    if (svg == null || error() != null) {
      return place + (error() == null ? " - loading" : " - error");
    }
    Camera camera = camera();
    double percent = camera.zoom() * 100;
    long degrees = Math.round(Math.toDegrees(camera.angle()));
    return place
        + " - "
        + (percent < 1 ? "<1" : Long.toString(Math.round(percent)))
        + "%"
        + (degrees == 0 ? "" : ", " + degrees + "°")
        + (playback.hasMotion() && !playback.isRunning()
            ? String.format(Locale.ROOT, " - at %.2f s", playback.position())
            : "");
  }
}
