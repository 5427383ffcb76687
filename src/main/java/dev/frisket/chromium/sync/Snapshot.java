package dev.frisket.chromium.sync;

import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glGetTexImage;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;

import dev.frisket.chromium.core.Borrowed;
import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Textures;
import org.jspecify.annotations.Nullable;

/** A 2D texture's top level in main memory, on its way to another share group. */
final class Snapshot {
  private final int width = Textures.width(GL_TEXTURE_2D);
  private final int height = Textures.height(GL_TEXTURE_2D);
  private final int[] pixels = new int[Math.max(1, width * height)];

  private Snapshot() {}

  /** Reads a texture, or returns null if it is not 2D or its texels are not colours. */
  static @Nullable Snapshot of(int texture, ErrorFlags errors) {
    if (!Textures.is2d(texture, errors)) {
      return null;
    }
    try (var state = new Borrowed()) {
      state.texture(GL_TEXTURE_2D, texture);
      state.packToMemory();
      var snapshot = new Snapshot();
      int error =
          errors.of(
              () -> glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, snapshot.pixels));
      return error == GL_NO_ERROR ? snapshot : null;
    }
  }

  void copyTo(int texture) {
    try (var state = new Borrowed()) {
      state.texture(GL_TEXTURE_2D, texture);
      state.unpackFrom(0, 1);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
    }
  }
}
