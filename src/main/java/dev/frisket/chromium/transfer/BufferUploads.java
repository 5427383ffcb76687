package dev.frisket.chromium.transfer;

import static dev.frisket.chromium.token.ChromiumTokens.GL_IMAGE_BUFFER_CHROMIUM;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glCopyBufferSubData;
import static org.lwjgl.opengl.GL33C.glIsBuffer;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Borrowed;
import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Refusal;

/** Copies staged bytes into buffers, and keeps the binding of image buffers, which GL lacks. */
public final class BufferUploads {
  private static final int PIXEL_BYTES = 4;

  private final ErrorFlags errors;
  private int imageBuffer;

  /** Starts with no image buffer bound. */
  public BufferUploads(ErrorFlags errors) {
    this.errors = errors;
  }

  /** Binds a buffer to any target. */
  public void bind(int target, int buffer) {
    if (target != GL_IMAGE_BUFFER_CHROMIUM) {
      errors.forward("that target or buffer", () -> glBindBuffer(target, buffer));
      return;
    }
    try (var state = new Borrowed()) {
      // A name becomes a buffer when it is first bound.
      errors.check(
          "buffer " + buffer + "; take a name from glGenBuffers",
          () -> state.buffer(GL_COPY_WRITE_BUFFER, buffer));
    }
    imageBuffer = buffer;
  }

  /** Gives the bound image buffer new storage. */
  public void allocateImage(int target, int width, int height, int format, int type) {
    require("target", target, GL_IMAGE_BUFFER_CHROMIUM, "GL_IMAGE_BUFFER_CHROMIUM");
    require("format", format, GL_RGBA, "GL_RGBA");
    require("type", type, GL_UNSIGNED_BYTE, "GL_UNSIGNED_BYTE");
    Arguments.notNegative("width", width);
    Arguments.notNegative("height", height);
    if (glIsBuffer(imageBuffer)) {
      int bytes = Arguments.bufferSize((double) width * height * PIXEL_BYTES);
      try (var state = new Borrowed()) {
        state.buffer(GL_COPY_WRITE_BUFFER, imageBuffer);
        errors.forward(
            "a buffer of " + bytes + " bytes",
            () -> glBufferData(GL_COPY_WRITE_BUFFER, bytes, GL_STREAM_DRAW));
      }
    }
  }

  /** Copies the start of a staging buffer into whatever is bound to a target. */
  void copy(int source, int target, long offset, int size) {
    boolean toImage = target == GL_IMAGE_BUFFER_CHROMIUM;
    int to = toImage ? GL_COPY_WRITE_BUFFER : target;
    int from = to == GL_COPY_READ_BUFFER ? GL_COPY_WRITE_BUFFER : GL_COPY_READ_BUFFER;
    try (var state = new Borrowed()) {
      state.buffer(from, source);
      if (toImage) {
        state.buffer(to, glIsBuffer(imageBuffer) ? imageBuffer : 0);
      }
      errors.forward(
          "the upload; check the target, and the bound buffer's size",
          () -> glCopyBufferSubData(from, to, 0, offset, size));
    }
  }

  private static void require(String parameter, int token, int wanted, String name) {
    if (token != wanted) {
      throw Refusal.badEnum(parameter, token, name);
    }
  }
}
