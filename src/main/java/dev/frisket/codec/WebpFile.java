package dev.frisket.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the container of a WebP file (RFC 9649): its canvas, its colour profile and its first
 * frame. A still image is one frame that covers the canvas.
 */
final class WebpFile {
  /** A rectangle of the canvas, in pixels. */
  record Area(int x, int y, int width, int height) {}

  /** A chunk's four-letter name, and the bytes after its length. */
  private record Chunk(String name, ByteBuffer data) {}

  private static final int FILE_HEADER = 12;
  private static final int CHUNK_HEADER = 8;
  private static final int FRAME_HEADER = 16;
  private static final int EXTENDED_HEADER = 10;
  private static final int HAS_ALPHA = 0x10;
  private static final int SIDE_MASK = 0x3FFF;
  private static final Set<String> WITH_PIXELS = Set.of("VP8 ", "VP8L", "ANMF");
  private static final Set<String> BEFORE_PIXELS = Set.of("VP8X", "ICCP", "ALPH");

  private final Map<String, Chunk> chunks;

  /** Splits a file into chunks. Any method throws if a chunk is too short for what it reads. */
  WebpFile(byte[] encoded) {
    chunks = chunksOf(ByteBuffer.wrap(encoded), FILE_HEADER);
  }

  /** Returns the size of the whole image. */
  Area canvas() throws IOException {
    Chunk extended = chunks.get("VP8X");
    return extended == null ? sizeOf(bitstream(chunks)) : area(0, 0, extended.data(), 4);
  }

  /** Returns the ICC profile, which is empty if there is none. */
  byte[] profile() {
    Chunk chunk = chunks.get("ICCP");
    byte[] profile = new byte[chunk == null ? 0 : chunk.data().limit()];
    if (chunk != null) {
      chunk.data().get(0, profile);
    }
    return profile;
  }

  /** Returns where the first frame lies, having checked that its pixels fit there. */
  Area firstFrame() throws IOException {
    Area canvas = canvas();
    Chunk frame = chunks.get("ANMF");
    Area place =
        frame == null
            ? canvas
            : area(2 * uint24(frame.data(), 0), 2 * uint24(frame.data(), 3), frame.data(), 6);
    Area stored = sizeOf(bitstream(chunksOfFirstFrame()));
    if (stored.width() != place.width() || stored.height() != place.height()) {
      throw damage("it gives two sizes for one frame");
    }
    if (place.x() + place.width() > canvas.width()
        || place.y() + place.height() > canvas.height()) {
      throw damage("its first frame lies outside its canvas");
    }
    return place;
  }

  /** Returns the first frame as a file of its own, with no animation and no metadata. */
  byte[] firstFrameAsStill() throws IOException {
    Map<String, Chunk> parts = chunksOfFirstFrame();
    Chunk bitstream = bitstream(parts);
    Chunk alpha = allowsAlpha() ? parts.get("ALPH") : null;
    Area size = sizeOf(bitstream);
    ByteBuffer header = littleEndian(ByteBuffer.allocate(EXTENDED_HEADER));
    header.put(0, (byte) (alpha == null ? 0 : HAS_ALPHA));
    header.putChar(4, (char) (size.width() - 1)).putChar(7, (char) (size.height() - 1));
    var extended = new Chunk("VP8X", header);
    return file(alpha == null ? List.of(extended, bitstream) : List.of(extended, alpha, bitstream));
  }

  private static IOException damage(String reason) {
    return new IOException("the WEBP is damaged (" + reason + ")");
  }

  /** As in a browser, a still image has an alpha plane only if its header announces one. */
  private boolean allowsAlpha() {
    Chunk extended = chunks.get("VP8X");
    return chunks.get("ANMF") != null
        || (extended != null && (extended.data().get(0) & HAS_ALPHA) != 0);
  }

  private Map<String, Chunk> chunksOfFirstFrame() {
    Chunk frame = chunks.get("ANMF");
    return frame == null ? chunks : chunksOf(frame.data(), FRAME_HEADER);
  }

  /** Stops at the first pixels, as later chunks hold only further frames and metadata. */
  private static Map<String, Chunk> chunksOf(ByteBuffer bytes, int start) {
    littleEndian(bytes);
    var chunks = new HashMap<String, Chunk>();
    for (int at = start; at + CHUNK_HEADER <= bytes.limit(); ) {
      String name = ImageHeader.name(bytes, at);
      long declared = Integer.toUnsignedLong(bytes.getInt(at + 4));
      int length = (int) Math.min(declared, bytes.limit() - at - CHUNK_HEADER);
      if (WITH_PIXELS.contains(name) || BEFORE_PIXELS.contains(name)) {
        chunks.putIfAbsent(
            name, new Chunk(name, littleEndian(bytes.slice(at + CHUNK_HEADER, length))));
      }
      if (WITH_PIXELS.contains(name)) {
        break;
      }
      at += CHUNK_HEADER + padded(length);
    }
    return chunks;
  }

  private static byte[] file(List<Chunk> chunks) {
    int size = FILE_HEADER;
    for (Chunk chunk : chunks) {
      size += CHUNK_HEADER + padded(chunk.data().limit());
    }
    ByteBuffer file = littleEndian(ByteBuffer.allocate(size));
    file.put(ascii("RIFF")).putInt(size - CHUNK_HEADER).put(ascii("WEBP"));
    for (Chunk chunk : chunks) {
      file.put(ascii(chunk.name())).putInt(chunk.data().limit()).put(chunk.data().duplicate());
      file.position(padded(file.position()));
    }
    return file.array();
  }

  private static Chunk bitstream(Map<String, Chunk> chunks) throws IOException {
    Chunk lossy = chunks.get("VP8 ");
    Chunk found = lossy == null ? chunks.get("VP8L") : lossy;
    if (found == null) {
      throw damage("it has no pixels");
    }
    return found;
  }

  private static Area sizeOf(Chunk bitstream) {
    ByteBuffer data = bitstream.data();
    return bitstream.name().equals("VP8L")
        ? new Area(0, 0, (data.getInt(1) & SIDE_MASK) + 1, ((data.getInt(1) >> 14) & SIDE_MASK) + 1)
        : new Area(0, 0, data.getChar(6) & SIDE_MASK, data.getChar(8) & SIDE_MASK);
  }

  /** The container stores each side less one. */
  private static Area area(int x, int y, ByteBuffer data, int sidesAt) {
    return new Area(x, y, uint24(data, sidesAt) + 1, uint24(data, sidesAt + 3) + 1);
  }

  private static int uint24(ByteBuffer data, int at) {
    return data.getChar(at) | (data.get(at + 2) & 0xFF) << 16;
  }

  private static int padded(int length) {
    return length + (length & 1);
  }

  private static ByteBuffer littleEndian(ByteBuffer bytes) {
    return bytes.order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] ascii(String name) {
    return name.getBytes(StandardCharsets.US_ASCII);
  }
}
