package dev.frisket.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.testing.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However the command is stopped, an earlier picture stays and nothing half written does. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "it needs signals, ulimit and named pipes")
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  /** It would take days, and is written from its first band on. */
  private static final String ENDLESS = "<svg width='1e6' height='1e6'><circle r='9'/></svg>";

  private static final String NO_LIMIT = "--limit=output-pixels=none";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("endless.svg"), ENDLESS);
    Files.writeString(folder.resolve("endless.png"), "earlier");
  }

  @ParameterizedTest
  @CsvSource({"TERM, 15", "ALRM, 14"})
  void signalLeavesNoPartialFile(String signal, int number) throws Exception {
    try (var child = ChildJvm.start(folder, "", Main.class, "render", "endless.svg", NO_LIMIT)) {
      while (folder.toFile().list().length == 2 && child.process().isAlive()) {
        Thread.sleep(20);
      }
      String kill = "kill -s " + signal + " " + child.process().pid();
      assertThat(new ProcessBuilder("bash", "-c", kill).start().waitFor()).isZero();
      assertThat(child.await().status()).isEqualTo(128 + number);
    }
    assertOnlyBesideTheEarlierPicture();
  }

  @Test
  void diskThatFillsUpLeavesNoPartialFile() throws Exception {
    // Room for the native libraries that LWJGL unpacks.
    String small = "ulimit -f 1024";
    try (var child = ChildJvm.start(folder, small, Main.class, "render", "endless.svg", NO_LIMIT)) {
      assertThat(child.await().lines())
          .singleElement()
          .asString()
          .startsWith("endless.svg: cannot write endless.png: ");
    }
    assertOnlyBesideTheEarlierPicture();
  }

  @Test
  void timeoutEndsStuckAndEndlessFilesAndTheBatchGoesOn() throws Exception {
    Files.writeString(folder.resolve("z.svg"), "<svg width='9' height='9'><circle r='5'/></svg>");
    String[] arguments = {"render", "a", "b", "endless.svg", "z.svg", "--timeout=3", NO_LIMIT};
    try (var child = ChildJvm.start(folder, "mkfifo a b", Main.class, arguments)) {
      assertThat(child.await().lines())
          .containsExactly(
              "a: took longer than --timeout allows",
              "b: took longer than --timeout allows",
              "endless.svg: took longer than --timeout allows",
              "frisket: 3 of 4 inputs failed");
    }
    assertOnlyBesideTheEarlierPicture("a", "b", "z.svg", "z.png");
  }

  private void assertOnlyBesideTheEarlierPicture(String... others) {
    assertThat(folder.resolve("endless.png")).hasContent("earlier");
    assertThat(folder.toFile().list((parent, name) -> !name.startsWith("endless.")))
        .containsExactlyInAnyOrder(others);
  }
}
