package dev.frisket.app;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import dev.frisket.testing.PixelChecks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The times and formats that {@code render} writes. */
class OutputsTest {
  /** A square that goes 10 pixels in a second, for two seconds. */
  private static final String SLIDE =
      "<svg width='40' height='16'><rect x='30' y='4' width='8' height='8' fill='red'>"
          + "<animate attributeName='x' from='0' to='20' dur='2s' %s/></rect>%s</svg>";

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  @TempDir Path folder;
  private boolean terminal = true;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("once.svg"), SLIDE.formatted("fill='freeze'", ""));
    Files.writeString(folder.resolve("loop.svg"), SLIDE.formatted("repeatCount='indefinite'", ""));
  }

  /** Renders with @ for the folder, on a thread that has no other context. */
  private int render(String line) {
    String[] args =
        Arrays.stream(("render " + line).split(" "))
            .map(word -> word.replace("@", folder.toString()))
            .toArray(String[]::new);
    var messages = new PrintStream(err, true, UTF_8);
    var streams =
        new Streams(InputStream.nullInputStream(), new PrintStream(out), messages, terminal);
    return CompletableFuture.supplyAsync(
            () -> Main.run(streams, args), task -> new Thread(task).start())
        .join();
  }

  private Pixels read(String name) throws IOException {
    return Pixels.decode(Files.readAllBytes(folder.resolve(name)));
  }

  private List<String> files(String name) throws IOException {
    try (Stream<Path> all = Files.list(folder.resolve(name))) {
      return all.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private static int leftEdge(Pixels pixels) {
    int x = 0;
    while (pixels.color(x, 8) != 0xFFFF0000) {
      x++;
    }
    return x;
  }

  @ParameterizedTest
  @CsvSource({"once.svg, 20", "loop.svg, 10", "once.svg --time 0.5, 5", "once.svg --time none, 30"})
  void aStillIsOfTheTimeAskedForOrElseSettled(String arguments, int x) throws IOException {
    assertThat(render("-o @/a.png @/" + arguments)).isZero();
    assertThat(leftEdge(read("a.png"))).isEqualTo(x);
  }

  @ParameterizedTest
  @CsvSource({
    "once.svg --fps 2, 1/2 1: 0 5 10 15 20",
    "loop.svg --fps 2, 1/2 0: 0 5 10 15",
    "once.svg --fps 1 --time 1 --duration 3, 1/1 1: 10 20 20"
  })
  void anAnimatedPngHoldsItsRateItsPlaysAndEveryFrame(String arguments, String expected)
      throws IOException, DataFormatException {
    assertThat(render("-o @/a.png @/" + arguments)).isZero();
    assertThat(play(ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.png")))))
        .isEqualTo(expected);
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(40);
    assertThat(err.toString(UTF_8)).contains("] frame 2/").endsWith("\r");
  }

  @Test
  void framesAreNumberedIntoAFolder() throws IOException {
    assertThat(render("@/loop.svg --fps 1 --out-dir @/out")).isZero();
    assertThat(files("out")).containsExactly("loop-0001.png", "loop-0002.png");
    assertThat(leftEdge(read("out/loop-0002.png"))).isEqualTo(10);
  }

  @Test
  void framesFollowEachOtherOnStandardOutput() throws IOException {
    terminal = false;
    assertThat(render("@/loop.svg --fps 1 --out-dir -")).isZero();
    render("@/loop.svg --fps 1 --out-dir @");
    var both = new ByteArrayOutputStream();
    Files.copy(folder.resolve("loop-0001.png"), both);
    Files.copy(folder.resolve("loop-0002.png"), both);
    assertThat(out.toByteArray()).isEqualTo(both.toByteArray());
  }

  @Test
  void aFrameDoesNotOverwriteAnImageThatTheDocumentLinks() throws IOException {
    Pixels.of(1, 1, -1).writePng(folder.resolve("b-0002.png"));
    Files.writeString(folder.resolve("b.svg"), SLIDE.formatted("", "<image href='b-0002.png'/>"));
    assertThat(render("@/b.svg --fps 1 --out-dir @")).isEqualTo(1);
    assertThat(read("b-0002.png").width()).isEqualTo(1);
  }

  @Test
  void tooManyFramesAreRefusedBeforeAnyIsWritten() throws IOException {
    assertThat(render("@/loop.svg --fps 30 --duration 1e30 -o @/a.png")).isEqualTo(1);
    assertThat(err.toString(UTF_8)).contains("100,000 frames; raise it with --limit output-frames");
    assertThat(files("")).containsExactly("loop.svg", "once.svg");
  }

  @ParameterizedTest
  @CsvSource({"-o @/once.JPG, once.JPG", "--format jpeg --quality 95 --out-dir @, once.jpg"})
  void aJpegLiesOnWhite(String arguments, String name) throws IOException {
    assertThat(render("@/once.svg --zoom 4 " + arguments)).isZero();
    assertThat(Files.readAllBytes(folder.resolve(name))).startsWith(0xFF, 0xD8);
    PixelChecks.assertColor(read(name), 96, 32, 0xFFFF0000, 4);
    PixelChecks.assertColor(read(name), 8, 8, 0xFFFFFFFF, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "-o @/a.webp, a format that Frisket does not write",
    "-o @/a.pdf --format png, a format that Frisket does not write",
    "-o @/a.png --format jpeg, another format than it names",
    "--format gif, png or jpeg",
    "-o @/a.png --quality 9, --quality goes with JPEG",
    "-o @/a.jpg --quality 101, from 1 to 100",
    "-o @/a.jpg --fps 9, a JPEG cannot move",
    "--time=-1, a number of seconds",
    "--time none --fps 9, has nothing to write",
    "--duration 1, --duration goes with --fps",
    "--fps 1001, from 0.001 to 1000"
  })
  void whatCannotBeWrittenIsAUsageError(String arguments, String message) throws IOException {
    assertThat(render("@/once.svg " + arguments)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains(message);
    assertThat(files("")).hasSize(2);
  }

  /**
   * Returns the delay, the plays and the square's place in each frame, by the APNG specification.
   */
  private static String play(ByteBuffer file) throws DataFormatException {
    var places = new ArrayList<String>();
    int[] screen = new int[40 * 16];
    ByteBuffer animation = null;
    ByteBuffer frame = null;
    int sequence = 0;
    for (int at = 8; at < file.limit(); at += 12 + file.getInt(at)) {
      String type = new String(file.array(), at + 4, 4, US_ASCII);
      ByteBuffer data = file.slice(at + 8, file.getInt(at));
      if (type.equals("fcTL") || type.equals("fdAT")) {
        assertThat(data.getInt()).isEqualTo(sequence++);
      }
      animation = type.equals("acTL") ? data : animation;
      frame = type.equals("fcTL") ? data : frame;
      if (type.endsWith("AT")) {
        paste(data, frame, screen);
        places.add(Integer.toString(leftEdge(Pixels.of(40, 16, screen))));
      }
    }
    assertThat(places).hasSize(animation.getInt(0));
    return "%s/%s %s: %s"
        .formatted(
            frame.getShort(20), frame.getShort(22), animation.getInt(4), String.join(" ", places));
  }

  private static void paste(ByteBuffer data, ByteBuffer frame, int[] screen)
      throws DataFormatException {
    var inflater = new Inflater();
    inflater.setInput(data);
    byte[] above = new byte[1 + 4 * frame.getInt(4)];
    for (int y = 0; y < frame.getInt(8); y++) {
      byte[] row = new byte[above.length];
      assertThat(inflater.inflate(row)).isEqualTo(row.length);
      assertThat(row[0]).as("the filter Up").isEqualTo((byte) 2);
      for (int i = 1; i < row.length; i++) {
        above[i] += row[i];
      }
      for (int x = 0; x < frame.getInt(4); x++) {
        screen[(frame.getInt(16) + y) * 40 + frame.getInt(12) + x] =
            Integer.rotateRight(ByteBuffer.wrap(above).getInt(1 + 4 * x), 8);
      }
    }
    inflater.end();
  }
}
