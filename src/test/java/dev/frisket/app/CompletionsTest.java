package dev.frisket.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionsTest {
  private static String output(int status, String... args) {
    var bytes = new ByteArrayOutputStream();
    var out = new PrintStream(bytes, true, UTF_8);
    assertThat(Main.run(new Streams(InputStream.nullInputStream(), out, out, false), args))
        .isEqualTo(status);
    return bytes.toString(UTF_8);
  }

  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs bash")
  @ParameterizedTest
  @CsvSource({
    "re, render",
    "--v, --version",
    "render --wi, --width",
    "render a, a b.svg;art",
    "render --out-dir a, art",
    "render --width a, ''",
    "completion z, zsh"
  })
  void bashCompletesALine(String words, String offers, @TempDir Path folder) throws Exception {
    Files.createFile(folder.resolve("a b.svg"));
    Files.createDirectory(folder.resolve("art"));
    String script =
        output(0, "completion", "bash")
            + ("COMP_WORDS=(frisket " + words + "); COMP_CWORD=" + words.split(" ").length)
            + "; _frisket; printf '%s\\n' \"${COMPREPLY[@]}\"";
    Process bash = new ProcessBuilder("bash", "-c", script).directory(folder.toFile()).start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactlyInAnyOrder(offers.split(";"));
  }

  @Test
  void zshAndFishAreToldWhatAnOptionTakes() {
    assertThat(output(0, "completion", "zsh")).containsPattern("--out-dir\\[.*]:value:_files -/'");
    assertThat(output(0, "completion", "fish")).contains("-s o -l output -rF");
  }

  @Test
  void anUnknownShellIsAUsageError() {
    assertThat(output(2, "completion", "csh")).contains("bash, zsh or fish");
  }
}
