package dev.frisket.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles every {@code java} block in README.md and docs/.
 *
 * <p>A block is the body of a method that may throw anything. It has the {@link #IMPORTS} and the
 * variables of {@link #GIVEN}, which it may declare again. It names any other variable that it
 * assumes in a comment on the line before the fence: {@code <!-- given: int program; -->}. A block
 * that starts with {@code import} is a whole file.
 */
class SnippetsTest {
  private static final String IMPORTS =
      """
      import dev.frisket.*; import dev.frisket.canvas.*; import dev.frisket.chromium.*;
      import dev.frisket.geom.*; import dev.frisket.gl.*; import dev.frisket.render.*;
      import dev.frisket.svg.*; import dev.frisket.text.*; import org.joml.*; import org.lwjgl.opengl.GL;
      import java.io.*; import java.nio.*; import java.nio.file.*; import java.time.*;
      import java.util.*; import java.util.concurrent.*;
      import java.lang.Math; import java.lang.Runtime; import java.util.Random;
      import static dev.frisket.chromium.Chromium.*;
      import static org.lwjgl.glfw.GLFW.*; import static org.lwjgl.opengl.GL33C.*;
      """;
  private static final String GIVEN =
      """
      GlContext context; Renderer renderer; Surface surface; Canvas canvas; Chromium gl;
      Paint paint; Font font; Svg svg; int width, height, program, texture; long window;
      byte[] mailbox, token;
      """;
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^(?: *<!-- given:([^\\n]*?)-->\\s*?\\n)? *```java\\r?\\n(.*?)^ *```");
  private static final Pattern PUBLIC_CLASS = Pattern.compile("public (?:final )?class (\\w+)");

  @TempDir Path folder;

  @Test
  void everySnippetCompiles() throws IOException {
    var pages = new ArrayList<>(Javac.list("docs", ".md"));
    pages.addAll(Javac.list(".", "README.md"));
    var sources = new ArrayList<Path>();
    for (Path page : pages) {
      sources.addAll(extract(page));
    }
    assertThat(sources).hasSizeGreaterThan(pages.size() / 2);
    assertThat(Javac.compile(sources, folder).replace(folder.toString(), "")).isEmpty();
  }

  @Test
  void aWrongSnippetIsReportedAtItsLine() throws IOException {
    String page = "# Title\n<!-- given: int size; -->\n```java\nsize++;\ncanvas.fil();\n```\n";
    List<Path> sources = extract(Files.writeString(folder.resolve("page.md"), page));
    assertThat(Javac.compile(sources, folder)).contains("page_md_4.java:5: error", "1 error");
  }

  private List<Path> extract(Path page) throws IOException {
    String text = Files.readString(page);
    var sources = new ArrayList<Path>();
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      int linesBefore = (int) text.substring(0, block.start(2)).lines().count();
      String name = page.getFileName().toString().replaceAll("\\W", "_") + "_" + (linesBefore + 1);
      String source = source(name, block, "\n".repeat(linesBefore));
      var declared = PUBLIC_CLASS.matcher(source);
      Path file = folder.resolve((declared.find() ? declared.group(1) : name) + ".java");
      sources.add(Files.writeString(file, source));
    }
    assertThat(sources).as("blocks of " + page).hasSize(text.split("```java", -1).length - 1);
    return sources;
  }

  /** All that is added stands on the first line, so that errors have the page's line numbers. */
  private static String source(String name, MatchResult block, String padding) {
    String code = block.group(2);
    if (code.startsWith("import ")) {
      return padding + code;
    }
    String head =
        "%s class Given_%s { %s } class %s extends Given_%2$s { %s void run() throws Throwable {"
            .formatted(IMPORTS, name, GIVEN, name, Objects.requireNonNullElse(block.group(1), ""));
    return head.replace('\n', ' ') + padding + code + "}}";
  }
}
