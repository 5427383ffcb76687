package dev.frisket.app.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.svg.Svg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlsTest implements Controls.Effects {
  @TempDir Path folder;
  private State state;
  private Controls controls;
  private boolean quit;

  @BeforeEach
  void openTheMiddleFile() throws IOException {
    Files.createDirectories(folder.resolve("more/empty"));
    for (String name : List.of("a.svg", "b.svg", "c.SVGZ", "notes.txt", "more/d.svg")) {
      Files.createFile(folder.resolve(name));
    }
    var playlist = Playlist.of(List.of(new Source.File(folder.resolve("b.svg"))));
    state = new State(playlist, new Viewport(1760, 960, 2));
    state.svg = Svg.parse("<svg width='400' height='200'/>");
    controls = new Controls(state, this);
  }

  @Override
  public void open(Playlist playlist) {
    state.open(playlist);
  }

  @Override
  public void save() {
    throw new AssertionError("nothing here presses S");
  }

  @Override
  public void quit() {
    quit = true;
  }

  /** The view is snapped to pixels, which are half a unit wide. */
  private void assertShownAt(double x, double y, double windowX, double windowY) {
    Vector2d shown = state.camera().matrix(state.viewport).transformPosition(new Vector2d(x, y));
    assertThat(new double[] {shown.x, shown.y})
        .containsExactly(new double[] {windowX, windowY}, within(0.26));
  }

  private List<String> namesAfter(String key, int times) {
    var names = new ArrayList<String>();
    for (int i = 0; i < times; i++) {
      controls.pressed(key);
      names.add(state.playlist.current().name());
    }
    return names;
  }

  private void drop(String... names) {
    controls.dropped(List.of(names).stream().map(name -> folder.resolve(name).toString()).toList());
  }

  @Test
  void theDocumentFollowsTheWindowUntilItIsMoved() {
    assertShownAt(0, 0, 40, 40);
    state.viewport = new Viewport(480, 1000, 1);
    assertShownAt(400, 200, 440, 600);
    controls.dragged(0, 0, 0, 1, false);
    state.viewport = new Viewport(2000, 2000, 1);
    assertThat(state.camera().zoom()).isEqualTo(1);
  }

  @Test
  void aTurnedViewZoomsAtTheCursorAndFollowsADrag() {
    controls.dragged(540, 240, 440, 340, true);
    assertShownAt(250, 120, 400, 340);
    controls.scrolled(3, 400, 340);
    assertShownAt(250, 120, 400, 340);
    assertShownAt(251, 120, 400, 340 + 2 * 1.25 * 1.25 * 1.25);
    controls.dragged(10, 10, 40, 5, false);
    assertShownAt(250, 120, 430, 335);
    assertThat(state.summary()).isEqualTo("b.svg (2/3) - 391%, 90°");
  }

  @Test
  void endlessScrollingLeavesAUsableView() {
    controls.scrolled(1e9, 100, 100);
    controls.scrolled(-1e9, 100, 100);
    assertThat(state.camera().matrix(state.viewport).isFinite()).isTrue();
    controls.pressed("f");
    assertShownAt(0, 0, 40, 40);
  }

  @Test
  void aSingleFileBringsItsNeighbours() {
    assertThat(namesAfter("Right", 3)).containsExactly("c.SVGZ", "a.svg", "b.svg");
    assertThat(namesAfter("p", 2)).containsExactly("a.svg", "c.SVGZ");
  }

  @Test
  void droppedFilesAndFoldersReplaceTheList() {
    drop("notes.txt", "more");
    assertThat(namesAfter("n", 2)).containsExactly("d.svg", "notes.txt");
  }

  @Test
  void aLinkToAFolderIsEntered() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("more"));
    drop("link");
    assertThat(state.playlist.sources())
        .containsExactly(new Source.File(folder.resolve("link/d.svg")));
  }

  @Test
  void anEmptyDroppedFolderKeepsThePicture() {
    drop("more/empty");
    assertThat(state.notice).endsWith("empty: the folder holds no .svg or .svgz file");
    assertThat(state.svg).isNotNull();
  }

  @Test
  void escapeClosesTheHelpBeforeTheWindow() {
    controls.pressed("?");
    controls.pressed("Escape");
    assertThat(quit || state.showsHelp).isFalse();
    controls.pressed("Escape");
    assertThat(quit).isTrue();
  }
}
