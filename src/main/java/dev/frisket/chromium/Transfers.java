package dev.frisket.chromium;

import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.token.ChromiumTokens;
import dev.frisket.chromium.transfer.Destination;
import dev.frisket.chromium.transfer.Mappings;
import dev.frisket.chromium.transfer.PixelBlock;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * CHROMIUM_map_sub, flipy, gpu_memory_buffer and asynchronous uploads. All go through a ring of
 * staging buffers, each reused once its fence has passed, so a call blocks only if the GPU is a
 * whole ring behind.
 */
public sealed interface Transfers permits Chromium {
  /** A pixel store flag that reverses the rows of the uploads made here. */
  int GL_UNPACK_FLIP_Y_CHROMIUM = ChromiumTokens.GL_UNPACK_FLIP_Y_CHROMIUM;

  /** The target of image buffers. The value is Frisket's own; the driver never sees it. */
  int GL_IMAGE_BUFFER_CHROMIUM = ChromiumTokens.GL_IMAGE_BUFFER_CHROMIUM;

  /**
   * Returns memory to fill for a part of a buffer; its contents are undefined. ENUM unless the
   * access is {@code GL_WRITE_ONLY}; VALUE for a negative number. After the unmap it is dead, as
   * {@link Images#glMapImageCHROMIUM(int, int)} describes.
   */
  default @Nullable ByteBuffer glMapBufferSubDataCHROMIUM(
      int target, long offset, long size, int access) {
    return Backend.fetch(
        this,
        Extension.MAP_SUB,
        b -> {
          Mappings.requireWriteOnly(access);
          return b.mappings.mapBuffer(target, offset, size);
        });
  }

  /**
   * Acts as {@code glBufferSubData} on the buffer that is bound now, with its errors. VALUE unless
   * this is the very object that the map call returned.
   */
  default void glUnmapBufferSubDataCHROMIUM(@Nullable ByteBuffer mem) {
    Backend.run(this, Extension.MAP_SUB, b -> b.mappings.unmapBuffer(mem));
  }

  /**
   * Like {@link #glMapBufferSubDataCHROMIUM}, for a part of a texture. Rows follow {@code
   * GL_UNPACK_ALIGNMENT}, and the last is not padded. ENUM for a bad format or type.
   */
  default @Nullable ByteBuffer glMapTexSubImage2DCHROMIUM(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int format,
      int type,
      int access) {
    return Backend.fetch(
        this,
        Extension.MAP_SUB,
        b -> {
          Mappings.requireWriteOnly(access);
          return b.mappings.mapTexture(
              new Destination.Part(target, level, xoffset, yoffset),
              PixelBlock.of(width, height, format, type));
        });
  }

  /**
   * Acts as {@link #glTexSubImage2D} on the texture that is bound now, with its errors. VALUE
   * unless this is the very object that the map call returned.
   */
  default void glUnmapTexSubImage2DCHROMIUM(@Nullable ByteBuffer mem) {
    Backend.run(this, Extension.MAP_SUB, b -> b.mappings.unmapTexture(mem));
  }

  /** Sets {@link #GL_UNPACK_FLIP_Y_CHROMIUM}, or any of the driver's pixel store parameters. */
  default void glPixelStorei(int pname, int param) {
    Extension extension =
        pname == GL_UNPACK_FLIP_Y_CHROMIUM ? Extension.FLIPY : Extension.REQUEST_EXTENSION;
    Backend.run(this, extension, b -> b.textures.pixelStore(pname, param));
  }

  /**
   * OpenGL's call from main memory, with flipping. Null pixels only allocate. VALUE if the buffer
   * is too short.
   */
  default void glTexImage2D(
      int target,
      int level,
      int internalformat,
      int width,
      int height,
      int border,
      int format,
      int type,
      @Nullable Buffer pixels) {
    Backend.run(
        this,
        Extension.REQUEST_EXTENSION,
        b ->
            b.textures.define(
                new Destination.Level(target, level, internalformat, border),
                PixelBlock.of(width, height, format, type),
                pixels));
  }

  /** OpenGL's call from main memory, with flipping. VALUE if the buffer is null or too short. */
  default void glTexSubImage2D(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int format,
      int type,
      @Nullable Buffer pixels) {
    Backend.run(
        this,
        Extension.REQUEST_EXTENSION,
        b ->
            b.textures.update(
                new Destination.Part(target, level, xoffset, yoffset),
                PixelBlock.of(width, height, format, type),
                pixels));
  }

  /** Like {@link #glTexImage2D}, and returns the upload's token, or 0 if there are no pixels. */
  default int glAsyncTexImage2DCHROMIUM(
      int target,
      int level,
      int internalformat,
      int width,
      int height,
      int border,
      int format,
      int type,
      @Nullable Buffer pixels) {
    return Backend.call(
        this,
        Extension.ASYNC_PIXEL_TRANSFERS,
        0,
        b ->
            b.textures.define(
                new Destination.Level(target, level, internalformat, border),
                PixelBlock.of(width, height, format, type),
                pixels));
  }

  /**
   * Like {@link #glTexSubImage2D}, and returns the upload's token. Tokens rise, wrap round and are
   * never 0. The pixels have been copied, so the buffer is free at once.
   */
  default int glAsyncTexSubImage2DCHROMIUM(
      int target,
      int level,
      int xoffset,
      int yoffset,
      int width,
      int height,
      int format,
      int type,
      @Nullable Buffer pixels) {
    return Backend.call(
        this,
        Extension.ASYNC_PIXEL_TRANSFERS,
        0,
        b ->
            b.textures.update(
                new Destination.Part(target, level, xoffset, yoffset),
                PixelBlock.of(width, height, format, type),
                pixels));
  }

  /** Returns whether the GPU has finished an upload, without waiting. */
  default boolean hasUploadPassed(int token) {
    return Backend.call(
        this, Extension.ASYNC_PIXEL_TRANSFERS, false, b -> b.staging.hasPassed(token));
  }

  /** Blocks until the GPU has finished an upload. Drawing in this context needs no such wait. */
  default void waitForUpload(int token) {
    Backend.run(this, Extension.ASYNC_PIXEL_TRANSFERS, b -> b.staging.waitFor(token));
  }

  /** Blocks until the GPU has finished all uploads. */
  default void glWaitAllAsyncTexImage2DCHROMIUM() {
    Backend.run(this, Extension.ASYNC_PIXEL_TRANSFERS, b -> b.staging.waitForAll());
  }

  /** Binds a buffer to {@link #GL_IMAGE_BUFFER_CHROMIUM}, or to any of the driver's targets. */
  default void glBindBuffer(int target, int buffer) {
    Backend.run(
        this,
        Extension.REQUEST_EXTENSION,
        b -> {
          b.buffers.bind(target, buffer);
          b.restartPainter(b.scope);
        });
  }

  /**
   * Gives the bound image buffer new storage for so many pixels, or none if a side is 0; does
   * nothing if none is bound. Fill it with {@link #glMapBufferSubDataCHROMIUM}, and read it as a
   * {@code GL_PIXEL_UNPACK_BUFFER}. ENUM for anything but that target, {@code GL_RGBA} and {@code
   * GL_UNSIGNED_BYTE}; VALUE for a negative size.
   */
  default void glImageBufferDataCHROMIUM(int target, int width, int height, int format, int type) {
    Backend.run(
        this,
        Extension.GPU_MEMORY_BUFFER,
        b -> b.buffers.allocateImage(target, width, height, format, type));
  }
}
