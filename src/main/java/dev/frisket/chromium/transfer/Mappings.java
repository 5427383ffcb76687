package dev.frisket.chromium.transfer;

import static org.lwjgl.opengl.GL33C.GL_WRITE_ONLY;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.MappedBuffers;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.gl.device.StagingBuffer;
import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The staging buffers that the caller is filling, each with the upload that its unmap will be. */
public final class Mappings implements AutoCloseable {
  /** An open mapping; its upload takes the staging buffer's name. */
  private record Mapping(StagingBuffer buffer, MappedBuffers.Loan loan, IntConsumer upload) {}

  private final Staging staging;
  private final MappedBuffers mapped;
  private final BufferUploads buffers;
  private final TextureUploads textures;
  private final IdentityHashMap<ByteBuffer, Mapping> ofBuffers = new IdentityHashMap<>();
  private final IdentityHashMap<ByteBuffer, Mapping> ofTextures = new IdentityHashMap<>();

  /** Starts with nothing mapped. */
  public Mappings(
      Staging staging, MappedBuffers mapped, BufferUploads buffers, TextureUploads textures) {
    this.staging = staging;
    this.mapped = mapped;
    this.buffers = buffers;
    this.textures = textures;
  }

  /** Refuses any access but writing. */
  public static void requireWriteOnly(int access) {
    if (access != GL_WRITE_ONLY) {
      throw Refusal.badEnum("access", access, "GL_WRITE_ONLY");
    }
  }

  /** Lends memory for a part of a buffer. */
  public ByteBuffer mapBuffer(int target, long offset, long size) {
    Arguments.notNegative("offset", offset);
    Arguments.notNegative("size", size);
    int bytes = Arguments.bufferSize((double) size);
    return map(ofBuffers, bytes, source -> buffers.copy(source, target, offset, bytes));
  }

  /** Lends memory for a part of a texture. */
  public ByteBuffer mapTexture(Destination part, PixelBlock block) {
    return map(ofTextures, block.bytes(), source -> textures.uploadMapped(source, part, block));
  }

  /** Uploads memory from {@link #mapBuffer}. */
  public void unmapBuffer(@Nullable ByteBuffer memory) {
    unmap(ofBuffers.remove(memory));
  }

  /** Uploads memory from {@link #mapTexture}. */
  public void unmapTexture(@Nullable ByteBuffer memory) {
    unmap(ofTextures.remove(memory));
  }

  /** Drops what is still mapped. */
  @Override
  public void close() {
    Stream.concat(ofBuffers.values().stream(), ofTextures.values().stream())
        .forEach(open -> unmap(new Mapping(open.buffer, open.loan, source -> {})));
  }

  private ByteBuffer map(IdentityHashMap<ByteBuffer, Mapping> open, int bytes, IntConsumer upload) {
    mapped.requireNoLateWrites();
    StagingBuffer buffer = staging.acquire(bytes);
    MappedBuffers.Loan loan = mapped.begin(buffer.memory(), false);
    open.put(loan.memory(), new Mapping(buffer, loan, upload));
    return loan.memory();
  }

  private void unmap(@Nullable Mapping mapping) {
    if (mapping == null) {
      throw Refusal.badValue(
          "mem is not mapped; pass the very buffer that the matching map call returned, once");
    }
    mapped.end(mapping.loan, true);
    staging.submit(mapping.buffer, () -> mapping.upload.accept(mapping.buffer.id()));
  }
}
