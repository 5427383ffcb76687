package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_IMAGE_MAP_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_IMAGE_ROWBYTES_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_IMAGE_SCANOUT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_READ_WRITE_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_ONLY;
import static org.lwjgl.opengl.GL33C.GL_READ_WRITE;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetTexImage;
import static org.lwjgl.opengl.GL33C.glPixelStorei;

import dev.frisket.canvas.Image;
import dev.frisket.geom.Rect;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;

class ImagesTest extends Fixture {
  @ParameterizedTest
  @CsvSource({
    "RGBA_8888, 4, 0x3300FF66, 0.4, 1, 0, 0.2",
    "RGBX_8888, 4, 0x3300FF66, 0.4, 1, 0, 1",
    "BGRA_8888, 4, 0x3300FF66, 0, 1, 0.4, 0.2",
    "BGRX_8888, 4, 0x3300FF66, 0, 1, 0.4, 1",
    "BGR_565, 2, 0xFAA0, 1, 0.33333, 0, 1",
    "RGBA_4444, 2, 0xF063, 1, 0, 0.4, 0.2",
    "RGBA_1010102, 4, 0x7FF00002, 0.00196, 0, 1, 0.33333",
    "RGBX_1010102, 4, 0x7FF00002, 0.00196, 0, 1, 1",
    "BGRA_1010102, 4, 0x7FF00002, 1, 0, 0.00196, 0.33333",
    "BGRX_1010102, 4, 0x7FF00002, 1, 0, 0.00196, 1",
    "RGBA_F16, 8, 0x3800BC0000004400, 4, 0, -1, 0.5"
  })
  void aClientBuffersStatedFormatIsReadWithoutLoss(
      ClientBuffer.Format format,
      int bytes,
      long pixel,
      float red,
      float green,
      float blue,
      float alpha) {
    int rowBytes = 3 * bytes + 1;
    ByteBuffer memory =
        ByteBuffer.allocate(2 * rowBytes + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    ClientBuffer buffer =
        ClientBuffer.of(memory.putLong(rowBytes + 2 * bytes, pixel), rowBytes, format);
    for (int shown : new int[] {GL_RGBA, GL_RGB}) {
      show(gl.glCreateImageCHROMIUM(buffer, 3, 2, shown));
      float[] texels = new float[4 * 6];
      glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, texels);
      assertThat(Arrays.copyOfRange(texels, 20, 24))
          .containsExactly(
              new float[] {red, green, blue, shown == GL_RGB ? 1 : alpha}, within(1e-4f));
    }
    refuses(GL_INVALID_OPERATION, () -> gl.glCreateImageCHROMIUM(buffer, 3, 2, GL_RED));
    refuses(GL_INVALID_VALUE, () -> gl.glCreateImageCHROMIUM(buffer, 4, 2, GL_RGB));
  }

  @ParameterizedTest
  @CsvSource({
    "0x1903, 1, 4, 0xFF110000",
    "0x1907, 3, 12, 0xFF112233",
    "0x1908, 4, 12, 0x44112233",
    "0x80E1, 4, 12, 0x44332211"
  })
  void mappedBytesReachTheTextureByFormatAndRowBytes(
      int format, int pixelBytes, int rowBytes, long color) {
    int image = gl.glCreateImageCHROMIUM(3, 2, format);
    assertThat(rowBytes(image)).isEqualTo(rowBytes);
    gl.glMapImageCHROMIUM(image, GL_WRITE_ONLY)
        .put(rowBytes + 2 * pixelBytes, new byte[] {0x11, 0x22, 0x33, 0x44}, 0, pixelBytes);
    gl.glUnmapImageCHROMIUM(image);
    int blank = pixelBytes == 4 ? 0 : 0xFF000000;
    assertThat(texels(show(image))).containsExactly(blank, blank, blank, blank, blank, (int) color);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachUnmapUpdatesEveryBoundTextureAndKeepsOtherPixels(boolean throwing) {
    gl.setThrowing(throwing);
    int image = gl.glCreateImageCHROMIUM(2, 1, GL_BGRA, GL_IMAGE_MAP_CHROMIUM);
    int first = show(image);
    gl.glMapImageCHROMIUM(image).putInt(0, RED);
    int second = show(image);
    gl.glUnmapImageCHROMIUM(image);
    gl.glMapImageCHROMIUM(image, GL_WRITE_ONLY).putInt(4, BLUE);
    gl.glUnmapImageCHROMIUM(image);
    assertThat(texels(first)).containsExactly(RED, BLUE).containsExactly(texels(second));
    assertThat(gl.glMapImageCHROMIUM(image, GL_READ_ONLY).getInt(4)).isEqualTo(BLUE);
  }

  @Test
  void aTextureBoundWhileTheImageIsBeingReadGetsItsPixelsAtTheUnmap() {
    int image = gl.glCreateImageCHROMIUM(2, 1, GL_BGRA);
    gl.glMapImageCHROMIUM(image).putInt(RED).putInt(BLUE);
    gl.glUnmapImageCHROMIUM(image);
    gl.glMapImageCHROMIUM(image, GL_READ_ONLY);
    int texture = show(image);
    gl.glUnmapImageCHROMIUM(image);
    assertThat(texels(texture)).containsExactly(RED, BLUE);
  }

  @Test
  void theCanvasDrawsAnImage() {
    int image = gl.glCreateGpuMemoryBufferImageCHROMIUM(1, 2, GL_RGBA, GL_READ_WRITE_CHROMIUM);
    gl.glMapImageCHROMIUM(image).put(new byte[] {-1, 0, 0, -1, 0, 0, -1, -1});
    gl.glUnmapImageCHROMIUM(image);
    int texture = show(image);
    try (Renderer renderer = Renderer.create();
        Surface surface = renderer.newSurface(1, 2)) {
      surface.draw(canvas -> canvas.draw(Image.ofTexture(texture, 1, 2), new Rect(0, 0, 1, 2)));
      assertThat(surface.readPixels().colors()).isEqualTo(IntBuffer.wrap(new int[] {RED, BLUE}));
    }
  }

  @Test
  void aClientBufferIsReadAtEachBind() {
    ByteBuffer memory = ByteBuffer.allocate(11).order(ByteOrder.LITTLE_ENDIAN);
    int image = gl.glCreateImageCHROMIUM(ClientBuffer.of(memory, 7), 1, 2, GL_BGRA);
    memory.putInt(0, RED).putInt(7, GREEN);
    assertThat(texels(show(image))).containsExactly(RED, GREEN);
    memory.putInt(7, BLUE);
    assertThat(texels(show(image))).containsExactly(RED, BLUE);
    assertThat(rowBytes(image)).isEqualTo(7);
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glCreateImageCHROMIUM(ClientBuffer.of(memory, 8), 1, 2, GL_BGRA));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glCreateImageCHROMIUM(ClientBuffer.of(memory, 3), 1, 2, GL_BGRA));
    refuses(GL_INVALID_VALUE, () -> gl.glCreateImageCHROMIUM(null, 1, 2, GL_BGRA));
  }

  @Test
  void anotherInternalFormatDropsAlpha() {
    int image = gl.glCreateImageCHROMIUM(1, 1, GL_RGBA);
    int texture = texture(1, RED);
    gl.glBindTexImage2DWithInternalformatCHROMIUM(GL_TEXTURE_2D, GL_RGB, image);
    assertThat(texels(texture)).containsExactly(0xFF000000);
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glBindTexImage2DWithInternalformatCHROMIUM(GL_TEXTURE_2D, GL_FLOAT, image));
  }

  @Test
  void aCompressedImageIsMappedInBlocks() {
    assumeTrue(GL.getCapabilities().GL_EXT_texture_compression_s3tc);
    int image = gl.glCreateImageCHROMIUM(8, 4, 0x83F0);
    assertThat(rowBytes(image)).isEqualTo(16);
    int texture = show(image);
    // A block whose indices are all 0 has its first colour, given in 5, 6 and 5 bits.
    gl.glMapImageCHROMIUM(image).putShort(0, (short) 0xF800).putShort(8, (short) 0x001F);
    gl.glUnmapImageCHROMIUM(image);
    assertThat(texels(texture)).startsWith(RED, RED, RED, RED, BLUE);
    refuses(
        GL_INVALID_OPERATION,
        () -> gl.glBindTexImage2DWithInternalformatCHROMIUM(GL_TEXTURE_2D, GL_RGB, image));
  }

  @Test
  void releasingEmptiesOnlyAnAttachedTextureAndDestroyingKeepsPixels() {
    int image = gl.glCreateImageCHROMIUM(1, 1, GL_BGRA);
    int unrelated = texture(1, GREEN);
    gl.glReleaseTexImage2DCHROMIUM(GL_TEXTURE_2D, image);
    int kept = show(image);
    int respecified = show(image);
    gl.glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA8,
        1,
        1,
        0,
        GL_BGRA,
        GL_UNSIGNED_BYTE,
        IntBuffer.wrap(new int[] {BLUE}));
    glDeleteTextures(show(image));
    int released = show(image);
    gl.glReleaseTexImage2DCHROMIUM(GL_TEXTURE_2D, image);
    gl.glMapImageCHROMIUM(image).putInt(RED);
    gl.glUnmapImageCHROMIUM(image);
    gl.glDestroyImageCHROMIUM(image);
    assertThat(Stream.of(unrelated, kept, respecified, released).map(Fixture::texels))
        .containsExactly(new int[] {GREEN}, new int[] {RED}, new int[] {BLUE}, new int[0]);
  }

  @Test
  void memoryIsDeadAfterUnmapAndThrowingModeReportsWritesThroughAView() {
    int image = gl.glCreateImageCHROMIUM(4, 4, GL_RGBA);
    ByteBuffer memory = gl.glMapImageCHROMIUM(image);
    gl.glUnmapImageCHROMIUM(image);
    assertThatThrownBy(() -> memory.putInt(0, 1)).isInstanceOf(IndexOutOfBoundsException.class);
    gl.setThrowing(true);
    IntBuffer view = gl.glMapImageCHROMIUM(image).asIntBuffer();
    gl.glUnmapImageCHROMIUM(image);
    view.put(9, RED);
    assertThatThrownBy(() -> gl.glMapImageCHROMIUM(image))
        .hasMessageContaining("written after its unmap");
    assertThat(gl.glMapImageCHROMIUM(image).getInt(36)).isZero();
  }

  @Test
  void badSizesAndFormatsAreValueErrorsInEveryOverload() {
    ClientBuffer client = ClientBuffer.of(ByteBuffer.allocate(64), 16);
    for (int[] bad :
        new int[][] {
          {0, 1, GL_RGBA}, {1, -1, GL_RGBA}, {1 << 30, 1, GL_RGBA}, {1, 1, GL_RGBA16F}
        }) {
      refuses(GL_INVALID_VALUE, () -> gl.glCreateImageCHROMIUM(bad[0], bad[1], bad[2]));
      refuses(
          GL_INVALID_VALUE,
          () -> gl.glCreateImageCHROMIUM(bad[0], bad[1], bad[2], GL_IMAGE_SCANOUT_CHROMIUM));
      refuses(GL_INVALID_VALUE, () -> gl.glCreateImageCHROMIUM(client, bad[0], bad[1], bad[2]));
    }
    refuses(GL_INVALID_ENUM, () -> gl.glCreateImageCHROMIUM(1, 1, GL_RGBA, GL_READ_WRITE));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glCreateGpuMemoryBufferImageCHROMIUM(0, 1, GL_RGB, GL_READ_WRITE_CHROMIUM));
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glCreateGpuMemoryBufferImageCHROMIUM(1, 1, GL_BGRA, GL_READ_WRITE_CHROMIUM));
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glCreateGpuMemoryBufferImageCHROMIUM(1, 1, GL_RGB, GL_READ_WRITE));
  }

  @Test
  void onlyMappableImagesMapAndOnlyOnce() {
    int scanout = gl.glCreateImageCHROMIUM(1, 1, GL_RGBA, 0x78F2);
    int wrapped =
        gl.glCreateImageCHROMIUM(ClientBuffer.of(ByteBuffer.allocate(4), 4), 1, 1, GL_RGBA);
    int image = gl.glCreateGpuMemoryBufferImageCHROMIUM(1, 1, GL_RGBA, 0x78F2);
    refuses(GL_INVALID_OPERATION, () -> assertThat(gl.glMapImageCHROMIUM(scanout)).isNull());
    refuses(GL_INVALID_OPERATION, () -> gl.glMapImageCHROMIUM(wrapped));
    refuses(GL_INVALID_OPERATION, () -> gl.glUnmapImageCHROMIUM(image));
    refuses(GL_INVALID_ENUM, () -> gl.glMapImageCHROMIUM(image, GL_READ_WRITE_CHROMIUM));
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glGetImageParameterivCHROMIUM(image, GL_TEXTURE_WIDTH, new int[1]));
    assertThat(gl.glMapImageCHROMIUM(image)).isNotNull();
    refuses(GL_INVALID_OPERATION, () -> gl.glMapImageCHROMIUM(image));
  }

  @Test
  void callsNeedAKnownImageAndABoundTexture() {
    int image = gl.glCreateImageCHROMIUM(1, 1, GL_RGBA);
    refuses(GL_INVALID_OPERATION, () -> gl.glBindTexImage2DCHROMIUM(GL_TEXTURE_2D, image));
    refuses(GL_INVALID_OPERATION, () -> gl.glReleaseTexImage2DCHROMIUM(GL_TEXTURE_2D, image));
    refuses(GL_INVALID_ENUM, () -> gl.glBindTexImage2DCHROMIUM(GL_TEXTURE_3D, image));
    ByteBuffer memory = gl.glMapImageCHROMIUM(image);
    gl.glDestroyImageCHROMIUM(image);
    assertThat(memory.limit()).isZero();
    texture(1, RED);
    List<IntConsumer> calls =
        List.of(
            gl::glDestroyImageCHROMIUM,
            gl::glMapImageCHROMIUM,
            gl::glUnmapImageCHROMIUM,
            this::rowBytes,
            id -> gl.glBindTexImage2DCHROMIUM(GL_TEXTURE_2D, id),
            id -> gl.glReleaseTexImage2DCHROMIUM(GL_TEXTURE_2D, id));
    calls.forEach(call -> refuses(GL_INVALID_OPERATION, () -> call.accept(image)));
  }

  @Test
  void imagesIgnoreAndKeepTheCallersUnpackState() {
    GlState.scramble();
    int texture = texture(1, 0);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, glGenBuffers());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 9);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 2);
    Map<String, String> before = GlState.read();
    int image = gl.glCreateImageCHROMIUM(1, 2, GL_BGRA);
    gl.glBindTexImage2DCHROMIUM(GL_TEXTURE_2D, image);
    gl.glMapImageCHROMIUM(image).putInt(RED).putInt(BLUE);
    gl.glUnmapImageCHROMIUM(image);
    assertThat(GlState.read()).isEqualTo(before);
    assertThat(texels(texture)).containsExactly(RED, BLUE);
  }

  private int show(int image) {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    gl.glBindTexImage2DCHROMIUM(GL_TEXTURE_2D, image);
    return texture;
  }

  private int rowBytes(int image) {
    int[] value = new int[1];
    gl.glGetImageParameterivCHROMIUM(image, GL_IMAGE_ROWBYTES_CHROMIUM, value);
    return value[0];
  }
}
