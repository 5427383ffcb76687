package dev.frisket.chromium;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.token.ChromiumTokens;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/**
 * CHROMIUM_image: pixels in driver memory that the caller writes directly, and textures show.
 *
 * <p>Formats are {@code GL_RED}, {@code GL_RGB}, {@code GL_RGBA} and {@code GL_BGRA}, in bytes, and
 * DXT1, DXT5, ETC1 and ATC where the driver has them. Images belong to the share group, and an
 * unknown id is OPERATION. A canvas draws the texture through {@code Image.ofTexture}.
 */
public sealed interface Images permits Chromium {
  /** Queries the distance in bytes from one row of an image to the next. */
  int GL_IMAGE_ROWBYTES_CHROMIUM = ChromiumTokens.GL_IMAGE_ROWBYTES_CHROMIUM;

  /** The usage of an image that can be mapped. */
  int GL_IMAGE_MAP_CHROMIUM = ChromiumTokens.GL_IMAGE_MAP_CHROMIUM;

  /** The usage of an image that is only drawn into and shown. */
  int GL_IMAGE_SCANOUT_CHROMIUM = ChromiumTokens.GL_IMAGE_SCANOUT_CHROMIUM;

  /** The usage of a GPU memory buffer image. It is not {@code GL_READ_WRITE}. */
  int GL_READ_WRITE_CHROMIUM = ChromiumTokens.GL_READ_WRITE_CHROMIUM;

  /** Creates a mappable image of zeros, and returns its id. VALUE for a bad size or format. */
  default int glCreateImageCHROMIUM(int width, int height, int internalformat) {
    return glCreateImageCHROMIUM(width, height, internalformat, GL_IMAGE_MAP_CHROMIUM);
  }

  /** The same for mapping or for scanout. ENUM for another usage. */
  default int glCreateImageCHROMIUM(int width, int height, int internalformat, int usage) {
    return Backend.call(
        this,
        Extension.IMAGE,
        0,
        b -> b.images.create(width, height, internalformat, usage, b.errors));
  }

  /**
   * Creates an image that stands for the caller's memory, and cannot be mapped. VALUE for a bad
   * size or format, or a buffer that is null or too small; OPERATION if the buffer states its
   * format and the image's is not {@code GL_RGB}, {@code GL_RGBA} or {@code GL_BGRA}.
   */
  default int glCreateImageCHROMIUM(
      @Nullable ClientBuffer buffer, int width, int height, int internalformat) {
    return Backend.call(
        this,
        Extension.IMAGE,
        0,
        b -> {
          ClientBuffer client = Arguments.present("buffer", buffer);
          return b.images.wrap(
              client.memory,
              client.rowBytes,
              client.layout,
              width,
              height,
              internalformat,
              b.errors);
        });
  }

  /**
   * Creates a mappable image. VALUE for a bad size; ENUM unless the format is {@code GL_RGB} or
   * {@code GL_RGBA} and the usage {@link #GL_READ_WRITE_CHROMIUM}.
   */
  default int glCreateGpuMemoryBufferImageCHROMIUM(
      int width, int height, int internalformat, int usage) {
    return Backend.call(
        this,
        Extension.GPU_MEMORY_BUFFER_IMAGE,
        0,
        b -> b.images.createGpuMemoryBuffer(width, height, internalformat, usage, b.errors));
  }

  /** Frees an image and ends any mapping. Its textures keep the pixels that they have. */
  default void glDestroyImageCHROMIUM(int imageId) {
    Backend.run(this, Extension.IMAGE, b -> b.images.destroy(imageId, b.mapped));
  }

  /**
   * Returns an image's memory with its contents, in native byte order. OPERATION if it is already
   * mapped or cannot be; ENUM for a bad access.
   *
   * <p>The unmap sets this buffer's limit to 0, so a later read or write throws. Do not raise the
   * limit or keep a view, such as {@code asIntBuffer()}: those point at memory that is the driver's
   * again, and using it can end the process. In {@linkplain Chromium#setThrowing throwing mode} the
   * buffer is a copy that stays safe, and the next map call reports a late write as OPERATION.
   *
   * @param access {@code GL_READ_ONLY}, {@code GL_WRITE_ONLY} or {@code GL_READ_WRITE}
   */
  default @Nullable ByteBuffer glMapImageCHROMIUM(int imageId, int access) {
    return Backend.fetch(this, Extension.IMAGE, b -> b.images.map(imageId, access, b.mapped));
  }

  /** The same for reading and writing. */
  default @Nullable ByteBuffer glMapImageCHROMIUM(int imageId) {
    return glMapImageCHROMIUM(imageId, GL33C.GL_READ_WRITE);
  }

  /**
   * Ends a mapping, and updates each texture that the image is bound to. OPERATION if it is not
   * mapped.
   */
  default void glUnmapImageCHROMIUM(int imageId) {
    Backend.run(this, Extension.IMAGE, b -> b.images.unmap(imageId, b.mapped));
  }

  /** Writes {@link #GL_IMAGE_ROWBYTES_CHROMIUM}. ENUM for any other query. */
  default void glGetImageParameterivCHROMIUM(int imageId, int pname, @Nullable IntBuffer params) {
    Backend.run(
        this,
        Extension.IMAGE,
        b -> Arguments.put(new int[] {b.images.parameter(imageId, pname)}, params));
  }

  /** The same with an array. */
  default void glGetImageParameterivCHROMIUM(int imageId, int pname, int @Nullable [] params) {
    glGetImageParameterivCHROMIUM(imageId, pname, Arguments.wrap(params));
  }

  /**
   * Makes an image the top level of the bound texture, first row first. ENUM unless the target is
   * 2D or rectangle; OPERATION if no texture is bound.
   */
  default void glBindTexImage2DCHROMIUM(int target, int imageId) {
    Backend.run(this, Extension.IMAGE, b -> b.images.bind(target, null, imageId));
  }

  /**
   * The same with another format for the texture, as {@code GL_RGB} to ignore alpha. ENUM for a bad
   * one; OPERATION if either is compressed and they differ.
   */
  default void glBindTexImage2DWithInternalformatCHROMIUM(
      int target, int internalformat, int imageId) {
    Backend.run(this, Extension.IMAGE, b -> b.images.bind(target, internalformat, imageId));
  }

  /**
   * Detaches an image from the bound texture and leaves that empty; does nothing if it is not
   * attached. Errors are those of binding.
   */
  default void glReleaseTexImage2DCHROMIUM(int target, int imageId) {
    Backend.run(this, Extension.IMAGE, b -> b.images.release(target, imageId));
  }
}
