package dev.frisket.chromium;

import java.nio.ByteBuffer;

/** The caller's own pixel memory, for an {@linkplain Images image} to stand for. */
public final class ClientBuffer {
  final ByteBuffer memory;
  final int rowBytes;

  private ClientBuffer(ByteBuffer memory, int rowBytes) {
    this.memory = memory;
    this.rowBytes = rowBytes;
  }

  /**
   * Wraps what a buffer has left, without a copy. An image reads it each time that it is bound.
   *
   * @param rowBytes the distance from one row to the next; for a compressed format, of blocks
   */
  public static ClientBuffer of(ByteBuffer memory, int rowBytes) {
    return new ClientBuffer(memory.slice(), rowBytes);
  }
}
