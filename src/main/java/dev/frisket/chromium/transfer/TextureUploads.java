package dev.frisket.chromium.transfer;

import static dev.frisket.chromium.token.ChromiumTokens.GL_UNPACK_FLIP_Y_CHROMIUM;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_RECTANGLE;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.glCopyBufferSubData;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glPixelStorei;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Borrowed;
import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Textures;
import dev.frisket.chromium.image.ImageTable;
import dev.frisket.gl.device.StagingBuffer;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Uploads pixels through the ring, upside down if the caller has asked for that. */
public final class TextureUploads {
  private final Staging staging;
  private final ErrorFlags errors;
  private final ImageTable images;
  private boolean flipY;

  /** Starts without flipping. */
  public TextureUploads(Staging staging, ErrorFlags errors, ImageTable images) {
    this.staging = staging;
    this.errors = errors;
    this.images = images;
  }

  /** Sets a pixel store parameter. */
  public void pixelStore(int pname, int value) {
    if (pname == GL_UNPACK_FLIP_Y_CHROMIUM) {
      flipY = value != 0;
    } else {
      errors.forward("that pname or value", () -> glPixelStorei(pname, value));
    }
  }

  /** Returns the values of a query, or null if it is not about flipping. */
  public double @Nullable [] query(int pname) {
    return pname == GL_UNPACK_FLIP_Y_CHROMIUM ? new double[] {flipY ? 1 : 0} : null;
  }

  /** Gives a level new storage and any pixels, and returns the upload's token, or 0 for none. */
  public int define(Destination.Level level, PixelBlock block, @Nullable Buffer pixels) {
    int token = 0;
    if (pixels == null) {
      upload(0, level, block);
    } else {
      token = update(level, block, pixels);
    }
    if (level.level() == 0
        && (level.target() == GL_TEXTURE_2D || level.target() == GL_TEXTURE_RECTANGLE)) {
      images.detach(Textures.bound(level.target()));
    }
    return token;
  }

  /** Copies pixels, laid out as the unpack state says, and returns the upload's token. */
  public int update(Destination destination, PixelBlock block, @Nullable Buffer pixels) {
    int bytes = block.bytes();
    int rowLength = glGetInteger(GL_UNPACK_ROW_LENGTH);
    long stride = block.stride(rowLength > 0 ? rowLength : block.width());
    long first =
        stride * glGetInteger(GL_UNPACK_SKIP_ROWS)
            + (long) block.pixelBytes() * glGetInteger(GL_UNPACK_SKIP_PIXELS);
    int rows = bytes == 0 ? 0 : block.height();
    ByteBuffer source =
        Arguments.bytes(
            "pixels", pixels, rows == 0 ? 0 : first + stride * (rows - 1) + block.dataBytes());
    StagingBuffer buffer = staging.acquire(bytes);
    long stagedStride = block.stride(block.width());
    if (!flipY && stride == stagedStride && rows > 0) {
      buffer.memory().put(0, source, (int) first, bytes);
    } else {
      for (int row = 0; row < rows; row++) {
        int to = (int) (stagedStride * (flipY ? rows - 1 - row : row));
        buffer.memory().put(to, source, (int) (first + stride * row), (int) block.dataBytes());
      }
    }
    return staging.submit(buffer, () -> upload(buffer.id(), destination, block));
  }

  /** Uploads what the caller wrote. That memory cannot be read, so the GPU does any flipping. */
  void uploadMapped(int source, Destination destination, PixelBlock block) {
    if (!flipY || block.bytes() == 0) {
      upload(source, destination, block);
      return;
    }
    StagingBuffer flipped = staging.acquire(block.bytes());
    staging.submit(
        flipped,
        () -> {
          reverseRows(source, flipped.id(), block);
          upload(flipped.id(), destination, block);
        });
  }

  private void upload(int source, Destination destination, PixelBlock block) {
    try (var state = new Borrowed()) {
      state.unpackFrom(source, block.alignment());
      errors.forward(
          "the upload; check the bound texture's size and format", () -> destination.upload(block));
    }
  }

  private static void reverseRows(int from, int to, PixelBlock block) {
    long stride = block.stride(block.width());
    try (var state = new Borrowed()) {
      state.buffer(GL_COPY_READ_BUFFER, from);
      state.buffer(GL_COPY_WRITE_BUFFER, to);
      for (int row = 0; row < block.height(); row++) {
        glCopyBufferSubData(
            GL_COPY_READ_BUFFER,
            GL_COPY_WRITE_BUFFER,
            row * stride,
            (block.height() - 1 - row) * stride,
            block.dataBytes());
      }
    }
  }
}
