package dev.frisket.bench.chromium;

import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import dev.frisket.bench.micro.Quick;
import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Ways to take a 1024 x 1024 RGBA frame from main memory to a texture. */
public class UploadBenchmark extends Quick {
  private static final int SIZE = Rig.SIZE;

  private final ByteBuffer frame = BufferUtils.createByteBuffer(4 * SIZE * SIZE);
  private Rig rig;
  private int image;

  @Setup
  public void open() {
    rig = new Rig();
    image = rig.gl.glCreateImageCHROMIUM(SIZE, SIZE, GL_RGBA);
    glBindTexture(GL_TEXTURE_2D, glGenTextures());
    rig.gl.glBindTexImage2DCHROMIUM(GL_TEXTURE_2D, image);
  }

  @TearDown
  public void close() {
    rig.close();
  }

  @Benchmark
  public void plain() {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, frame);
    glFinish();
  }

  @Benchmark
  public void mappedImage() {
    rig.gl.glMapImageCHROMIUM(image, GL_WRITE_ONLY).put(0, frame, 0, frame.capacity());
    rig.gl.glUnmapImageCHROMIUM(image);
    glFinish();
  }

  @Benchmark
  public void ring() {
    rig.gl.glAsyncTexSubImage2DCHROMIUM(
        GL_TEXTURE_2D, 0, 0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, frame);
    glFinish();
  }
}
