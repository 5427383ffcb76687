package dev.frisket.text.glyph;

import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_MEMORY_MODE_DUPLICATE;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SET_VALUE_INVALID;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_blob_create_from_file;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_blob_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_collect_unicodes;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_get_nominal_glyph;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_set_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_set_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_set_next_range;
import static org.lwjgl.util.harfbuzz.HarfBuzz.nhb_blob_create;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.LongSupplier;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.harfbuzz.HarfBuzz;

/** The tables of one face, in a file or in memory. They are opened when a text first needs them. */
public final class FaceData {
  private static final int KEPT_INSTANCES = 32;

  private final LongSupplier blob;
  private final int index;
  private final Lazy<BitSet> coverage = new Lazy<>(this::readCoverage);
  private final Lazy<Handle> face = new Lazy<>(() -> new Handle(open(), HarfBuzz::hb_face_destroy));
  private final LruCache<Instance, Typeface> typefaces = new LruCache<>(KEPT_INSTANCES);

  private FaceData(LongSupplier blob, int index) {
    this.blob = blob;
    this.index = index;
  }

  /** Returns a face of a file of the default file system, which HarfBuzz maps into memory. */
  public static FaceData of(Path file, int index) {
    return new FaceData(() -> hb_blob_create_from_file(file.toAbsolutePath().toString()), index);
  }

  /** Returns a face of a file's bytes, which must not change. */
  public static FaceData of(byte[] bytes, int index) {
    return new FaceData(() -> copyToBlob(bytes), index);
  }

  /** Returns whether the face has a glyph for a character. */
  public boolean covers(int codePoint) {
    return coverage.get().get(codePoint);
  }

  /** Returns whether HarfBuzz finds any character in the face. */
  public boolean isUsable() {
    return !coverage.get().isEmpty();
  }

  /** Returns the face at one setting of its axes. */
  public Typeface typeface(Instance instance) {
    return typefaces.get(instance, key -> face.get().with(hbFace -> new Typeface(hbFace, key)));
  }

  private long open() {
    long hbBlob = blob.getAsLong();
    long hbFace = hb_face_create(hbBlob, index);
    hb_blob_destroy(hbBlob);
    return hbFace;
  }

  /** A search for a fallback asks many faces, so this leaves none of them open. */
  private BitSet readCoverage() {
    var covered = new BitSet();
    long hbFace = open();
    long hbFont = hb_font_create(hbFace);
    long set = hb_set_create();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      hb_face_collect_unicodes(hbFace, set);
      IntBuffer first = stack.ints(HB_SET_VALUE_INVALID);
      IntBuffer last = stack.ints(HB_SET_VALUE_INVALID);
      while (hb_set_next_range(set, first, last) && Character.isValidCodePoint(last.get(0))) {
        covered.set(first.get(0), last.get(0) + 1);
      }
      // A symbol font lists its glyphs in the private use area, and answers to single bytes too.
      for (int c = ' '; c <= 0xFF; c++) {
        covered.set(c, hb_font_get_nominal_glyph(hbFont, c, first));
      }
      return covered;
    } finally {
      hb_set_destroy(set);
      hb_font_destroy(hbFont);
      hb_face_destroy(hbFace);
    }
  }

  private static long copyToBlob(byte[] bytes) {
    ByteBuffer copy = MemoryUtil.memAlloc(bytes.length).put(0, bytes);
    try {
      return nhb_blob_create(
          MemoryUtil.memAddress(copy), bytes.length, HB_MEMORY_MODE_DUPLICATE, 0, 0);
    } finally {
      MemoryUtil.memFree(copy);
    }
  }
}
