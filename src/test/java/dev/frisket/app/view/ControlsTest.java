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
  private long nanos;
  private List<String> toList = List.of();

  @BeforeEach
  void openTheMiddleFile() throws IOException {
    Files.createDirectories(folder.resolve("more"));
    for (String name : List.of("a.svg", "b.svg", "c.SVGZ", "notes.txt", "more/d.svg")) {
      Files.createFile(folder.resolve(name));
    }
    var playlist = Playlist.of(List.of(new ViewedFile.File(folder.resolve("b.svg"))));
    state = new State(playlist, new Viewport(1760, 960, 2), new Playback(() -> nanos));
    state.svg = Svg.parse("<svg width='400' height='200'/>");
    controls = new Controls(state, this);
  }

  @Override
  public void open(Playlist playlist) {
    state.open(playlist);
  }

  @Override
  public void list(List<String> paths) {
    toList = paths;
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
  void aDropLeavesThePictureAndTheListingToOthers() {
    controls.dropped(List.of("more"));
    assertThat(toList).containsExactly("more");
    assertThat(state.svg).isNotNull();
  }

  @Test
  void theHelpShrinksOnlyInAWindowTooSmallForIt() {
    var help = new Panel(controls.help(), 0, 600);
    assertThat(Plane.ratio(help, state.viewport)).isEqualTo(2);
    assertThat(help.height() * Plane.ratio(help, new Viewport(1200, 400, 2)))
        .isBetween(360.0, 400.0);
    assertThat(help.width() * Plane.ratio(help, new Viewport(100, 900, 1))).isBetween(80.0, 100.0);
  }

  private void play(String repeats) {
    state.show(
        Svg.parse(
            "<svg width='400' height='200'><animate attributeName='opacity' to='0' dur='4s'"
                + " repeatCount='%s'/></svg>".formatted(repeats)));
  }

  private double timeAfter(double seconds) {
    nanos += Math.round(seconds * 1e9);
    return state.frame().time();
  }

  @Test
  void anAnimationPlaysByTheClockAndRestsAtItsEnd() {
    assertThat(state.playback.isRunning()).as("a still").isFalse();
    play("1");
    assertThat(timeAfter(1.5)).isEqualTo(1.5);
    assertThat(state.playback.isRunning()).isTrue();
    assertThat(timeAfter(9)).isEqualTo(4);
    assertThat(state.playback.isRunning()).isFalse();
    controls.pressed(" ");
    assertThat(timeAfter(1)).as("played again").isEqualTo(1);
  }

  @Test
  void aLoopRunsOnUntilItIsPausedAndThenSteps() {
    play("indefinite");
    assertThat(timeAfter(9)).isEqualTo(9);
    controls.pressed(" ");
    assertThat(timeAfter(5)).isEqualTo(9);
    List.of(".", ".", ".", ".", ",").forEach(controls::pressed);
    play("indefinite");
    assertThat(timeAfter(5)).as("after a reload").isCloseTo(9.1, within(1e-9));
    assertThat(state.summary()).isEqualTo("b.svg (2/3) - 200% - at 1.10 s");
  }

  @Test
  void aDragOnTheBarScrubsAndDoesNotPan() {
    play("1");
    controls.clicked(392, 424);
    assertThat(timeAfter(1)).isEqualTo(2);
    controls.dragged(392, 424, 2000, 100, false);
    assertThat(timeAfter(1)).isEqualTo(4);
    assertShownAt(0, 0, 40, 40);
    controls.clicked(20, 424);
    assertThat(timeAfter(1)).as("after the button").isEqualTo(1);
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
