package dev.frisket.gl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.testing.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** LWJGL's classes load once in a process, so each host is a process. */
@EnabledOnOs(OS.LINUX)
class HostClassesTest {
  @ParameterizedTest
  @CsvSource({
    "ES, 0, GLES, true",
    "ES, 4, GLES, false",
    "ES, 0, GL, true",
    "ES, 0, GL, false",
    "GL, 0, GL, false"
  })
  void aHostKeepsItsClassesWhetherItLoadsThemBeforeTheRendererOrAfter(
      String api, String samples, String classes, String first, @TempDir Path folder)
      throws IOException, InterruptedException {
    try (var host = ChildJvm.start(folder, "", EglHost.class, api, samples, classes, first)) {
      assertThat(host.await().lines())
          .containsSubsequence(
              "in a frame: " + api + ", error 0",
              "FF00FF00",
              "after closing: " + api + ", error 0");
    }
  }
}
