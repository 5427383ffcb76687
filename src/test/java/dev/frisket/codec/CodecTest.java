package dev.frisket.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.canvas.Pixels;
import dev.frisket.testing.Pngs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.BufferUtils;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

class CodecTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"PNG", "JPEG", "GIF", "BMP"})
  void headerGivesTheSizeThatAnotherEncoderWrote(ImageHeader.Format format) throws IOException {
    byte[] file = noise(format);
    assertThat(ImageHeader.read(file)).isEqualTo(new ImageHeader(format, 300, 170));
    assertThat(Pixels.decode(file).width()).isEqualTo(300);
    assertThatThrownBy(() -> ImageHeader.read(Arrays.copyOf(file, 9)))
        .hasMessageContaining("damaged");
  }

  @Test
  void aHostsFlipNeitherTurnsOurImagesNorIsUndone() throws IOException {
    var out = new ByteArrayOutputStream();
    Pixels.of(1, 2, new int[] {0xFF000000, 0xFFFFFFFF}).writePng(out);
    ByteBuffer png = BufferUtils.createByteBuffer(out.size()).put(0, out.toByteArray());
    STBImage.stbi_set_flip_vertically_on_load(true);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      assertThat(Pixels.decode(out.toByteArray()).colors().get(0)).isEqualTo(0xFF000000);
      long size = MemoryUtil.memAddress(stack.ints(0, 0, 0));
      long hosts =
          STBImage.nstbi_load_from_memory(
              MemoryUtil.memAddress(png), png.capacity(), size, size + 4, size + 8, 4);
      assertThat(MemoryUtil.memGetInt(hosts)).isEqualTo(0xFFFFFFFF);
      STBImage.nstbi_image_free(hosts);
    } finally {
      STBImage.stbi_set_flip_vertically_on_load(false);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "700, 900", "150000, 3", "1000, 4300"})
  void aPngOfManyBandsIsOneSoundZlibStream(int width, int height) throws IOException {
    var random = new Random(width);
    int[] colors = new int[width * height];
    Arrays.setAll(colors, i -> random.nextInt(40) == 0 ? random.nextInt() : i / width);
    var file = new ByteArrayOutputStream();
    Pixels.of(width, height, colors).writePng(file);
    var data = new ByteArrayOutputStream();
    for (ByteBuffer in = ByteBuffer.wrap(file.toByteArray()).position(8); in.hasRemaining(); ) {
      byte[] chunk = new byte[in.getInt() + 8];
      in.get(chunk);
      data.write(chunk, 4, chunk[0] == 'I' && chunk[1] == 'D' ? chunk.length - 8 : 0);
    }
    // Reading to the end holds the checksum too.
    byte[] rows =
        new InflaterInputStream(new ByteArrayInputStream(data.toByteArray())).readAllBytes();
    assertThat(rows.length).isEqualTo((1 + 4 * width) * height);
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(file.toByteArray()));
    assertThat(Arrays.mismatch(read.getRGB(0, 0, width, height, null, 0, width), colors))
        .isEqualTo(-1);
  }

  @Test
  void smallPngCannotInflateWithoutEnd() {
    assertThatThrownBy(() -> Pixels.decode(Pngs.claiming(1, Pngs.blank(3000))))
        .hasMessageContaining("more data than pixels");
  }

  @Test
  void jpegCannotScanWithoutEnd() throws IOException {
    var file = new ByteArrayOutputStream();
    file.write(noise(ImageHeader.Format.JPEG));
    for (int i = 0; i < 300; i++) {
      file.write(new byte[] {(byte) 0xFF, (byte) 0xDA});
    }
    assertThatThrownBy(() -> Pixels.decode(file.toByteArray())).hasMessageContaining("scans");
  }

  @Test
  void interruptKeepsTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "earlier");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Pixels.of(1, 1, 0).writePng(file))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("a.png");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs POSIX permissions")
  void replacedFileKeepsItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Pixels.of(1, 1, 0).writePng(file);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void failureNamesTheFileAndNotItsDraft() {
    Path file = folder.resolve("gone/a.png");
    assertThatThrownBy(() -> Pixels.of(1, 1, 0).writePng(file))
        .hasMessage(file + ": its folder does not exist");
  }

  private static byte[] noise(ImageHeader.Format format) throws IOException {
    var image = new BufferedImage(300, 170, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 300, 170, new Random(1).ints(300 * 170).toArray(), 0, 300);
    var out = new ByteArrayOutputStream();
    ImageIO.write(image, format.name(), out);
    return out.toByteArray();
  }
}
