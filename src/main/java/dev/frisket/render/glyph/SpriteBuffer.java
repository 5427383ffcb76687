package dev.frisket.render.glyph;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_POINTS;
import static org.lwjgl.opengl.GL33C.GL_PROGRAM_POINT_SIZE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glVertexAttribIPointer;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Texture;
import dev.frisket.gl.device.UploadStream.Upload;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** The sprites of a pass on the GPU, and the atlas that they show. */
public final class SpriteBuffer implements AutoCloseable {
  private static final int STRIDE = Sprites.WORDS * Integer.BYTES;

  public final GlyphAtlas atlas;

  private final Device device;
  private final int vertexArray = glGenVertexArrays();
  private @Nullable Upload upload;

  /** Creates a buffer in the current context. */
  public SpriteBuffer(Device device) {
    this.device = device;
    atlas = new GlyphAtlas(device);
  }

  /**
   * Loads the images of some sprites through the active texture unit, and returns room for the
   * vertices of as many as show. Call {@link #endWriting} once that is filled.
   */
  public IntBuffer beginWriting(Sprites sprites, int count) {
    atlas.load(sprites.images);
    upload = device.uploads.begin(count * STRIDE);
    return upload.memory().asIntBuffer();
  }

  /** Makes what was written ready to draw. */
  public void endWriting() {
    if (upload == null) {
      throw new IllegalStateException("no sprites are being written");
    }
    upload.unmap();
    long start = upload.offset();
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, upload.id());
    glVertexAttribPointer(0, 2, GL_FLOAT, false, STRIDE, start);
    glVertexAttribIPointer(1, 1, GL_UNSIGNED_INT, STRIDE, start + Sprites.PAINT * Integer.BYTES);
    glVertexAttribPointer(2, 4, GL_FLOAT, false, STRIDE, start + Sprites.MAPPING * Integer.BYTES);
    glVertexAttribIPointer(3, 4, GL_UNSIGNED_INT, STRIDE, start + Sprites.WINDOW * Integer.BYTES);
    for (int attribute = 0; attribute <= 3; attribute++) {
      glEnableVertexAttribArray(attribute);
    }
  }

  /**
   * Draws a range of vertices, with the current program and the atlas on the active texture unit.
   */
  public void draw(Program program, int first, int count) {
    Texture texture = atlas.texture();
    glBindTexture(GL_TEXTURE_2D, texture.id());
    glUniform1f(program.uniform("atlasTexel"), 1f / texture.width());
    glBindVertexArray(vertexArray);
    Dialect.setEnabled(GL_PROGRAM_POINT_SIZE, true);
    glDrawArrays(GL_POINTS, first, count);
    Dialect.setEnabled(GL_PROGRAM_POINT_SIZE, false);
    device.counters.drawCalls++;
  }

  /** Closes the upload, once all draw calls have been issued. */
  public void release() {
    if (upload != null) {
      upload.close();
      upload = null;
    }
  }

  @Override
  public void close() {
    glDeleteVertexArrays(vertexArray);
    atlas.close();
  }
}
