package dev.frisket.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lwjgl.stb.STBImageWrite.stbi_flip_vertically_on_write;

import dev.frisket.canvas.Pixels;
import dev.frisket.testing.PixelChecks;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JpegTest {
  private static byte[] jpeg(Pixels pixels, int quality) throws IOException {
    var out = new ByteArrayOutputStream();
    pixels.writeJpeg(out, quality);
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void imageIoReadsItUprightAndOnWhiteWhateverTheHostHasToldStb(boolean flips) throws IOException {
    int[] colors =
        IntStream.range(0, 16 * 32).map(i -> i < 256 ? 0xFF2060C0 : 0x80000000).toArray();
    stbi_flip_vertically_on_write(flips);
    try {
      BufferedImage image =
          ImageIO.read(new ByteArrayInputStream(jpeg(Pixels.of(16, 32, colors), 95)));
      PixelChecks.assertSame(
          Pixels.of(2, 1, image.getRGB(8, 4), image.getRGB(8, 28)),
          Pixels.of(2, 1, 0xFF2060C0, 0xFF7F7F7F),
          3);
    } finally {
      stbi_flip_vertically_on_write(false);
    }
  }

  @Test
  void lowerQualityIsSmaller() throws IOException {
    Pixels noise = Pixels.of(64, 64, new Random(1).ints(64 * 64).toArray());
    assertThat(jpeg(noise, 20).length).isLessThan(jpeg(noise, 90).length / 2);
  }

  @Test
  void aRefusalLeavesTheEarlierFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.jpg"), "earlier");
    assertThatIllegalArgumentException().isThrownBy(() -> Pixels.of(1, 1, 0).writeJpeg(file, 0));
    assertThatIOException()
        .isThrownBy(() -> Pixels.of(70_000, 1, new int[70_000]).writeJpeg(file, 90))
        .withMessageContaining("too many for JPEG");
    assertThat(file).hasContent("earlier");
  }
}
