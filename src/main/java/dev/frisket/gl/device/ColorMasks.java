package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_MAX_DRAW_BUFFERS;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glColorMaski;
import static org.lwjgl.opengl.GL33C.glGetBooleani_v;
import static org.lwjgl.opengl.GL33C.glGetBooleanv;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;

/** A host's colour write masks, one for each draw buffer. */
public final class ColorMasks {
  private final int buffers = Dialect.hasIndexedOutput() ? glGetInteger(GL_MAX_DRAW_BUFFERS) : 1;
  private final ByteBuffer masks = BufferUtils.createByteBuffer(4 * buffers);

  /** Creates space for the current context's masks. */
  public ColorMasks() {}

  /** Reads the masks. */
  public void save() {
    glGetBooleanv(GL_COLOR_WRITEMASK, masks.position(0));
    for (int i = 1; i < buffers; i++) {
      glGetBooleani_v(GL_COLOR_WRITEMASK, i, masks.position(4 * i));
    }
  }

  /** Puts back what {@link #save} read. */
  public void restore() {
    glColorMask(isSet(0, 0), isSet(0, 1), isSet(0, 2), isSet(0, 3));
    for (int i = 1; i < buffers; i++) {
      if (masks.getInt(4 * i) != masks.getInt(0)) {
        glColorMaski(i, isSet(i, 0), isSet(i, 1), isSet(i, 2), isSet(i, 3));
      }
    }
  }

  private boolean isSet(int buffer, int channel) {
    return masks.get(4 * buffer + channel) != 0;
  }
}
