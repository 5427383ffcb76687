package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_RECTANGLE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_HEIGHT;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_RECTANGLE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL33C.glIsTexture;

/** Questions about a caller's textures. */
public final class Textures {
  private Textures() {}

  /** Returns whether a name is a 2D texture. */
  public static boolean is2d(int texture, ErrorFlags errors) {
    if (!glIsTexture(texture)) {
      return false;
    }
    try (var state = new Borrowed()) {
      return errors.of(() -> state.texture(GL_TEXTURE_2D, texture)) == GL_NO_ERROR;
    }
  }

  /** Returns the active unit's texture for a target, which must be 2D or rectangle. */
  public static int bound(int target) {
    return switch (target) {
      case GL_TEXTURE_2D -> glGetInteger(GL_TEXTURE_BINDING_2D);
      case GL_TEXTURE_RECTANGLE -> glGetInteger(GL_TEXTURE_BINDING_RECTANGLE);
      default -> throw Refusal.badEnum("target", target, "GL_TEXTURE_2D or GL_TEXTURE_RECTANGLE");
    };
  }

  /** Returns the width of the bound texture's top level. */
  public static int width(int target) {
    return glGetTexLevelParameteri(target, 0, GL_TEXTURE_WIDTH);
  }

  /** Returns the height of the bound texture's top level. */
  public static int height(int target) {
    return glGetTexLevelParameteri(target, 0, GL_TEXTURE_HEIGHT);
  }
}
