package dev.frisket.canvas;

import static dev.frisket.testing.PixelChecks.assertColor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.codec.AtomicFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PixelsTest {
  @TempDir Path folder;

  @Test
  void anotherDecoderReadsEveryColourBack() throws IOException {
    int[] colors = new Random(1).ints(301 * 173).toArray();
    Path file = folder.resolve("noise.png");
    Pixels.of(301, 173, colors).writePng(file);
    assertThat(ImageIO.read(file.toFile()).getRGB(0, 0, 301, 173, null, 0, 301)).isEqualTo(colors);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "gif"})
  void theFormatsOfTheWebAreDecoded(String format) throws IOException {
    Pixels pixels = Pixels.decode(encode(format));
    assertThat(pixels.width()).isEqualTo(32);
    assertColor(pixels, 4, 4, 0xFFFF0000, 4);
    assertColor(pixels, 28, 4, 0xFF000000, 4);
  }

  @Test
  void otherDamagedOrHugeImagesAreRefusedByName() throws IOException {
    assertThatThrownBy(() -> Pixels.decode(encode("tiff")))
        .hasMessageContaining("only PNG, JPEG, GIF, WebP, BMP and ICO");
    byte[] png = encode("png");
    assertThatThrownBy(() -> Pixels.decode(Arrays.copyOf(png, 45)))
        .hasMessageContaining("PNG is damaged");
    ByteBuffer.wrap(png).putInt(16, 15_000).putInt(20, 15_000);
    assertThatThrownBy(() -> Pixels.decode(png)).hasMessageContaining("15000 x 15000");
  }

  @Test
  void aFailedWriteKeepsTheEarlierFileAndLeavesNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out.png"), "earlier");
    AtomicFile.Content failing =
        out -> {
          out.write(1);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing)).hasMessageContaining("No space");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("out.png");
  }

  private static byte[] encode(String format) throws IOException {
    var image = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 16 * 16; i++) {
      image.setRGB(i % 16, i / 16, 0xFF0000);
    }
    var out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }
}
