package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_PACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_PACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glPixelStorei;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Changes bindings and pixel store parameters, and puts the caller's back when closed. */
public final class Borrowed implements AutoCloseable {
  /** Each parameter of pixel layout that has a pack and an unpack form, apart from alignment. */
  private static final int[] UNPACK = {
    GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS
  };

  private static final int[] PACK = {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS};

  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** Starts with nothing changed. */
  public Borrowed() {}

  /** Takes a copy or pixel buffer target, and binds a buffer to it. */
  public void buffer(int target, int buffer) {
    int host =
        glGetInteger(
            switch (target) {
              case GL_PIXEL_UNPACK_BUFFER -> GL_PIXEL_UNPACK_BUFFER_BINDING;
              case GL_PIXEL_PACK_BUFFER -> GL_PIXEL_PACK_BUFFER_BINDING;
              default -> target;
            });
    undo.push(() -> glBindBuffer(target, host));
    glBindBuffer(target, buffer);
  }

  /** Binds a 2D or rectangle texture to the active unit. */
  public void texture(int target, int texture) {
    int host = Textures.bound(target);
    undo.push(() -> glBindTexture(target, host));
    glBindTexture(target, texture);
  }

  /** Makes uploads read whole rows with an alignment, from the start of a buffer or of memory. */
  public void unpackFrom(int buffer, int alignment) {
    buffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    pixelStore(GL_UNPACK_ALIGNMENT, alignment);
    Arrays.stream(UNPACK).forEach(name -> pixelStore(name, 0));
  }

  /** Makes uploads read words as they are, and sets the caller's unpack buffer aside. */
  public void unpackWords() {
    unpackFrom(0, Integer.BYTES);
    pixelStore(GL_UNPACK_SWAP_BYTES, 0);
  }

  /** Makes downloads write whole rows with no gaps to memory. */
  public void packToMemory() {
    buffer(GL_PIXEL_PACK_BUFFER, 0);
    pixelStore(GL_PACK_ALIGNMENT, 1);
    Arrays.stream(PACK).forEach(name -> pixelStore(name, 0));
  }

  @Override
  public void close() {
    undo.forEach(Runnable::run);
    undo.clear();
  }

  private void pixelStore(int name, int value) {
    int host = glGetInteger(name);
    if (host != value) {
      undo.push(() -> glPixelStorei(name, host));
      glPixelStorei(name, value);
    }
  }
}
