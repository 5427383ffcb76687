package dev.frisket.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Report;
import dev.frisket.testing.ChildJvm;
import dev.frisket.testing.Pngs;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file just over each default limit, all in one batch, in a JVM with a heap of 512 MB. */
class OverLimitTest {
  private static final String SQUARE = "<rect width='99' height='99'/>";

  /** That of frames bounds what is asked of a file, and {@link OutputsTest} passes it. */
  private static final Set<SvgLimit> LIMITS =
      EnumSet.complementOf(EnumSet.of(SvgLimit.OUTPUT_FRAMES));

  @TempDir Path folder;

  @Test
  void eachIsRefusedInOneLineAndTheRestOfTheBatchIsDrawn() throws Exception {
    Path in = Files.createDirectory(folder.resolve("in"));
    try (var sparse = new RandomAccessFile(in.resolve("large.bin").toFile(), "rw")) {
      sparse.setLength(16 << 20);
    }
    for (SvgLimit limit : LIMITS) {
      write(limit, in.resolve(limit + ".svg"));
      Files.writeString(in.resolve(limit + "~good.svg"), svg(SQUARE));
    }
    try (var child = ChildJvm.start(folder, "", Main.class, "render", "in", "--out-dir", "out")) {
      ChildJvm.Outcome outcome = child.await();
      int count = LIMITS.size();
      for (SvgLimit limit : LIMITS) {
        String line = "in.%s\\.svg(:1)?: over the limit of .*; raise it with --limit %s=N";
        assertThat(outcome.lines())
            .anyMatch(
                each -> each.matches(line.formatted(limit, Report.flagName(limit))), limit.name());
        assertThat(folder.resolve("out/" + limit + "~good.png")).isNotEmptyFile();
      }
      assertThat(outcome.lines()).hasSize(count + 1);
      assertThat(folder.resolve("out").toFile().list()).hasSize(count);
      assertThat(outcome.status()).isEqualTo(1);
    }
  }

  private static void write(SvgLimit limit, Path file) throws IOException {
    byte[] markup = markup(limit).getBytes(UTF_8);
    if (limit != SvgLimit.BYTES) {
      Files.write(file, markup);
      return;
    }
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i <= 128; i++) {
        out.write(markup);
      }
    }
  }

  private static String markup(SvgLimit limit) {
    return switch (limit) {
      case BYTES -> " ".repeat(1 << 20);
      case LINKS -> svg(numbered(10_001, "<image href='THIS.png'/>"));
      case LINKED_BYTES -> svg(numbered(33, "<image href='large.bin?THIS'/>"));
      case ENTITY_TEXT ->
          "<!DOCTYPE svg [%s<!ENTITY n30 'ha'>]>"
                  .formatted(numbered(30, "<!ENTITY THIS '&NEXT;&NEXT;'>"))
              + svg("&n0;");
      case VARIABLE_TEXT ->
          svg(
              "<g style='%s--n30:a;fill:var(--n0)'/>"
                  .formatted(numbered(30, "--THIS:var(--NEXT) var(--NEXT);")));
      case DEPTH -> svg("<g>".repeat(100_000));
      case ELEMENTS -> svg("<g id='a'/>".repeat(1_000_000));
      case ATTRIBUTES -> svg("<g" + numbered(100_000, " THIS=''") + "/>");
      case RULES -> svg("<style>" + numbered(250_001, ".THIS{fill:red}") + "</style>");
      case SELECTOR_STEPS ->
          svg(
              "<style>"
                  + numbered(10_000, "[a*=THIS]{fill:red}")
                  + "</style>"
                  + "<g a=''/>".repeat(6000));
      case SEGMENTS -> svg("<path d='M0 0" + "h1v1".repeat(2_500_000) + "'/>");
      case DRAWN_ELEMENTS ->
          svg(
              "<marker id='m'>%s</marker><path marker-mid='url(#m)' d='M0 0%s'/>"
                  .formatted(SQUARE, "h1".repeat(600_000)));
      case DRAWN_SEGMENTS ->
          svg(
              "<path id='p' d='M0 0"
                  + "h1".repeat(100_000)
                  + "'/>"
                  + "<use href='#p'/>".repeat(500));
      case IMAGE_PIXELS -> {
        String image = Pngs.element(Pngs.blank(4000));
        yield svg(numbered(9, image.replace("data:", "data:THIS")));
      }
      case OUTPUT_SIDE -> "<svg width='1e30' height='1'/>";
      case OUTPUT_PIXELS -> "<svg width='40000' height='40000'/>";
      case LAYER_PIXELS ->
          "<svg width='4000' height='4000'>%s</svg>"
              .formatted("<circle r='5000' filter='blur(9px)'/>".repeat(1000));
      case DASHES -> svg("<path d='M0 9h99' stroke='red' stroke-dasharray='.0001'/>".repeat(5));
      case ANIMATIONS -> svg("<set/>".repeat(100_001));
      case KEY_FRAMES ->
          svg(
              "<style>g{animation:k 1s}@keyframes k{%s0%%{x:0}}</style>"
                      .formatted("0%,".repeat(2000))
                  + "<g/>".repeat(501));
      case TIMING_STEPS -> svg("<set id='a' dur='1ms' begin='0;a.end;9h'/>");
      case OUTPUT_FRAMES -> throw new IllegalArgumentException("no file is over it by itself");
    };
  }

  private static String svg(String content) {
    return "<svg width='100' height='100'>" + content + "</svg>";
  }

  /** Repeats a template, with THIS as a name for the step and NEXT as that of the one after it. */
  private static String numbered(int steps, String template) {
    return IntStream.range(0, steps)
        .mapToObj(i -> template.replace("THIS", "n" + i).replace("NEXT", "n" + (i + 1)))
        .collect(Collectors.joining());
  }
}
