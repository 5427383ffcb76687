package dev.frisket.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.svg.text.TextPage;
import dev.frisket.testing.ChildJvm;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files under every limit, in a heap of 48 MB, which stands for files ten times the size in 512 MB.
 */
class SmallHeapTest {
  @TempDir Path folder;

  /** Loads each file, and prints the outcome. */
  static final class Loader {
    public static void main(String[] args) {
      String variables =
          IntStream.range(0, 1000).mapToObj(i -> "--v" + i + ": 1;").collect(Collectors.joining());
      load("paragraph", html("<p>" + "ABBA BAB ".repeat(11_000) + "</p>"));
      load(
          "variables",
          "<style>* {" + variables + "}</style>" + "<circle r='1' style='--own: 2'/>".repeat(5000));
      load("shapes", "<circle r='1'/>".repeat(100_000));
      load("cells", html("<table>" + "<tr><td>A</td></tr>".repeat(15_000) + "</table>"));
      load("text", "<text>" + "AB".repeat(60_000) + "</text>");
      load(
          "route",
          "<circle r='1' style=\"offset-path: path('M0 0" + "h1v1".repeat(100_000) + "')\"/>");
    }

    private static String html(String content) {
      return "<foreignObject width='800' height='99'><div xmlns='http://www.w3.org/1999/xhtml'>"
          + content
          + "</div></foreignObject>";
    }

    private static void load(String name, String content) {
      try {
        System.out.println(
            name
                + ": drawn, with the warnings "
                + TextPage.load(content, TextPage.FONTS).warnings());
      } catch (SvgException e) {
        System.out.println(name + ": " + e.reason().replaceFirst(" of .*", ""));
      }
    }
  }

  @Test
  void whatIsLeanLoadsAndWhatCannotFitIsRefusedBeforeTheHeapRunsOut() throws Exception {
    try (var child = ChildJvm.start(folder, Map.of("_JAVA_OPTIONS", "-Xmx48m"), Loader.class)) {
      assertThat(child.await().lines())
          .containsExactly(
              "paragraph: drawn, with the warnings []",
              "variables: drawn, with the warnings []",
              "shapes: too large for the Java heap",
              "cells: too large for the Java heap",
              "text: too large for the Java heap",
              "route: too large for the Java heap");
    }
  }
}
