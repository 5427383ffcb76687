package dev.frisket.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import dev.frisket.testing.PixelChecks;
import dev.frisket.testing.SymbolicLinks;
import dev.frisket.testing.TestFont;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String LEFT_HALF =
      "<svg width='0.5in' height='24' viewBox='0 0 2 1'><path d='M0 0h1v1H0z' fill='red'/></svg>";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  @TempDir Path folder;
  private boolean terminal;
  private String standardInput = LEFT_HALF;

  @BeforeEach
  void writeInput() throws IOException {
    write("a.svg", LEFT_HALF);
  }

  private void write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
  }

  /** Runs a command line in which @ is the folder, on a thread that has no other context. */
  private int run(String line) {
    String[] args = line.split(" ");
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i].replace("@", folder.toString());
    }
    var streams =
        new Streams(
            new ByteArrayInputStream(standardInput.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            terminal);
    return CompletableFuture.supplyAsync(
            () -> Main.run(streams, args), task -> new Thread(task).start())
        .join();
  }

  /** Returns standard error, with @ for the folder and / between names on every system. */
  private String messages() {
    return err.toString(UTF_8).replace(folder.toString(), "@").replace(File.separatorChar, '/');
  }

  @Test
  void strictFailsOnlyTheFileThatWarns() throws IOException {
    write("b.svg", "<svg width='9' height='9'><circle r='5' style='zoom:2'/></svg>");
    assertThat(run("render @/a.svg @/b.svg --out-dir @/out --strict")).isOne();
    assertThat(folder.resolve("out/a.png")).exists();
    assertThat(folder.resolve("out/b.png")).doesNotExist();
    assertThat(messages()).contains("is not supported", "--strict allows none");
  }

  @Test
  void strictPassesWhatABrowserIgnoresToo() throws IOException {
    write("b.svg", "<svg width='9' height='9'><circle r='5' stroke-width='-1'/><flowRoot/></svg>");
    assertThat(run("render @/b.svg --out-dir @/out --strict")).isZero();
    assertThat(folder.resolve("out/b.png")).exists();
    assertThat(messages()).contains("note: \"-1\" is not a valid stroke-width");
  }

  @ParameterizedTest
  @CsvSource({
    "--quiet, 48, 24",
    "--width 101, 101, 51",
    "--height 10 --zoom 9, 20, 10",
    "--width 100 --height 10, 20, 10",
    "--zoom 1.5 --antialias none, 72, 36",
    "--dpi 192 --samples 4, 96, 24"
  })
  void flagsSetTheSize(String flags, int width, int height) throws IOException {
    assertThat(run("render @/a.svg -o @/a.png " + flags)).isZero();
    Pixels pixels = Pixels.decode(Files.readAllBytes(folder.resolve("a.png")));
    assertThat(new int[] {pixels.width(), pixels.height()}).containsExactly(width, height);
    assertThat(pixels.color(width / 2 - 2, height / 2)).isEqualTo(0xFFFF0000);
    assertThat(pixels.color(width / 2 + 2, height / 2)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "'', --font-family Narrow, 4",
    "'', --font-family Blocks --font-size 20, 20",
    "cursive, --cursive-family Narrow --sans-serif-family Blocks, 4",
    "sans-serif, --cursive-family Narrow --sans-serif-family Blocks, 16"
  })
  void fontFlagsChooseTheFace(String family, String flags, int width) throws IOException {
    write(
        "t.svg",
        "<svg width='30' height='10'><text y='10' font-family='" + family + "'>A</text></svg>");
    write("fonts/bad.ttf", "not a font at all");
    Files.write(folder.resolve("fonts/a.ttf"), TestFont.blocks().bytes());
    Files.write(folder.resolve("b.font"), new TestFont("Narrow").glyph('A', 250, 800).bytes());
    String fonts = "--skip-system-fonts --use-fonts-dir @/fonts --use-font-file @/b.font ";
    assertThat(run("render @/t.svg -o - " + fonts + flags)).isZero();
    Pixels pixels = Pixels.decode(out.toByteArray());
    assertThat(new int[] {pixels.color(width - 1, 8), pixels.color(width, 8)})
        .containsExactly(0xFF000000, 0);
    assertThat(messages()).contains("@/t.svg:1: warning: @/fonts/bad.ttf is skipped");
  }

  @Test
  void withoutAnyFontTheWarningSaysWhatToInstall() throws IOException {
    write("t.svg", "<svg width='30' height='10'><text y='10'>A</text></svg>");
    assertThat(run("render @/t.svg -o - --skip-system-fonts")).isZero();
    assertThat(messages()).contains("@/t.svg:1: warning: there is no font", "install");
  }

  @Test
  void pipesCarryThePictureAndNothingElse() throws IOException {
    assertThat(run("render - -o - --background #00f --stats")).isZero();
    assertThat(Pixels.decode(out.toByteArray()).color(40, 5)).isEqualTo(0xFF0000FF);
    assertThat(messages()).contains("<stdin>: 48 x 24 px", "draw calls", "1 paths");
  }

  @Test
  void folderIsMirroredAndBadFilesDoNotStopIt() throws IOException {
    write("in/bad.svg", "<svg>\n<g>");
    write("in/huge.svg", "<svg width='1e9' height='1e9'/>");
    write("in/sub dir/B.SVGZ", LEFT_HALF);
    write("in/notes.txt", "");
    write("out/bad.png", "earlier");
    assertThat(run("render @/in @/missing.svg --out-dir @/out")).isEqualTo(1);
    assertThat(folder.resolve("out/sub dir/B.png")).isNotEmptyFile();
    assertThat(folder.resolve("out/bad.png")).hasContent("earlier");
    assertThat(messages().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("@/in/bad.svg:2: malformed XML"),
            line -> assertThat(line).startsWith("@/in/huge.svg: over the limit of "),
            line ->
                assertThat(line).isEqualTo("@/missing.svg: cannot be read: no such file or folder"),
            line -> assertThat(line).isEqualTo("frisket: 3 of 4 inputs failed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          render | (see frisket render --help)
          @/a.svg --width 9 | one of render, view, info, completion, not '@/a.svg' (see frisket --help)
          render @/a.svg --use-fonts-dir @ --use-fonts-dir @/gone | --use-fonts-dir needs a folder
          render @/a.svg --use-font-file @ | --use-font-file needs a file
          render @/a.svg --wide 3 | Unknown option
          render @/a.svg --width 1.5 | --width needs a whole number
          render @/a.svg --zoom 0,5 | --zoom needs a positive number
          render @/a.svg --background reddish | --background needs a CSS colour
          render @/a.svg --antialias none --samples 4 | --samples goes with
          render @/a.svg --resources-root @/none | --resources-root needs a folder
          render @/a.svg -o @/b.png --out-dir @ | not both
          render @ -o @/b.png | use --out-dir
          render @/a.svg --limit size=3 | --limit needs one of bytes, links, linked-bytes
          render @/a.svg --limit dashes=1.5 | --limit needs a whole number
          render @/a.svg --timeout 0 | --timeout needs a positive number
          render  --out-dir @ | an INPUT is empty
          render - | add -o FILE
          render @/a.svg -o @/./a.svg | is an input
          render @/a.svg @/sub/a.svgz --out-dir @ | would both be written to @/a.png
          """)
  void misuseGetsOneLineAndWritesNothing(String line, String message) {
    assertThat(run(line)).isEqualTo(2);
    assertThat(messages()).contains(message).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("a.svg");
    assertThat(folder.resolve("a.svg")).hasContent(LEFT_HALF);
  }

  @Test
  void emptyFolderIsAFailedInput() throws IOException {
    write("in/below/notes.txt", "");
    assertThat(run("render @/in --out-dir @")).isEqualTo(1);
    assertThat(run("view @/in")).isEqualTo(1);
    assertThat(messages().lines())
        .hasSize(2)
        .allMatch(line -> line.endsWith("@/in: the folder holds no .svg or .svgz file"));
  }

  @Test
  @EnabledOnOs(value = OS.WINDOWS, disabledReason = "other systems allow a ? in a name")
  void aNameThatTheCodePageHasSpoiltIsToldOfItsFolder() {
    assertThat(run("render @/??.svg")).isEqualTo(2);
    assertThat(messages()).contains("code page", "name a folder").hasLineCount(1);
  }

  @Test
  void linkToAnInputIsNotOverwritten() throws IOException {
    SymbolicLinks.create(folder.resolve("a.png"), folder.resolve("a.svg"));
    assertThat(run("render @/a.svg --out-dir @")).isEqualTo(2);
    assertThat(folder.resolve("a.svg")).hasContent(LEFT_HALF);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<image href='a.png'/>",
        "<g display='none'><image xlink:href='./%61.png'/></g>",
        "<image href='a.png'><set attributeName='display' to='none' begin='1s'/></image>",
        "<image><animate attributeName='href' values='b.png; a.png; b.png' dur='3s'/></image>",
        "<style>.unused { background: url( a.png ) }</style>",
        "<style>@import 'a.css';</style>",
        "<style>@import/**/'sub/theme';</style>",
        "<use href='sub/parts#i' display='none'/>",
        "<style>/* it's */ p { background: image-set('\\61 .png' 1x) }</style>",
        "<style>@import 'data:text/css,p{background:url(a.png)}';</style>",
        "<foreignObject><img srcset='b.png 1x,a.png 2x'/></foreignObject>",
        "<image href='missing/../a.png' display='none'/>"
      })
  void linkedImageIsNotOverwrittenWhetherOrNotItIsDrawn(String content) throws IOException {
    write("a.svg", "<svg width='9' height='9'>" + content + "</svg>");
    write("a.css", "p { background: url('a.png') }");
    write("sub/theme", "\n p { background: url(../a.png) }");
    write("sub/parts", "<svg><image id='i' href='../a.png'/></svg>");
    write("a.png", "the only copy");
    assertThat(run("render @/a.svg --out-dir @")).isEqualTo(1);
    assertThat(messages()).contains("links @/a.png, which is not overwritten");
    assertThat(folder.resolve("a.png")).hasContent("the only copy");
  }

  @Test
  void imageThatAnotherInputLinksIsNotOverwritten() throws IOException {
    write("b.svg", "<svg width='9' height='9'><defs><image href='a.png'/></defs></svg>");
    write("a.png", "the only copy");
    assertThat(run("render @/a.svg @/b.svg --out-dir @")).isEqualTo(1);
    assertThat(messages()).contains("@/b.svg links @/a.png, which is not overwritten");
    assertThat(folder.resolve("a.png")).hasContent("the only copy");
    assertThat(folder.resolve("b.png")).exists();
  }

  @Test
  void imageThatAMalformedInputLinksIsNotOverwritten() throws IOException {
    write("b.svg", "<svg><text>it's</text><image href='a.png'></svg>");
    write("a.png", "the only copy");
    assertThat(run("render @/a.svg @/b.svg --out-dir @/new/..")).isEqualTo(1);
    assertThat(messages()).contains("@/b.svg links @/new/../a.png, which is not overwritten");
    assertThat(folder.resolve("a.png")).hasContent("the only copy");
  }

  @Test
  void imageThatStandardInputLinksIsNotOverwritten() throws IOException {
    standardInput = "<svg width='9' height='9'><defs><image href='a.png'/></defs></svg>";
    write("a.png", "the only copy");
    assertThat(run("render - -o @/a.png")).isEqualTo(1);
    assertThat(folder.resolve("a.png")).hasContent("the only copy");
    write("b.png", "an earlier picture");
    assertThat(run("render - -o @/b.png")).isZero();
  }

  @Test
  void frameIsNotWrittenThroughASymbolicLinkOntoALinkedImage() throws IOException {
    write("a.svg", "<svg width='9' height='9'><defs><image href='photo.png'/></defs></svg>");
    write("photo.png", "the only copy");
    SymbolicLinks.create(folder.resolve("a-0001.png"), folder.resolve("photo.png"));
    assertThat(run("render @/a.svg --fps 1 --duration 1 --out-dir @")).isEqualTo(1);
    assertThat(folder.resolve("photo.png")).hasContent("the only copy");
  }

  @Test
  void limitsCanBeLoweredAndLifted() {
    assertThat(run("render @/a.svg -o @/a.png --limit elements=1 --limit dashes=1e3")).isEqualTo(1);
    assertThat(messages().strip())
        .isEqualTo("@/a.svg: over the limit of 1 elements; raise it with --limit elements=N");
    assertThat(run("render @/a.svg -o @/a.png --limit elements=2 --limit bytes=none")).isZero();
  }

  @Test
  void pictureWiderThanTheDriverAllowsIsDrawn() throws IOException {
    write("a.svg", "<svg width='40000' height='3'><path d='M9 0H39990v3H9z' fill='red'/></svg>");
    assertThat(run("render @/a.svg -o @/a.png --stats")).isZero();
    Pixels pixels = Pixels.decode(Files.readAllBytes(folder.resolve("a.png")));
    assertThat(PixelChecks.area(pixels)).isEqualTo(3 * 39_981);
    assertThat(messages()).containsPattern("40000 x 3 px in \\d+ tiles");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "it writes to /dev/full")
  void fullDiskAndUnwritableFolderAreNamed() {
    assertThat(run("render @/a.svg -o /dev/full")).isEqualTo(1);
    assertThat(run("render @/a.svg --out-dir @/a.svg/below")).isEqualTo(1);
    assertThat(messages().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("@/a.svg: cannot write /dev/full: "),
            line -> assertThat(line).startsWith("@/a.svg: cannot write @/a.svg/below/a.png: "));
  }

  @Test
  void unwritableOutputFailsItsInput() {
    assertThat(run("render @/a.svg -o @/none/a.png")).isEqualTo(1);
    assertThat(messages().strip())
        .isEqualTo("@/a.svg: cannot write @/none/a.png: no such file or folder");
  }

  @Test
  void warningsAreShownUnlessQuiet() throws IOException {
    write("a.svg", "<svg>\n<flowRoot/></svg>");
    assertThat(run("render @/a.svg -o @/a.png --quiet")).isZero();
    assertThat(run("render @/a.svg -o @/a.png")).isZero();
    assertThat(messages().strip()).isEqualTo("@/a.svg:2: note: <flowRoot> is not drawn");
  }

  @Test
  void progressBarShowsOnlyOnATerminal() throws IOException {
    write("b.svg", LEFT_HALF);
    run("render @ --out-dir @");
    assertThat(messages()).isEmpty();
    terminal = true;
    run("render @ --out-dir @");
    assertThat(messages()).contains("] 1/2", "#] 2/2").endsWith("\r");
  }

  @Test
  void helpAndInfoGoToStandardOutput() {
    assertThat(run("render --help")).isZero();
    assertThat(run("info")).isZero();
    assertThat(out.toString(UTF_8)).contains("--resources-root", "OpenGL:", "Max samples:");
  }
}
