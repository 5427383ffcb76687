package dev.frisket.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.canvas.Pixels;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ImageFormatsTest {
  // Made by libwebp: 16 pixels square, #3366cc on the left and #e04020 on the right.
  private static final byte[] LOSSY =
      Base64.getDecoder()
          .decode(
              "UklGRkIAAABXRUJQVlA4IDYAAAAQAgCdASoQABAAAIAIJaACdLoB+AH6AAPIAP72zP/9R5L/8LKwW5KP+uXf/yn2ohh7/9sEAAA=");
  private static final byte[] HALF_OPAQUE =
      Base64.getDecoder()
          .decode("UklGRioAAABXRUJQVlA4TB0AAAAvD8ADEA9wE6BPgR+EdQBjCWLBZP7S3RlE9D9yAQA=");

  /** Half the light is this level of sRGB. */
  private static final int HALF_LIGHT = 0xFFBCBCBC;

  private static final int MID_GREY = 0xFF808080;
  private static final int PNG_HEADER = 33;

  private static byte[] flat(String format, int side, int color) throws IOException {
    var image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    int[] colors = new int[side * side];
    Arrays.fill(colors, color);
    image.setRGB(0, 0, side, side, colors, 0, side);
    var out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  private static byte[] inserted(byte[] file, int at, byte[] part) {
    return ByteBuffer.allocate(file.length + part.length)
        .put(file, 0, at)
        .put(part)
        .put(file, at, file.length - at)
        .array();
  }

  private static byte[] withChunk(byte[] png, String name, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12).putInt(data.length);
    return inserted(
        png, PNG_HEADER, chunk.put(name.getBytes(StandardCharsets.US_ASCII)).put(data).array());
  }

  private static byte[] numbers(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }

  private static byte[] withProfile(byte[] png, int space) throws IOException {
    var data = new ByteArrayOutputStream();
    data.write(new byte[] {'p', 0, 0});
    try (var out = new DeflaterOutputStream(data)) {
      out.write(ICC_Profile.getInstance(space).getData());
    }
    return withChunk(png, "iCCP", data.toByteArray());
  }

  /** An icon of a red PNG and a blue bitmap of 8 pixels, whose top row is masked out. */
  private static byte[] icon(int pngSide) throws IOException {
    byte[] png = flat("png", pngSide, 0xFF0000);
    int bitmapLength = 40 + 8 * 8 * 3 + 8 * 4;
    ByteBuffer file =
        ByteBuffer.allocate(38 + png.length + bitmapLength).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(0x10000).putChar((char) 2);
    file.putInt(pngSide * 0x101).putInt(0x200001).putInt(png.length).putInt(38);
    file.putInt(0x808).putInt(0x180001).putInt(bitmapLength).putInt(38 + png.length);
    file.put(png).putInt(40).putInt(8).putInt(16).putInt(0x180001).put(new byte[24]);
    for (int i = 0; i < 8 * 8; i++) {
      file.put(new byte[] {-1, 0, 0});
    }
    return file.put(file.limit() - 4, (byte) -1).array();
  }

  private static void assertColor(byte[] file, int x, int expected, int tolerance)
      throws IOException {
    int actual = Pixels.decode(file).color(x, 1);
    for (int shift = 0; shift < 32; shift += 8) {
      assertThat((actual >> shift) & 255)
          .as("%08x", actual)
          .isCloseTo((expected >> shift) & 255, within(tolerance));
    }
  }

  @Test
  void webpKeepsItsColoursAndItsAlpha() throws IOException {
    assertColor(LOSSY, 2, 0xFF3366CC, 4);
    assertColor(LOSSY, 13, 0xFFE04020, 4);
    // Beside the edge, as libwebp decodes it.
    assertColor(LOSSY, 7, 0xFF5D5A9F, 4);
    assertColor(HALF_OPAQUE, 2, 0x803366CC, 1);
    assertThat(ImageHeader.read(LOSSY).pixels()).isEqualTo(256);
    assertThat(ImageHeader.read(HALF_OPAQUE).pixels()).isEqualTo(256);
  }

  /** A chunk of a RIFF file, padded to an even length. */
  private static byte[] riff(String name, byte[]... parts) {
    var data = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(data::writeBytes);
    return ByteBuffer.allocate(8 + data.size() + data.size() % 2)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(name.getBytes(StandardCharsets.US_ASCII))
        .putInt(data.size())
        .put(data.toByteArray())
        .array();
  }

  private static byte[] uint24s(int... values) {
    byte[] bytes = new byte[3 * values.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (values[i / 3] >> (8 * (i % 3)));
    }
    return bytes;
  }

  /** A square WebP of the extended format, whose flags say which features it has. */
  private static byte[] extendedWebp(int flags, int side, byte[] first, byte[] second) {
    byte[] header = riff("VP8X", new byte[] {(byte) flags, 0, 0, 0}, uint24s(side - 1, side - 1));
    return riff("RIFF", "WEBP".getBytes(StandardCharsets.US_ASCII), header, first, second);
  }

  private static byte[] bitstreamOf(byte[] simpleWebp) {
    return Arrays.copyOfRange(simpleWebp, 12, simpleWebp.length);
  }

  /** An animation of 40 pixels square, whose one frame has 16. */
  private static byte[] animatedWebp(int x, int y, byte[] frame) {
    byte[] place = uint24s(x / 2, y / 2, 15, 15, 100);
    return extendedWebp(
        0x12, 40, riff("ANIM", numbers(-1), new byte[2]), riff("ANMF", place, new byte[1], frame));
  }

  @Test
  void uncompressedAlphaOfAWebpIsAppliedThroughItsFilter() throws IOException {
    byte[] nines = new byte[16 * 16];
    Arrays.fill(nines, (byte) 9);
    byte[] plain = extendedWebp(0x10, 16, riff("ALPH", new byte[1], nines), bitstreamOf(LOSSY));
    assertColor(plain, 2, 0x093366CC, 4);
    // The horizontal filter adds the pixel to the left, and in the first column the one above.
    byte[] filtered =
        extendedWebp(0x10, 16, riff("ALPH", new byte[] {4}, nines), bitstreamOf(LOSSY));
    assertThat(Pixels.decode(filtered).color(5, 3) >>> 24).isEqualTo(9 * (5 + 3 + 1));
  }

  @Test
  void firstFrameOfAnAnimatedWebpLiesInItsPlaceOnAClearCanvas() throws IOException {
    Pixels image = Pixels.decode(animatedWebp(10, 4, bitstreamOf(HALF_OPAQUE)));
    assertThat(new int[] {image.width(), image.height()}).containsExactly(40, 40);
    assertThat(image.color(10, 4)).isEqualTo(0x803366CC);
    assertThat(image.color(10, 19)).isEqualTo(0x803366CC);
    assertThat(
            new int[] {
              image.color(9, 4), image.color(10, 3), image.color(26, 19), image.color(10, 20)
            })
        .containsOnly(0);
    assertThatThrownBy(() -> Pixels.decode(animatedWebp(26, 0, bitstreamOf(LOSSY))))
        .hasMessageContaining("its first frame lies outside its canvas");
  }

  @Test
  void coarseWebpIsDeblockedAsLibwebpDoesIt() throws IOException {
    // A blurred disc at quality 5, and what libwebp 1.2.4 decodes beside the edges of its blocks.
    Pixels image =
        Pixels.decode(
            Base64.getDecoder()
                .decode(
                    "UklGRlQAAABXRUJQVlA4IEgAAAAQAgCdASogACAADwCsJaQCdMuN7KHhg7kAAP7SK0NWwZa/8z1IZ8ockT7q/BvK7H3A1I1ngmsTPBPfxdidXHRnRqr08SAAAAA="));
    assertThat(IntStream.of(3, 7, 15, 16, 22, 24).map(x -> image.color(x, 14)))
        .containsExactly(0xFF5D5EA9, 0xFFB94649, 0xFFD84223, 0xFFD6411F, 0xFF90536C, 0xFF625CA0);
  }

  @Test
  void profileOfAWebpIsApplied() throws IOException {
    byte[] linear = riff("ICCP", ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
    // 20%, 40% and 80% of the light are these levels of sRGB.
    assertColor(extendedWebp(0x30, 16, linear, bitstreamOf(HALF_OPAQUE)), 2, 0x807CAAE7, 1);
  }

  @Test
  void webpThatIsCutShortOrGivesTwoSizesIsRefused() {
    assertThatThrownBy(() -> Pixels.decode(Arrays.copyOf(LOSSY, LOSSY.length - 16)))
        .hasMessageStartingWith("the WEBP is damaged");
    assertThatThrownBy(() -> Pixels.decode(extendedWebp(0, 9, new byte[0], bitstreamOf(LOSSY))))
        .hasMessageContaining("two sizes");
  }

  @Test
  void hugeBitmapIsRefusedBeforeItIsDecoded() throws IOException {
    byte[] bmp = flat("bmp", 4, 0x123456);
    assertColor(bmp, 1, 0xFF123456, 0);
    ByteBuffer.wrap(bmp).order(ByteOrder.LITTLE_ENDIAN).putInt(18, 20_000).putInt(22, -20_000);
    assertThatThrownBy(() -> Pixels.decode(bmp)).hasMessageContaining("20000 x 20000");
  }

  @Test
  void iconShowsItsLargestImage() throws IOException {
    assertColor(icon(16), 1, 0xFFFF0000, 0);
    assertColor(icon(4), 1, 0xFF0000FF, 0);
    assertThat(Pixels.decode(icon(4)).color(1, 0) >>> 24).isZero();
  }

  @Test
  void pngGammaIsAppliedUnlessItMeansSrgb() throws IOException {
    byte[] grey = flat("png", 2, MID_GREY);
    byte[] linear = withChunk(grey, "gAMA", numbers(100_000));
    assertColor(linear, 1, HALF_LIGHT, 0);
    assertColor(withChunk(linear, "sRGB", new byte[1]), 1, MID_GREY, 0);
    assertColor(withChunk(grey, "gAMA", numbers(45_455)), 1, MID_GREY, 0);
  }

  @Test
  void pngPrimariesSayWhatEachChannelIs() throws IOException {
    byte[] red = withChunk(flat("png", 2, 0xFF0000), "gAMA", numbers(45_455));
    byte[] blueFirst = numbers(31_270, 32_900, 15_000, 6_000, 30_000, 60_000, 64_000, 33_000);
    assertColor(withChunk(red, "cHRM", blueFirst), 1, 0xFF0000FF, 1);
  }

  @Test
  void profileOfAPngOrAJpegIsApplied() throws IOException {
    assertColor(withProfile(flat("png", 2, MID_GREY), ColorSpace.CS_LINEAR_RGB), 1, HALF_LIGHT, 1);
    assertColor(withProfile(flat("png", 2, MID_GREY), ColorSpace.CS_GRAY), 1, HALF_LIGHT, 1);
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    ByteBuffer segment =
        ByteBuffer.allocate(profile.length + 18)
            .putChar((char) 0xFFE2)
            .putChar((char) (profile.length + 16));
    segment.put("ICC_PROFILE\0\1\1".getBytes(StandardCharsets.US_ASCII)).put(profile);
    assertColor(inserted(flat("jpeg", 8, MID_GREY), 2, segment.array()), 1, HALF_LIGHT, 2);
  }

  @Test
  void srgbProfileNeedsNoColourManagement() throws IOException {
    byte[] png = withProfile(flat("png", 2, MID_GREY), ColorSpace.CS_sRGB);
    assertThat(IccProfile.of(png, ImageHeader.Format.PNG)).isEmpty();
  }

  @Test
  void damagedFileIsDecodedOrRefusedWithAReason() throws IOException {
    var random = new Random(1);
    byte[] profiled = withProfile(flat("png", 2, MID_GREY), ColorSpace.CS_LINEAR_RGB);
    byte[] animated = animatedWebp(2, 2, bitstreamOf(LOSSY));
    for (byte[] sound :
        new byte[][] {LOSSY, HALF_OPAQUE, animated, icon(4), flat("bmp", 4, 0), profiled}) {
      for (int i = 0; i < 100; i++) {
        byte[] file = Arrays.copyOf(sound, sound.length - random.nextInt(8));
        file[random.nextInt(file.length)] ^= (byte) (1 << random.nextInt(8));
        try {
          if (ImageHeader.read(file).pixels() < 100_000) {
            assertThat(Pixels.decode(file).width()).isPositive();
          }
        } catch (IOException refused) {
          assertThat(refused).hasMessageStartingWith("the ");
        }
      }
    }
  }
}
