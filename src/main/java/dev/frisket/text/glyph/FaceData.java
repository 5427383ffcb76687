package dev.frisket.text.glyph;

import static org.lwjgl.system.MemoryUtil.memAddress;

import dev.frisket.cache.LruCache;
import dev.frisket.natives.LwjglVersions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.Set;
import java.util.function.Predicate;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** The tables of one face, in a file or in memory. They are opened when a text first needs them. */
public final class FaceData {
  private static final int KEPT_INSTANCES = 32;

  // HarfBuzz's constants.
  private static final int BEFORE_FIRST = -1;
  private static final int WRITABLE = 2;

  /** Where a face's tables come from. They are copied, so that no file stays open or mapped. */
  public interface Source {
    /**
     * Returns an OpenType file of one face, with those of its tables that pass a test, in memory
     * that the caller must give to {@link MemoryUtil#memFree}.
     */
    ByteBuffer read(Predicate<String> tables) throws IOException;

    /** Returns whether the face is still what it was when it was described. */
    boolean isUnchanged();
  }

  /** What HarfBuzz needs to tell which characters a face has. */
  private static final Set<String> COVERAGE_TABLES = Set.of("cmap", "head", "maxp", "OS/2");

  private final Source source;
  private volatile boolean loaded;
  private final Lazy<BitSet> coverage = new Lazy<>(this::readCoverage);
  private final Lazy<Handle> face = new Lazy<>(this::load);
  private final LruCache<Instance, Typeface> typefaces = new LruCache<>(KEPT_INSTANCES);

  /** Creates a face that has read nothing yet. */
  public FaceData(Source source) {
    this.source = source;
  }

  /** Returns whether the face has a glyph for a character. */
  public boolean covers(int codePoint) {
    return coverage.get().get(codePoint) && isAvailable();
  }

  /** Returns whether HarfBuzz finds any character in the face. */
  public boolean isUsable() {
    return !coverage.get().isEmpty() && isAvailable();
  }

  /** Returns the face at one setting of its axes. */
  public Typeface typeface(Instance instance) {
    return typefaces.get(instance, key -> face.get().with(hbFace -> new Typeface(hbFace, key)));
  }

  /** A face whose file changed before it was loaded has no characters, so others stand in. */
  private boolean isAvailable() {
    return loaded || source.isUnchanged();
  }

  private Handle load() {
    try {
      var handle = new Handle(open(table -> true), HarfBuzz::faceDestroy);
      loaded = true;
      return handle;
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private long open(Predicate<String> tables) throws IOException {
    LwjglVersions.requireCore();
    try {
      ByteBuffer file = source.read(tables);
      long data = memAddress(file);
      long free = MemoryUtil.getAllocator().getFree();
      long hbBlob = HarfBuzz.blobCreate(data, file.remaining(), WRITABLE, data, free);
      long hbFace = HarfBuzz.faceCreate(hbBlob, 0);
      HarfBuzz.blobDestroy(hbBlob);
      return hbFace;
    } catch (LinkageError e) {
      throw LwjglVersions.explain("HarfBuzz", e);
    }
  }

  /** A search for a fallback asks many faces, so this reads little and keeps none of it. */
  private BitSet readCoverage() {
    var covered = new BitSet();
    long hbFace;
    try {
      hbFace = open(COVERAGE_TABLES::contains);
    } catch (IOException unusable) {
      // The font collection warns of a face that has no characters, and skips it.
      return covered;
    }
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
}
