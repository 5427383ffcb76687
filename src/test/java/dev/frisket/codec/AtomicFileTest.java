package dev.frisket.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.testing.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  /** Stops while a file is being written, and starts three more from then on. */
  static final class Stopping {
    public static void main(String[] args) throws InterruptedException {
      Runtime.getRuntime().addShutdownHook(new Thread(Stopping::whileStopping));
      startEndlessFile("before", AtomicFile::write);
      System.exit(0);
    }

    private static void whileStopping() {
      try {
        startEndlessFile("after", AtomicFile::write);
        startEndlessFile("refused", AtomicFile::writeUnlessStopping);
        AtomicFile.write(Path.of("by-hook"), out -> out.write('a'));
      } catch (IOException | InterruptedException e) {
        e.printStackTrace();
      }
    }

    private static void startEndlessFile(String name, Writer writer) throws InterruptedException {
      var started = new CountDownLatch(1);
      Runnable writing =
          () -> {
            try {
              writer.write(
                  Path.of(name),
                  out -> {
                    started.countDown();
                    new CompletableFuture<>().join();
                  });
            } catch (IOException e) {
              System.out.println(name + ": " + e.getMessage());
              started.countDown();
            }
          };
      new Thread(writing).start();
      started.await();
    }
  }

  private interface Writer {
    void write(Path file, AtomicFile.Content content) throws IOException;
  }

  @Test
  @EnabledOnOs(
      value = {OS.LINUX, OS.MAC},
      disabledReason = "Windows lists a deleted file for as long as it is open")
  void stoppingJvmLeavesNoDraftAndLetsAHookFinishItsFile() throws Exception {
    try (var child = ChildJvm.start(folder, "", Stopping.class)) {
      assertThat(child.await().lines()).containsExactly("refused: the program is stopping");
    }
    assertThat(folder.toFile().list()).containsExactly("by-hook");
    assertThat(folder.resolve("by-hook")).hasContent("a");
  }
}
