package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindTexture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An array of four-word entries that shaders index (see {@code table.glsl}). It is a 2D texture
 * because OpenGL 3.3 promises a buffer texture only 65,536 entries.
 */
public final class DataTable implements AutoCloseable {
  private static final int COLUMNS = 1024;
  private static final int WORDS = 4;

  private int[] words = new int[64 * WORDS];
  private int firstChanged = Integer.MAX_VALUE;
  private int lastChanged = -1;
  private @Nullable Texture texture;

  /** Creates an empty table. */
  public DataTable() {}

  /** Sets an entry to four words. */
  public void setBits(int index, int x, int y, int z, int w) {
    int at = index * WORDS;
    reserve(index);
    words[at] = x;
    words[at + 1] = y;
    words[at + 2] = z;
    words[at + 3] = w;
    firstChanged = Math.min(firstChanged, index);
    lastChanged = Math.max(lastChanged, index);
  }

  /** Sets an entry to four floats. */
  public void set(int index, double x, double y, double z, double w) {
    setBits(index, bits(x), bits(y), bits(z), bits(w));
  }

  /** Sets the entries from one on to so many words. */
  public void setWords(int index, int[] source, int count) {
    if (count > 0) {
      int last = index + (count - 1) / WORDS;
      reserve(last);
      System.arraycopy(source, 0, words, index * WORDS, count);
      firstChanged = Math.min(firstChanged, index);
      lastChanged = Math.max(lastChanged, last);
    }
  }

  /** Returns the memory that it takes, here and on the GPU. */
  public long bytes() {
    return 2L * Integer.BYTES * words.length;
  }

  /** Returns a number as the bits of a float. */
  public static int bits(double value) {
    return Float.floatToRawIntBits((float) value);
  }

  /** Uploads the entries set since the last call, and binds the table. Others may be lost. */
  public void bind(int unit, UploadStream uploads) {
    glActiveTexture(GL_TEXTURE0 + unit);
    if (lastChanged >= 0) {
      upload(uploads);
    } else if (texture != null) {
      glBindTexture(GL_TEXTURE_2D, texture.id());
    }
  }

  @Override
  public void close() {
    if (texture != null) {
      texture.close();
      texture = null;
    }
  }

  private void reserve(int index) {
    if (index * WORDS >= words.length) {
      words = Arrays.copyOf(words, 2 * Integer.highestOneBit(index) * WORDS);
    }
  }

  private void upload(UploadStream uploads) {
    if (texture == null || texture.width() * texture.height() <= lastChanged) {
      close();
      int entries = words.length / WORDS;
      texture =
          new Texture(
              Math.min(entries, COLUMNS), Math.max(1, entries / COLUMNS), Texture.Format.RGBA32UI);
    }
    int count = (lastChanged + 1 - firstChanged) * WORDS;
    try (UploadStream.Upload upload = uploads.begin(count * Integer.BYTES)) {
      upload.memory().asIntBuffer().put(words, firstChanged * WORDS, count);
      texture.uploadInReadingOrder(upload, firstChanged, lastChanged + 1);
    }
    firstChanged = Integer.MAX_VALUE;
    lastChanged = -1;
  }
}
