package dev.frisket.text.catalog;

import dev.frisket.text.glyph.Tags;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.lwjgl.system.MemoryUtil;

/** The table directory of one face in an OpenType file. A table is read only when asked for. */
final class Sfnt {
  /** Reads part of a file. */
  interface Reader {
    ByteBuffer read(long offset, int length) throws IOException;
  }

  /** A file whose parts can be read. */
  record Bytes(long size, Reader reader) {
    static Bytes of(byte[] array) {
      return new Bytes(
          array.length, (offset, length) -> ByteBuffer.wrap(array).slice((int) offset, length));
    }

    /** A channel would fail on an interrupted thread, and a scan's result is kept for good. */
    static Bytes of(RandomAccessFile file) throws IOException {
      return new Bytes(
          file.length(),
          (offset, length) -> {
            byte[] part = new byte[length];
            file.seek(offset);
            file.readFully(part);
            return ByteBuffer.wrap(part);
          });
    }

    ByteBuffer read(long offset, long length) throws IOException {
      require(offset, length);
      return reader.read(offset, (int) length);
    }

    void require(long offset, long length) throws IOException {
      if (offset + length > size || length > Integer.MAX_VALUE) {
        throw new IOException("it is cut short");
      }
    }
  }

  private record Place(long offset, long length) {}

  static final int HEADER_BYTES = 12;
  static final int ENTRY_BYTES = 16;

  private static final Set<String> VERSIONS = Set.of("\0\1\0\0", "OTTO", "true");
  private static final int MAX_FACES = 4096;

  /** Tables may share bytes, so that their copies could be far larger than the file. */
  private static final int MAX_GROWTH = 4;

  private static final int COPY_STEP = 1 << 20;

  private final Bytes bytes;
  private final int version;
  private final Map<String, Place> tables = new HashMap<>();

  private Sfnt(Bytes bytes, long offset) throws IOException {
    this.bytes = bytes;
    ByteBuffer header = bytes.read(offset, HEADER_BYTES);
    version = header.getInt(0);
    if (!VERSIONS.contains(Tags.name(version))) {
      throw new IOException("it is not a TrueType, OpenType or WOFF font");
    }
    ByteBuffer entries = bytes.read(offset + HEADER_BYTES, (long) ENTRY_BYTES * header.getChar(4));
    for (int at = 0; at < entries.limit(); at += ENTRY_BYTES) {
      var place = new Place(unsigned(entries, at + 8), unsigned(entries, at + 12));
      bytes.require(place.offset(), place.length());
      tables.put(Tags.name(entries.getInt(at)), place);
    }
  }

  /** Returns the one face of a font, or all those of a collection. */
  static List<Sfnt> faces(Bytes bytes) throws IOException {
    ByteBuffer header = bytes.read(0, HEADER_BYTES);
    if (header.getInt(0) != Tags.of("ttcf")) {
      return List.of(new Sfnt(bytes, 0));
    }
    long count = unsigned(header, 8);
    if (count == 0 || count > MAX_FACES) {
      throw new IOException("it claims to hold " + count + " faces");
    }
    ByteBuffer offsets = bytes.read(HEADER_BYTES, 4 * count);
    var faces = new ArrayList<Sfnt>();
    for (int i = 0; i < count; i++) {
      faces.add(new Sfnt(bytes, unsigned(offsets, 4 * i)));
    }
    return faces;
  }

  static long unsigned(ByteBuffer buffer, int at) {
    return Integer.toUnsignedLong(buffer.getInt(at));
  }

  /** Returns a file of this face alone, with some of its tables, in native memory. */
  ByteBuffer extract(Predicate<String> wanted) throws IOException {
    List<String> tags = tables.keySet().stream().filter(wanted).sorted().toList();

    long size = HEADER_BYTES + (long) ENTRY_BYTES * tags.size();
    List<Place> places = tags.stream().map(tables::get).toList();
    long start = size;
    for (Place place : places) {
      size += padded(place.length());
    }
    if (size > Math.min(Integer.MAX_VALUE, start + MAX_GROWTH * bytes.size())) {
      throw new IOException("its tables overlap or are too large");
    }
    ByteBuffer file = MemoryUtil.memCalloc((int) size).order(ByteOrder.BIG_ENDIAN);
    try {
      file.putInt(0, version).putShort(4, (short) tags.size());
      for (int i = 0, at = (int) start; i < tags.size(); i++) {
        Place place = places.get(i);
        file.position(HEADER_BYTES + ENTRY_BYTES * i);
        file.putInt(Tags.of(tags.get(i))).putInt(0).putInt(at).putInt((int) place.length());
        copy(place, file.position(at));
        at += (int) padded(place.length());
      }
      return file.clear();
    } catch (IOException | RuntimeException e) {
      MemoryUtil.nmemFree(MemoryUtil.memAddress(file.clear()));
      throw e;
    }
  }

  private void copy(Place table, ByteBuffer out) throws IOException {
    for (long done = 0; done < table.length(); done += COPY_STEP) {
      out.put(bytes.read(table.offset() + done, Math.min(COPY_STEP, table.length() - done)));
    }
  }

  private static long padded(long length) {
    return (length + 3) & ~3;
  }

  boolean has(String table) {
    return tables.containsKey(table);
  }

  /** Returns a table, which is empty if the face has none. */
  ByteBuffer table(String table) throws IOException {
    Place place = tables.get(table);
    return place == null ? ByteBuffer.allocate(0) : bytes.read(place.offset(), place.length());
  }
}
