package dev.frisket.text.catalog;

import dev.frisket.text.glyph.Tags;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the tables of a WOFF 2 file: one Brotli stream, in which some are transformed. */
final class Woff2 {
  private record Entry(String tag, int length, boolean transformed) {}

  /** The tables that the directory names by their place here. */
  private static final String KNOWN_TAGS =
      "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSH"
          + "PCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatbloc"
          + "bslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill";

  private static final int OTHER_TAG = 63;
  private static final int HEADER_BYTES = 48;
  private static final int HEAD_LOCA_FORMAT = 50;
  private static final int HHEA_METRIC_COUNT = 34;

  private Woff2() {}

  static SortedMap<String, byte[]> tables(byte[] file) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(file).slice(HEADER_BYTES, file.length - HEADER_BYTES);
    ByteBuffer header = ByteBuffer.wrap(file);
    if (header.getInt(4) == Tags.of("ttcf")) {
      throw new IOException("it is a collection in WOFF 2; convert it to a TrueType collection");
    }
    List<Entry> entries = directory(in, header.getChar(12));
    var tables = new TreeMap<String, byte[]>();
    int length = Math.min(in.remaining(), header.getInt(20) & Integer.MAX_VALUE);
    try (InputStream stream =
        brotli(new ByteArrayInputStream(file, HEADER_BYTES + in.position(), length))) {
      for (Entry entry : entries) {
        tables.put(entry.tag(), stream.readNBytes(entry.length()));
      }
    }
    if (isTransformed(entries, "glyf")) {
      var outlines = new Woff2Outlines(table(tables, "glyf"));
      tables.put("glyf", outlines.glyf());
      tables.put("loca", outlines.loca());
      table(tables, "head").putChar(HEAD_LOCA_FORMAT, (char) 1);
      if (isTransformed(entries, "hmtx")) {
        int count = table(tables, "hhea").getChar(HHEA_METRIC_COUNT);
        tables.put("hmtx", metrics(table(tables, "hmtx"), count, outlines.leftEdges()));
      }
    }
    return tables;
  }

  private static List<Entry> directory(ByteBuffer in, int count) throws IOException {
    var entries = new ArrayList<Entry>();
    long total = 0;
    for (int i = 0; i < count; i++) {
      int flags = in.get() & 0xFF;
      int known = flags & OTHER_TAG;
      String tag =
          known == OTHER_TAG
              ? Tags.name(in.getInt())
              : KNOWN_TAGS.substring(4 * known, 4 * known + 4);
      boolean transformed = (flags >> 6 == 0) == (tag.equals("glyf") || tag.equals("loca"));
      long plainLength = base128(in);
      long length = transformed ? base128(in) : plainLength;
      total = Woff.requireFitting(total + length);
      entries.add(new Entry(tag, (int) length, transformed));
    }
    return entries;
  }

  private static long base128(ByteBuffer in) throws IOException {
    long value = 0;
    byte next;
    do {
      next = in.get();
      value = Woff.requireFitting(value << 7 | (next & 0x7F));
    } while (next < 0);
    return value;
  }

  /** Puts back the left side bearings that were left out for being the glyphs' left edges. */
  private static byte[] metrics(ByteBuffer in, int advanceCount, short[] leftEdges) {
    int omitted = in.get();
    ByteBuffer advances = Woff2Outlines.take(in, 2 * advanceCount);
    ByteBuffer out = ByteBuffer.allocate(2 * advanceCount + 2 * leftEdges.length);
    for (int glyph = 0; glyph < leftEdges.length; glyph++) {
      if (glyph < advanceCount) {
        out.putShort(advances.getShort());
      }
      out.putShort(
          (omitted & (glyph < advanceCount ? 1 : 2)) != 0 ? leftEdges[glyph] : in.getShort());
    }
    return out.array();
  }

  private static boolean isTransformed(List<Entry> entries, String tag) {
    return entries.stream().anyMatch(entry -> entry.transformed() && entry.tag().equals(tag));
  }

  private static ByteBuffer table(Map<String, byte[]> tables, String tag) {
    return ByteBuffer.wrap(tables.getOrDefault(tag, new byte[0]));
  }

  /** The decoder is no module, and requiring it would keep jlink from linking this one. */
  private static InputStream brotli(InputStream packed) throws IOException {
    try {
      return Class.forName("org.brotli.dec.BrotliInputStream")
          .asSubclass(InputStream.class)
          .getConstructor(InputStream.class)
          .newInstance(packed);
    } catch (InvocationTargetException e) {
      throw new IOException("it is damaged", e);
    } catch (ReflectiveOperationException e) {
      throw new IOException("it is WOFF 2, which needs org.brotli:dec on the class path", e);
    }
  }
}
