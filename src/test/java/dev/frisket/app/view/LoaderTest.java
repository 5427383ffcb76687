package dev.frisket.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class LoaderTest implements Loader.Listener {
  private final BlockingQueue<Runnable> windowThread = new LinkedBlockingQueue<>();
  private final Loader loader = new Loader(SvgOptions.defaults(), windowThread::add, this);
  private final List<String> heard = new ArrayList<>();
  @TempDir Path folder;

  @AfterEach
  void stop() {
    loader.close();
  }

  @Override
  public void loaded(Svg svg) {
    heard.add("width " + (int) svg.width());
  }

  @Override
  public void failed(String message) {
    heard.add(message);
  }

  private Source.File save(String name, String content) throws IOException {
    Path draft = Files.writeString(folder.resolve("draft"), content);
    return new Source.File(Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE));
  }

  private String next() throws InterruptedException {
    windowThread.take().run();
    return heard.remove(0);
  }

  @Test
  void aFileIsFollowedThroughEditsFaultsAndDeletion() throws Exception {
    Source.File file = save("a.svg", "<svg width='1' height='1'/>");
    loader.follow(file);
    assertThat(next()).isEqualTo("width 1");
    save("a.svg", "<svg>\n<g></svg>");
    assertThat(next()).contains("a.svg:2: malformed XML");
    Files.delete(file.path());
    assertThat(next()).contains("no such file");
    save("a.svg", "<svg width='2' height='1'/>");
    assertThat(next()).isEqualTo("width 2");
  }

  @Test
  void aLoadThatIsOvertakenIsNotShown() throws Exception {
    loader.follow(save("a.svg", "<svg width='1' height='1'/>"));
    Runnable late = windowThread.take();
    loader.follow(save("b.svg", "<svg width='2' height='1'/>"));
    late.run();
    assertThat(next()).isEqualTo("width 2");
  }
}
