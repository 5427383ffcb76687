package dev.frisket.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.Pixels;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrientationTest {
  private static final int BLOCK = 8;
  private static final int GREY_STEP = 40;

  /** Exif names the sides on which the first stored row and column belong. */
  @ParameterizedTest
  @CsvSource({
    "1, 123/456",
    "2, 321/654",
    "3, 654/321",
    "4, 456/123",
    "5, 14/25/36",
    "6, 41/52/63",
    "7, 63/52/41",
    "8, 36/25/14",
    "0, 123/456",
    "9, 123/456"
  })
  void imageIsTurnedAsItsExifBlockSays(int value, String expected) throws IOException {
    assertThat(blocks(jpeg(exif(value, ByteOrder.LITTLE_ENDIAN)))).isEqualTo(expected);
    assertThat(blocks(jpeg(exif(value, ByteOrder.BIG_ENDIAN)))).isEqualTo(expected);
    assertThat(blocks(png(exif(value, ByteOrder.BIG_ENDIAN)))).isEqualTo(expected);
  }

  @Test
  void damagedExifBlockIsHarmless() throws IOException {
    byte[] whole = exif(6, ByteOrder.BIG_ENDIAN);
    for (int length = 0; length < 32; length++) {
      assertThat(blocks(jpeg(Arrays.copyOf(whole, length)))).isEqualTo("123/456");
    }
    var random = new Random(1);
    for (int i = 0; i < 200; i++) {
      byte[] damaged = whole.clone();
      damaged[i % whole.length] = (byte) random.nextInt();
      assertThat(blocks(jpeg(damaged))).contains("1", "2", "3", "4", "5", "6");
    }
  }

  /** A directory of two entries: the image's width, and its orientation. */
  private static byte[] exif(int value, ByteOrder order) {
    ByteBuffer tiff = ByteBuffer.allocate(38).order(order);
    tiff.put((order.equals(ByteOrder.BIG_ENDIAN) ? "MM" : "II").getBytes(US_ASCII));
    tiff.putChar((char) 42).putInt(8).putChar((char) 2);
    tiff.putChar((char) 0x100).putChar((char) 4).putInt(1).putInt(3 * BLOCK);
    tiff.putChar((char) 0x112).putChar((char) 3).putInt(1).putChar((char) value);
    return tiff.array();
  }

  private static byte[] jpeg(byte[] exif) throws IOException {
    ByteBuffer segment = ByteBuffer.allocate(10 + exif.length);
    segment.putChar((char) 0xFFE1).putChar((char) (8 + exif.length));
    return encoded("jpeg", 20, segment.put("Exif\0\0".getBytes(US_ASCII)).put(exif).array());
  }

  private static byte[] png(byte[] exif) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(12 + exif.length);
    chunk.putInt(exif.length).put("eXIf".getBytes(US_ASCII)).put(exif);
    var sum = new CRC32();
    sum.update(chunk.array(), 4, 4 + exif.length);
    return encoded("png", 33, chunk.putInt((int) sum.getValue()).array());
  }

  /** Returns two rows of three ever lighter blocks, with more bytes after the file's header. */
  private static byte[] encoded(String format, int header, byte[] more) throws IOException {
    var image = new BufferedImage(3 * BLOCK, 2 * BLOCK, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        image.setRGB(x, y, 0x010101 * GREY_STEP * (1 + x / BLOCK + 3 * (y / BLOCK)));
      }
    }
    var out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    byte[] file = out.toByteArray();
    ByteBuffer longer = ByteBuffer.allocate(file.length + more.length);
    return longer.put(file, 0, header).put(more).put(file, header, file.length - header).array();
  }

  private static String blocks(byte[] file) throws IOException {
    Pixels pixels = Pixels.decode(file);
    var rows = new ArrayList<String>();
    for (int y = BLOCK / 2; y < pixels.height(); y += BLOCK) {
      var row = new StringBuilder();
      for (int x = BLOCK / 2; x < pixels.width(); x += BLOCK) {
        row.append(Math.round((pixels.color(x, y) & 0xFF) / (double) GREY_STEP));
      }
      rows.add(row.toString());
    }
    return String.join("/", rows);
  }
}
