package dev.frisket.app.view;

import dev.frisket.app.input.Messages;
import dev.frisket.render.Renderer;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows documents in a window until that is closed. */
public final class Viewer {
  private final Window window;
  private final Renderer renderer;
  private final Snapshots snapshots;
  private final PrintStream err;
  private final State state;
  private final Scene scene;
  private final Loader loader;

  private Viewer(
      Window window,
      Renderer renderer,
      Snapshots snapshots,
      Playlist playlist,
      SvgOptions options,
      PrintStream err) {
    this.window = window;
    this.renderer = renderer;
    this.snapshots = snapshots;
    this.err = err;
    state = new State(playlist, window.viewport(), new Playback(System::nanoTime));
    scene = new Scene(renderer, state);
    loader = new Loader(options, window, new Loads());
  }

  /**
   * Opens the window, and returns when it is closed.
   *
   * @param err takes the documents' warnings
   * @throws IOException if an input is a folder with nothing to show
   * @throws dev.frisket.gl.GlUnavailableException if there is no display, or no OpenGL 3.3 on it
   */
  public static void show(List<ViewedFile> inputs, SvgOptions options, PrintStream err)
      throws IOException {
    Playlist playlist = Playlist.of(inputs);
    try (var snapshots = new Snapshots(Path.of("").toAbsolutePath());
        var window = new Window();
        var renderer = Renderer.create()) {
      new Viewer(window, renderer, snapshots, playlist, options, err).run();
    }
  }

  private void run() {
    var controls = new Controls(state, new Commands());
    try (loader;
        var panels = new Panels(renderer, state, controls.help())) {
      loader.follow(state.playlist.current());
      window.run(controls, () -> paint(panels));
    }
  }

  private void turnTo(Playlist playlist) {
    state.open(playlist);
    loader.follow(playlist.current());
  }

  /** Returns whether the picture moves on, so that another frame is due. */
  private boolean paint(Panels panels) {
    Viewport viewport = window.viewport();
    if (viewport.isEmpty()) {
      return false;
    }
    // Asked first, so that an animation that ends while this is drawn gets its last frame.
    boolean moving = state.playback.isRunning();
    state.viewport = viewport;
    panels.present(paintScene());
    window.swap(state.summary() + " - Frisket");
    return moving;
  }

  /** A document that cannot be drawn at one zoom may be fine at the next, so this only notes it. */
  private Scene.@Nullable Cost paintScene() {
    try {
      state.drawingError = null;
      return scene.paint();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      state.drawingError = Messages.failure(state.playlist.current().place(), e);
      return null;
    }
  }

  private final class Loads implements Loader.Listener {
    @Override
    public void loaded(Svg svg) {
      state.show(svg);
      Messages.warnings(state.playlist.current().place(), svg.warnings()).forEach(err::println);
    }

    @Override
    public void failed(String message) {
      state.loadingError = message;
      state.notice = null;
    }

    @Override
    public void listed(Playlist playlist) {
      turnTo(playlist);
    }

    @Override
    public void notListed(String message) {
      state.notice = message;
    }
  }

  private final class Commands implements Controls.Effects {
    @Override
    public void open(Playlist playlist) {
      turnTo(playlist);
    }

    @Override
    public void list(List<String> paths) {
      loader.list(paths);
    }

    @Override
    public void save() {
      ViewedFile source = state.playlist.current();
      try {
        Svg frame = state.frame();
        if (frame != null) {
          snapshots.save(source, scene.capture(frame), this::note);
        }
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        state.notice = Messages.failure(source.place(), e);
      }
    }

    @Override
    public void quit() {
      window.quit();
    }

    private void note(String message) {
      window.execute(() -> state.notice = message);
    }
  }
}
