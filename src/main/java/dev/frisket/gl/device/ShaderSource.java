package dev.frisket.gl.device;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Reads shaders from {@code src/main/resources/shaders}. A file has no version line, may pull in
 * others with {@code #include "name"}, and picks among its variants with {@code #ifdef}.
 */
public final class ShaderSource {
  private static final String INCLUDE = "#include \"";

  private ShaderSource() {}

  /** Returns a file as complete GLSL 3.30 or GLSL ES 3.00, with the given macros defined. */
  public static String load(String file, List<String> defines) {
    var text = new StringBuilder(Dialect.shaderHeader());
    for (String define : defines) {
      text.append("#define ").append(define).append('\n');
    }
    append(file, text);
    return text.toString();
  }

  private static void append(String file, StringBuilder text) {
    for (String line : read(file).split("\n", -1)) {
      if (line.startsWith(INCLUDE)) {
        append(line.substring(INCLUDE.length(), line.lastIndexOf('"')), text);
      } else {
        text.append(line).append('\n');
      }
    }
  }

  private static String read(String file) {
    try (InputStream in = ShaderSource.class.getResourceAsStream("/shaders/" + file)) {
      if (in == null) {
        throw new IllegalStateException("shaders/" + file + " is missing from Frisket's jar");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
