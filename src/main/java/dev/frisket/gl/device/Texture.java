package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_RGBA32UI;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BASE_LEVEL;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glCopyTexSubImage2D;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glTexParameteri;

/** A 2D texture. Creating and filling one binds it to the active unit. */
public final class Texture implements AutoCloseable {
  /** The layouts of a texel. */
  public enum Format {
    /** Premultiplied colour. */
    RGBA8(GL_RGBA8, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, 4),
    /** Colour between filter passes, where eight bits of linear light would show steps. */
    RGBA16F(GL_RGBA16F, GL_RGBA, GL_HALF_FLOAT, 8),
    /** Four words of a table that shaders read. */
    RGBA32UI(GL_RGBA32UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT, 16);

    final int internal;
    final int channels;
    final int type;
    final int bytes;

    Format(int internal, int channels, int type, int bytes) {
      this.internal = internal;
      this.channels = channels;
      this.type = type;
      this.bytes = bytes;
    }
  }

  private final int id = glGenTextures();
  private final int width;
  private final int height;
  private final Format format;

  /** Allocates undefined texels, which are read one by one unless a sampler says otherwise. */
  public Texture(int width, int height, Format format) {
    this.width = width;
    this.height = height;
    this.format = format;
    glBindTexture(GL_TEXTURE_2D, id);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    if (!Dialect.allocateTexture(format, width, height)) {
      close();
      throw GlErrors.refusal("making a texture of " + width + " x " + height + " pixels");
    }
  }

  /** Returns the texture's name. */
  public int id() {
    return id;
  }

  /** Returns the width in texels. */
  public int width() {
    return width;
  }

  /** Returns the height in texels. */
  public int height() {
    return height;
  }

  /** Returns the size of the top level. */
  public long bytes() {
    return (long) width * height * format.bytes;
  }

  /** Fills a rectangle from tightly packed rows in an upload, whose writing this ends. */
  public void upload(UploadStream.Upload source, int x, int y, int columns, int rows) {
    source.unmap();
    LlvmpipeScenes.endIfReading();
    glBindTexture(GL_TEXTURE_2D, id);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, source.id());
    Dialect.uploadTexels(format, x, y, columns, rows, source.offset());
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
  }

  /** Fills a range of texels, counted in reading order, from an upload whose writing this ends. */
  public void uploadInReadingOrder(UploadStream.Upload source, int first, int end) {
    source.unmap();
    LlvmpipeScenes.endIfReading();
    glBindTexture(GL_TEXTURE_2D, id);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, source.id());
    for (int at = first; at < end; ) {
      int columns = Math.min(width - at % width, end - at);
      int rows = columns == width ? (end - at) / width : 1;
      long offset = source.offset() + (long) (at - first) * format.bytes;
      Dialect.uploadTexels(format, at % width, at / width, columns, rows, offset);
      at += columns * rows;
    }
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
  }

  /** Copies the first rows of a texture of the same width and format, on the GPU. */
  public void copyRows(Texture source, int rows) {
    int bound = glGetInteger(GL_READ_FRAMEBUFFER_BINDING);
    int framebuffer = glGenFramebuffers();
    Framebuffers.bind(GL_READ_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, source.id, 0);
    LlvmpipeScenes.finish();
    glBindTexture(GL_TEXTURE_2D, id);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, width, rows);
    Framebuffers.bind(GL_READ_FRAMEBUFFER, bound);
    glDeleteFramebuffers(framebuffer);
  }

  /** Fills the smaller levels from the top one. */
  public void generateMipmaps() {
    glBindTexture(GL_TEXTURE_2D, id);
    if (!LlvmpipeScenes.race()) {
      glGenerateMipmap(GL_TEXTURE_2D);
      return;
    }
    // llvmpipe draws each level in a scene of its own.
    for (int level = 1; Math.max(width, height) >> level > 0; level++) {
      LlvmpipeScenes.end();
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, level - 1);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, level);
      glGenerateMipmap(GL_TEXTURE_2D);
    }
    LlvmpipeScenes.end();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 0);
  }

  @Override
  public void close() {
    glDeleteTextures(id);
  }
}
