package dev.frisket.text.catalog;

import dev.frisket.text.glyph.Tags;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;

/** Unpacks a web font into the OpenType file that it was made from. */
final class Woff {
  /** The most that a web font may unpack to. */
  private static final int MAX_BYTES = 64 << 20;

  private static final int HEADER_BYTES = 44;
  private static final int ENTRY_BYTES = 20;

  private Woff() {}

  static boolean isWebFont(int signature) {
    return signature == Tags.of("wOFF") || signature == Tags.of("wOF2");
  }

  static byte[] unpack(byte[] file) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(file);
    try {
      return assemble(
          in.getInt(4), in.getInt(0) == Tags.of("wOF2") ? Woff2.tables(file) : tables(file));
    } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
      throw new IOException("it is cut short or damaged", e);
    }
  }

  private static SortedMap<String, byte[]> tables(byte[] file) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(file);
    var tables = new TreeMap<String, byte[]>();
    long total = 0;
    for (int i = 0; i < in.getChar(12); i++) {
      ByteBuffer entry = in.slice(HEADER_BYTES + i * ENTRY_BYTES, ENTRY_BYTES);
      total = requireFitting(total + Sfnt.unsigned(entry, 12));
      tables.put(
          Tags.name(entry.getInt(0)),
          table(file, entry.getInt(4), entry.getInt(8), entry.getInt(12)));
    }
    return tables;
  }

  static long requireFitting(long size) throws IOException {
    if (size > MAX_BYTES) {
      throw new IOException("it unpacks to more than " + (MAX_BYTES >> 20) + " MiB");
    }
    return size;
  }

  private static byte[] table(byte[] file, int offset, int packedLength, int length)
      throws IOException {
    Sfnt.Bytes.of(file)
        .require(Integer.toUnsignedLong(offset), Integer.toUnsignedLong(packedLength));
    var packed = new ByteArrayInputStream(file, offset, packedLength);
    try (var in = packedLength < length ? new InflaterInputStream(packed) : packed) {
      return in.readNBytes(length);
    }
  }

  /** Leaves out the checksums and search hints, which HarfBuzz does not read. */
  private static byte[] assemble(int version, SortedMap<String, byte[]> tables) {
    int offset = Sfnt.HEADER_BYTES + Sfnt.ENTRY_BYTES * tables.size();
    int size = offset + tables.values().stream().mapToInt(Woff::paddedLength).sum();
    ByteBuffer out = ByteBuffer.allocate(size).putInt(version).putChar((char) tables.size());
    out.position(Sfnt.HEADER_BYTES);
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      byte[] data = table.getValue();
      out.putInt(Tags.of(table.getKey())).putInt(0).putInt(offset).putInt(data.length);
      out.put(offset, data);
      offset += paddedLength(data);
    }
    return out.array();
  }

  private static int paddedLength(byte[] table) {
    return (table.length + 3) & ~3;
  }
}
