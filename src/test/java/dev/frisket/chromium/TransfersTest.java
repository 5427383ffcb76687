package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_IMAGE_BUFFER_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_UNPACK_FLIP_Y_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_BUFFER_SIZE;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_ONLY;
import static org.lwjgl.opengl.GL33C.GL_READ_WRITE;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGetBufferParameteri;
import static org.lwjgl.opengl.GL33C.glGetBufferSubData;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import dev.frisket.gl.device.Limits;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;

class TransfersTest extends Fixture {
  @ParameterizedTest
  @ValueSource(
      ints = {GL_ARRAY_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, GL_PIXEL_UNPACK_BUFFER})
  void overlappingMappingsGoToTheBufferThatIsBoundAtTheirUnmap(int target) {
    ByteBuffer first = gl.glMapBufferSubDataCHROMIUM(target, 4, 8, GL_WRITE_ONLY);
    ByteBuffer second = gl.glMapBufferSubDataCHROMIUM(target, 8, 4, GL_WRITE_ONLY);
    gl.glBindBuffer(target, glGenBuffers());
    glBufferData(target, new int[] {1, 2, 3, 4}, GL_STATIC_DRAW);
    Map<String, String> before = GlState.read();
    gl.glUnmapBufferSubDataCHROMIUM(first.putInt(20).putInt(30));
    gl.glUnmapBufferSubDataCHROMIUM(second.putInt(300));
    int[] contents = new int[4];
    glGetBufferSubData(target, 0, contents);
    assertThat(contents).containsExactly(1, 20, 300, 4);
    assertThat(GlState.read()).isEqualTo(before);
    assertThat(first.limit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void mappedRowsFollowTheAlignmentAndTheFlip(boolean flip, boolean throwing) {
    gl.setThrowing(throwing);
    int texture = texture(4, new int[16]);
    ByteBuffer memory =
        gl.glMapTexSubImage2DCHROMIUM(
            GL_TEXTURE_2D, 0, 1, 0, 3, 4, GL_RGB, GL_UNSIGNED_BYTE, GL_WRITE_ONLY);
    assertThat(memory.capacity()).isEqualTo(45);
    memory.put(new byte[45]).put(0, (byte) -1).put(44, (byte) -1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    gl.glPixelStorei(GL_UNPACK_FLIP_Y_CHROMIUM, flip ? 1 : 0);
    gl.glUnmapTexSubImage2DCHROMIUM(memory);
    int[] texels = texels(texture);
    assertThat(List.of(texels[0], texels[flip ? 13 : 1], texels[flip ? 3 : 15]))
        .containsExactly(0, RED, BLUE);
  }

  @Test
  void badMappingsAreRefused() {
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glMapBufferSubDataCHROMIUM(GL_ARRAY_BUFFER, -1, 4, GL_READ_WRITE));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glMapBufferSubDataCHROMIUM(GL_ARRAY_BUFFER, -1, 4, GL_WRITE_ONLY));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glMapBufferSubDataCHROMIUM(GL_ARRAY_BUFFER, 0, -4, GL_WRITE_ONLY));
    refuses(
        GL_OUT_OF_MEMORY,
        () -> gl.glMapBufferSubDataCHROMIUM(GL_ARRAY_BUFFER, 0, 1L << 40, GL_WRITE_ONLY));
    refuses(GL_INVALID_ENUM, () -> mapTexture(new int[5], GL_RGBA, GL_READ_ONLY));
    refuses(GL_INVALID_ENUM, () -> mapTexture(new int[5], GL_FLOAT, GL_WRITE_ONLY));
    for (int i = 0; i < 5; i++) {
      int[] numbers = new int[5];
      numbers[i] = -1;
      refuses(GL_INVALID_VALUE, () -> mapTexture(numbers, GL_RGBA, GL_WRITE_ONLY));
    }
    texture(1, 0);
    ByteBuffer memory = mapTexture(new int[5], GL_RGBA, GL_WRITE_ONLY);
    refuses(GL_INVALID_VALUE, () -> gl.glUnmapBufferSubDataCHROMIUM(memory));
    refuses(GL_INVALID_VALUE, () -> gl.glUnmapTexSubImage2DCHROMIUM(null));
    gl.glUnmapTexSubImage2DCHROMIUM(memory);
    refuses(GL_INVALID_VALUE, () -> gl.glUnmapTexSubImage2DCHROMIUM(memory));
  }

  @Test
  void unmappingHasTheErrorsOfThePlainCall() {
    IntConsumer upload =
        target ->
            gl.glUnmapBufferSubDataCHROMIUM(
                gl.glMapBufferSubDataCHROMIUM(target, 0, 8, GL_WRITE_ONLY));
    refuses(GL_INVALID_ENUM, () -> upload.accept(GL_TEXTURE_2D));
    refuses(GL_INVALID_OPERATION, () -> upload.accept(GL_ARRAY_BUFFER));
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, 4, GL_STATIC_DRAW);
    refuses(GL_INVALID_VALUE, () -> upload.accept(GL_ARRAY_BUFFER));
    texture(1, 0);
    refuses(
        GL_INVALID_VALUE,
        () ->
            gl.glUnmapTexSubImage2DCHROMIUM(
                mapTexture(new int[] {0, 0, 0, 2, 2}, GL_RGBA, GL_WRITE_ONLY)));
  }

  @Test
  void flippingReversesTheRowsThatTheUnpackStatePicks() {
    int texture = texture(1, 0);
    assertThat(gl.glGetInteger(GL_UNPACK_FLIP_Y_CHROMIUM)).isZero();
    gl.glPixelStorei(GL_UNPACK_FLIP_Y_CHROMIUM, 7);
    assertThat(gl.glGetInteger(GL_UNPACK_FLIP_Y_CHROMIUM)).isOne();
    gl.glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA8,
        1,
        3,
        0,
        GL_BGRA,
        GL_UNSIGNED_BYTE,
        IntBuffer.wrap(new int[] {RED, GREEN, BLUE}));
    assertThat(texels(texture)).containsExactly(BLUE, GREEN, RED);
    gl.glPixelStorei(GL_UNPACK_ROW_LENGTH, 2);
    gl.glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    IntBuffer pixels = IntBuffer.wrap(new int[] {0, 0, 0, WHITE, 0, RED});
    gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 1, 1, 2, GL_BGRA, GL_UNSIGNED_BYTE, pixels);
    assertThat(texels(texture)).containsExactly(BLUE, RED, WHITE);
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 3, GL_BGRA, GL_UNSIGNED_BYTE, pixels));
    refuses(GL_INVALID_ENUM, () -> gl.glPixelStorei(0x9241, 1));
  }

  @Test
  void pixelsOfAnyTypeAreReadFromTheirBuffersPosition() {
    int texture = texture(3, 0, 0, 0);
    Buffer ints = IntBuffer.wrap(new int[] {0, RED, 0}).position(1);
    Buffer shorts = ShortBuffer.wrap(new short[] {0, 0, -1, 0}).position(1);
    Buffer floats = FloatBuffer.wrap(new float[] {1, 0, 0, 1}).position(1);
    gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, ints);
    gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_RGB, GL_UNSIGNED_SHORT, shorts);
    gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 1, 1, GL_RGB, GL_FLOAT, floats);
    assertThat(texels(texture)).containsExactly(RED, GREEN, BLUE);
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_FLOAT, floats));
    refuses(
        GL_INVALID_VALUE,
        () ->
            gl.glTexSubImage2D(
                GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_FLOAT, LongBuffer.allocate(9)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void asynchronousUploadsLandInOrderAndTheirTokensPass(boolean plain) {
    String before = System.setProperty(Limits.PLAIN_PROPERTY, Boolean.toString(plain));
    try (Chromium uploads = Chromium.create()) {
      assertThat(uploads.backend.device.limits.persistentMapping())
          .isEqualTo(!plain && GL.getCapabilities().GL_ARB_buffer_storage);
      int texture = texture(1, 0);
      assertThat(
              uploads.glAsyncTexImage2DCHROMIUM(
                  GL_TEXTURE_2D, 0, GL_RGBA8, 200, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, null))
          .isZero();
      IntBuffer pixel = IntBuffer.allocate(1);
      int[] tokens = new int[200];
      Arrays.setAll(
          tokens,
          x ->
              uploads.glAsyncTexSubImage2DCHROMIUM(
                  GL_TEXTURE_2D, 0, x, 0, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, pixel.put(0, x + 1)));
      assertThat(tokens).isSorted().doesNotHaveDuplicates().doesNotContain(0);
      uploads.waitForUpload(tokens[150]);
      assertThat(uploads.hasUploadPassed(tokens[150])).isTrue();
      uploads.glWaitAllAsyncTexImage2DCHROMIUM();
      assertThat(uploads.hasUploadPassed(tokens[199])).isTrue();
      assertThat(uploads.hasUploadPassed(tokens[199] + 1)).isFalse();
      assertThat(texels(texture)).containsExactly(IntStream.rangeClosed(1, 200).toArray());
    } finally {
      System.setProperty(Limits.PLAIN_PROPERTY, String.valueOf(before));
    }
  }

  @Test
  void anImageBufferIsFilledByMappingAndReadAsAPixelBuffer() {
    int target = GL_IMAGE_BUFFER_CHROMIUM;
    gl.glImageBufferDataCHROMIUM(target, 9, 9, GL_RGBA, GL_UNSIGNED_BYTE);
    int texture = texture(2, 0, 0);
    int buffer = glGenBuffers();
    gl.glBindBuffer(target, buffer);
    gl.glImageBufferDataCHROMIUM(target, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE);
    gl.glUnmapBufferSubDataCHROMIUM(
        gl.glMapBufferSubDataCHROMIUM(target, 0, 8, GL_WRITE_ONLY).putInt(GREEN).putInt(WHITE));
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    assertThat(texels(texture)).containsExactly(GREEN, WHITE);
    refuses(
        GL_INVALID_ENUM,
        () ->
            gl.glImageBufferDataCHROMIUM(GL_PIXEL_UNPACK_BUFFER, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE));
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glImageBufferDataCHROMIUM(target, 1, 1, GL_RGB, GL_UNSIGNED_BYTE));
    refuses(GL_INVALID_ENUM, () -> gl.glImageBufferDataCHROMIUM(target, 1, 1, GL_RGBA, GL_FLOAT));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glImageBufferDataCHROMIUM(target, 1, -1, GL_RGBA, GL_UNSIGNED_BYTE));
    refuses(GL_INVALID_OPERATION, () -> gl.glBindBuffer(target, 9999));
    assertThat(glGetBufferParameteri(GL_PIXEL_UNPACK_BUFFER, GL_BUFFER_SIZE)).isEqualTo(8);
    gl.glImageBufferDataCHROMIUM(target, 5, 0, GL_RGBA, GL_UNSIGNED_BYTE);
    assertThat(glGetBufferParameteri(GL_PIXEL_UNPACK_BUFFER, GL_BUFFER_SIZE)).isZero();
  }

  private ByteBuffer mapTexture(int[] n, int format, int access) {
    return gl.glMapTexSubImage2DCHROMIUM(
        GL_TEXTURE_2D, n[0], n[1], n[2], n[3], n[4], format, GL_UNSIGNED_BYTE, access);
  }
}
