package dev.frisket.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import dev.frisket.testing.ChildJvm;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every {@code java} block in README.md and docs/, in order and in one folder.
 *
 * <p>A block is the body of a method that may throw. It has the {@link #IMPORTS} and the variables
 * of {@link Snippet}, which it may declare again. It names any other variable that it assumes in a
 * comment on the line before the fence: {@code <!-- given: VectorPath card; int size = 3; -->}.
 *
 * <p>An image in {@code images/drawn} that follows a block shows what that block draws. With {@code
 * -Dfrisket.redrawManual=true}, which scripts/redraw-manual.sh sets, it is written anew.
 */
@EnabledOnOs(value = OS.LINUX, disabledReason = "a window without a display needs Mesa's EGL")
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SnippetsTest {
  private static final String IMPORTS =
      """
      import dev.frisket.*; import dev.frisket.awt.*; import dev.frisket.canvas.*; import dev.frisket.chromium.*;
      import dev.frisket.check.*; import dev.frisket.geom.*; import dev.frisket.gl.*; import dev.frisket.render.*;
      import dev.frisket.svg.*; import dev.frisket.text.*; import org.joml.*; import org.lwjgl.opengl.GL;
      import java.io.*; import java.nio.*; import java.nio.file.*; import java.time.*;
      import java.util.*; import java.util.concurrent.*;
      import java.lang.Math; import java.lang.Runtime; import java.util.Random;
      import static dev.frisket.chromium.Chromium.*; import static dev.frisket.chromium.NVPathRendering.*;
      import static org.lwjgl.glfw.GLFW.*; import static org.lwjgl.opengl.GL33C.*;
      """;
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?ms)^(?: *<!-- given:([^\\n]*?)-->\\s*?\\n)? *```java\\r?\\n(.*?)^ *```"
              + "(?:\\s*!\\[[^\\]]*\\]\\((images/drawn/[^)]+)\\))?");

  /** The manual's pictures, each with the name of its block. */
  private final Map<Path, String> pictures = new HashMap<>();

  @TempDir Path folder;

  @Test
  void everySnippetRuns() throws Exception {
    Files.createDirectory(folder.resolve("examples"));
    Files.copy(Path.of("examples/cranes.svg"), folder.resolve("examples/cranes.svg"));
    Files.writeString(folder.resolve("map.svg"), Snippet.DOCUMENT);
    var pages = new ArrayList<>(Javac.list("docs", ".md"));
    pages.add(Path.of("README.md"));
    var names = new ArrayList<String>();
    for (Path page : pages) {
      names.addAll(extract(page.getFileName().toString(), Files.readString(page)));
    }
    assertThat(names).hasSizeGreaterThan(pages.size());
    assertThat(compile()).isEmpty();
    assertThat(run(names)).isEqualTo(names.stream().map(name -> name + " ran").toList());
    checkPictures();
  }

  @Test
  void aSnippetThatDoesNotCompileIsReportedAtItsLine() throws IOException {
    extract(
        "page.md", "# Title\n<!-- given: int size; -->\n```java\nsize++;\ncanvas.fil();\n```\n");
    assertThat(compile()).contains("page_md_4.java:5: error", "1 error");
  }

  @Test
  void aSnippetThatThrowsOrLeavesAnErrorIsReported() throws Exception {
    String page = "```java\ncanvas.restore();\n```\n```java\nglEnable(0);\n```\n";
    List<String> names = extract("page.md", page);
    assertThat(compile()).isEmpty();
    assertThat(run(names))
        .satisfiesExactly(
            line -> assertThat(line).contains("page_md_2 failed", "IllegalStateException"),
            line -> assertThat(line).contains("page_md_5 failed", "OpenGL error"));
  }

  /** The pixels depend on the machine's fonts, so they are not compared with the manual's. */
  private void checkPictures() throws IOException {
    for (Map.Entry<Path, String> picture : pictures.entrySet()) {
      byte[] png = Files.readAllBytes(folder.resolve(picture.getValue() + ".png"));
      IntBuffer colors = Pixels.decode(png).colors();
      assertThat(IntStream.range(0, colors.limit()).map(colors::get).distinct().count())
          .as("colours in " + picture.getKey())
          .isGreaterThan(16);
      if (Boolean.getBoolean("frisket.redrawManual")) {
        Files.write(picture.getKey(), png);
      }
    }
    assertThat(Javac.list("docs/images/drawn", ".png"))
        .containsExactlyInAnyOrderElementsOf(pictures.keySet());
  }

  private String compile() throws IOException {
    return Javac.compile(Javac.list(folder.toString(), ".java"), folder);
  }

  private List<String> run(List<String> names) throws Exception {
    try (var child = ChildJvm.start(folder, "", Snippet.class, names.toArray(String[]::new))) {
      // The JVM and the snippets may warn in between, as of a font that this machine lacks.
      List<String> lines = child.await().lines();
      return lines.stream().filter(line -> names.contains(line.split(" ", 2)[0])).toList();
    }
  }

  /** Writes a class for each block of a page, and returns their names. */
  private List<String> extract(String page, String text) throws IOException {
    var names = new ArrayList<String>();
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      int linesBefore = (int) text.substring(0, block.start(2)).lines().count();
      String name = page.replaceAll("\\W", "_") + "_" + (linesBefore + 1);
      Files.writeString(folder.resolve(name + ".java"), source(name, block, linesBefore));
      names.add(name);
      if (block.group(3) != null) {
        pictures.put(Path.of("docs", block.group(3)), name);
      }
    }
    assertThat(names).as("blocks of " + page).hasSize(text.split("```java", -1).length - 1);
    return names;
  }

  /** All that is added stands on the first line, so that errors have the page's line numbers. */
  private static String source(String name, MatchResult block, int linesBefore) {
    String code = block.group(2);
    String given = Objects.requireNonNullElse(block.group(1), "");
    String head =
        """
        %s public class %s extends dev.frisket.manual.Snippet { %s
        protected boolean createsChromium() { return %s; }
        protected void run() throws Exception {
        """
            .formatted(IMPORTS, name, given, code.contains("Chromium.create()"));
    return head.replace('\n', ' ') + "\n".repeat(linesBefore) + code + "}}";
  }
}
