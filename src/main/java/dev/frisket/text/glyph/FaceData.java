package dev.frisket.text.glyph;

import static org.lwjgl.system.MemoryUtil.memAddress;

import dev.frisket.natives.LwjglVersions;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.LongSupplier;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** The tables of one face, in a file or in memory. They are opened when a text first needs them. */
public final class FaceData {
  private static final int KEPT_INSTANCES = 32;

  // HarfBuzz's constants.
  private static final int BEFORE_FIRST = -1;
  private static final int DUPLICATE = 0;

  private final LongSupplier blob;
  private final int index;
  private final Lazy<BitSet> coverage = new Lazy<>(this::readCoverage);
  private final Lazy<Handle> face = new Lazy<>(() -> new Handle(open(), HarfBuzz::faceDestroy));
  private final LruCache<Instance, Typeface> typefaces = new LruCache<>(KEPT_INSTANCES);

  private FaceData(LongSupplier blob, int index) {
    this.blob = blob;
    this.index = index;
  }

  /** Returns a face of a file of the default file system, which HarfBuzz maps into memory. */
  public static FaceData of(Path file, int index) {
    return new FaceData(() -> mapToBlob(file), index);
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
    LwjglVersions.requireCore();
    try {
      long hbBlob = blob.getAsLong();
      long hbFace = HarfBuzz.faceCreate(hbBlob, index);
      HarfBuzz.blobDestroy(hbBlob);
      return hbFace;
    } catch (LinkageError e) {
      throw LwjglVersions.explain("HarfBuzz", e);
    }
  }

  /** A search for a fallback asks many faces, so this leaves none of them open. */
  private BitSet readCoverage() {
    var covered = new BitSet();
    long hbFace = open();
    long hbFont = HarfBuzz.fontCreate(hbFace);
    long set = HarfBuzz.setCreate();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      HarfBuzz.faceCollectUnicodes(hbFace, set);
      IntBuffer first = stack.ints(BEFORE_FIRST);
      IntBuffer last = stack.ints(BEFORE_FIRST);
      while (HarfBuzz.setNextRange(set, memAddress(first), memAddress(last))
          && Character.isValidCodePoint(last.get(0))) {
        covered.set(first.get(0), last.get(0) + 1);
      }
      // A symbol font lists its glyphs in the private use area, and answers to single bytes too.
      for (int c = ' '; c <= 0xFF; c++) {
        covered.set(c, HarfBuzz.fontGetNominalGlyph(hbFont, c, memAddress(first)));
      }
      return covered;
    } finally {
      HarfBuzz.setDestroy(set);
      HarfBuzz.fontDestroy(hbFont);
      HarfBuzz.faceDestroy(hbFace);
    }
  }

  private static long mapToBlob(Path file) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      return HarfBuzz.blobCreateFromFile(memAddress(stack.UTF8(file.toAbsolutePath().toString())));
    }
  }

  private static long copyToBlob(byte[] bytes) {
    ByteBuffer copy = MemoryUtil.memAlloc(bytes.length).put(0, bytes);
    try {
      return HarfBuzz.blobCreate(memAddress(copy), bytes.length, DUPLICATE, 0, 0);
    } finally {
      MemoryUtil.nmemFree(memAddress(copy));
    }
  }
}
