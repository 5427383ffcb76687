package dev.frisket.app.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import dev.frisket.testing.SymbolicLinks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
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

  @Override
  public void listed(Playlist playlist) {
    heard.add(playlist.sources().stream().map(ViewedFile::name).toList().toString());
  }

  @Override
  public void notListed(String message) {
    heard.add("not listed: " + message);
  }

  private void drop(String... names) {
    loader.list(Stream.of(names).map(name -> folder.resolve(name).toString()).toList());
  }

  private ViewedFile.File save(String name, String content) throws IOException {
    Path draft = Files.writeString(folder.resolve("draft"), content);
    return new ViewedFile.File(
        Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE));
  }

  private String next() throws InterruptedException {
    while (heard.isEmpty()) {
      windowThread.take().run();
    }
    return heard.remove(0);
  }

  @Test
  void aFileIsFollowedThroughEditsFaultsAndDeletion() throws Exception {
    ViewedFile.File file = save("a.svg", "<svg width='1' height='1'/>");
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
  void standardInputOutlastsAStepToAnotherFile() throws Exception {
    var pipe = new PipedOutputStream();
    var in = new PipedInputStream(pipe);
    var stdin = new ViewedFile.Stream(in);
    pipe.write("<svg width='3'".getBytes(UTF_8));
    loader.follow(stdin);
    while (in.available() > 0) {
      Thread.sleep(5);
    }
    loader.follow(save("b.svg", "<svg width='2' height='1'/>"));
    assertThat(next()).isEqualTo("width 2");
    pipe.write(" height='1'/>".getBytes(UTF_8));
    pipe.close();
    loader.follow(stdin);
    assertThat(next()).isEqualTo("width 3");
  }

  @Test
  void aFaultInStandardInputNamesIt() throws Exception {
    loader.follow(new ViewedFile.Stream(new ByteArrayInputStream("\n<svg".getBytes(UTF_8))));
    assertThat(next()).startsWith("<stdin>:2: malformed XML");
  }

  @Test
  void aLoadThatIsOvertakenIsNotShown() throws Exception {
    loader.follow(save("a.svg", "<svg width='1' height='1'/>"));
    Runnable late = windowThread.take();
    loader.follow(save("b.svg", "<svg width='2' height='1'/>"));
    late.run();
    assertThat(next()).isEqualTo("width 2");
  }

  @Test
  void droppedFilesFoldersAndLinksToFoldersAreListed() throws Exception {
    SymbolicLinks.create(folder.resolve("link"), Files.createDirectory(folder.resolve("more")));
    save("more/d.svg", "");
    drop("notes.txt", "more", "link");
    assertThat(next()).isEqualTo("[notes.txt, d.svg, d.svg]");
  }

  @Test
  void anEmptyDroppedFolderIsNotListed() throws Exception {
    drop("");
    assertThat(next()).startsWith("not listed").endsWith("the folder holds no .svg or .svgz file");
  }

  @Test
  void aListingThatIsOvertakenIsNotShown() throws Exception {
    drop("a.svg");
    Runnable late = windowThread.take();
    drop("b.svg");
    late.run();
    assertThat(next()).isEqualTo("[b.svg]");
  }
}
