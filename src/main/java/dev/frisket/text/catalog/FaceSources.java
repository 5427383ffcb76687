package dev.frisket.text.catalog;

import dev.frisket.text.glyph.FaceData;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.function.Predicate;

/** Where the tables of a face are read from when a text first needs them. */
final class FaceSources {
  private FaceSources() {}

  /** One face of a file's bytes, which must not change. */
  record InMemory(Sfnt.Bytes bytes, int index) implements FaceData.Source {
    @Override
    public ByteBuffer read(Predicate<String> tables) throws IOException {
      return Sfnt.faces(bytes).get(index).extract(tables);
    }

    @Override
    public boolean isUnchanged() {
      return true;
    }
  }

  /**
   * One face of a file, as that was when it had a length and a time of change. The file is open
   * only during a read. Mapping it would lock it on Windows, and elsewhere kill the process if it
   * shrank.
   */
  record InFile(File file, long length, long modified, int index) implements FaceData.Source {
    @Override
    public ByteBuffer read(Predicate<String> tables) throws IOException {
      try (var in = new RandomAccessFile(file, "r")) {
        if (!isUnchanged()) {
          throw new IOException("it has changed since it was scanned");
        }
        return Sfnt.faces(Sfnt.Bytes.of(in)).get(index).extract(tables);
      } catch (IOException | IndexOutOfBoundsException e) {
        throw new IOException(file + " cannot be read as a font: " + e.getMessage(), e);
      }
    }

    @Override
    public boolean isUnchanged() {
      return file.length() == length && file.lastModified() == modified;
    }
  }
}
