package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.glActiveTexture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An array of four-word entries that shaders index (see {@code table.glsl}). It is a 2D texture
 * because OpenGL 3.3 promises a buffer texture only 65,536 entries.
 */
public final class DataTable implements AutoCloseable {
  private static final int COLUMNS = 1024;
  private static final int WORDS = 4;

  private int[] words = new int[COLUMNS * WORDS];
  private int firstChanged = Integer.MAX_VALUE;
  private int lastChanged = -1;
  private @Nullable Texture texture;

  /** Creates an empty table. */
  public DataTable() {}

  /** Sets an entry to four words. */
  public void setBits(int index, int x, int y, int z, int w) {
    int at = index * WORDS;
    if (at >= words.length) {
      words = Arrays.copyOf(words, 2 * Integer.highestOneBit(at));
    }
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

  /** Returns a number as the bits of a float. */
  public static int bits(double value) {
    return Float.floatToRawIntBits((float) value);
  }

  /** Uploads the entries set since the last call, and binds the table. Others may be lost. */
  public void bind(int unit, UploadStream uploads) {
    if (lastChanged < 0) {
      return;
    }
    glActiveTexture(GL_TEXTURE0 + unit);
    if (texture == null || texture.height() <= lastChanged / COLUMNS) {
      close();
      texture = new Texture(COLUMNS, words.length / WORDS / COLUMNS, Texture.Format.RGBA32UI);
    }
    int top = firstChanged / COLUMNS;
    int rows = lastChanged / COLUMNS + 1 - top;
    int columns = rows == 1 ? lastChanged % COLUMNS + 1 : COLUMNS;
    try (UploadStream.Upload upload = uploads.begin(rows * columns * WORDS * Integer.BYTES)) {
      upload.memory().asIntBuffer().put(words, top * COLUMNS * WORDS, rows * columns * WORDS);
      texture.upload(upload, 0, top, columns, rows);
    }
    firstChanged = Integer.MAX_VALUE;
    lastChanged = -1;
  }

  @Override
  public void close() {
    if (texture != null) {
      texture.close();
      texture = null;
    }
  }
}
