package dev.frisket.chromium.transfer;

import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import dev.frisket.chromium.core.Arguments;

/** Where in the bound texture an upload goes. */
public sealed interface Destination {
  /**
   * Issues the upload from the start of the bound unpack buffer, or of nothing if there is none.
   */
  void upload(PixelBlock block);

  /** A whole level, which gets new storage. */
  record Level(int target, int level, int internalformat, int border) implements Destination {
    @Override
    public void upload(PixelBlock block) {
      glTexImage2D(
          target,
          level,
          internalformat,
          block.width(),
          block.height(),
          border,
          block.format(),
          block.type(),
          0L);
    }
  }

  /** A part of a level. */
  record Part(int target, int level, int x, int y) implements Destination {
    /** Refuses a negative number. */
    public Part {
      Arguments.notNegative("level", level);
      Arguments.notNegative("xoffset", x);
      Arguments.notNegative("yoffset", y);
    }

    @Override
    public void upload(PixelBlock block) {
      glTexSubImage2D(
          target, level, x, y, block.width(), block.height(), block.format(), block.type(), 0L);
    }
  }
}
