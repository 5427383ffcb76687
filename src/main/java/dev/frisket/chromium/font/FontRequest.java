package dev.frisket.chromium.font;

import static dev.frisket.chromium.token.NVTokens.GL_BOLD_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FILE_NAME_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_GLYPHS_AVAILABLE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_UNAVAILABLE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_FONT_UNINTELLIGIBLE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ITALIC_BIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_STANDARD_FONT_FORMAT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_STANDARD_FONT_NAME_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SYSTEM_FONT_NAME_NV;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NameList;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.text.FontStyle;
import dev.frisket.text.catalog.Face;
import dev.frisket.text.catalog.FontCollection;
import dev.frisket.text.catalog.FontSource;
import dev.frisket.text.catalog.Traits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments that name a font, not yet checked. A scale of 0 keeps the font's own units. */
public record FontRequest(int target, @Nullable ByteBuffer name, int style, float emScale) {
  /** What loading came to: a font, or null and the status that says why. */
  record Loaded(@Nullable OutlineFont font, int status) {
    static final Loaded UNAVAILABLE = new Loaded(null, GL_FONT_UNAVAILABLE_NV);
    static final Loaded UNINTELLIGIBLE = new Loaded(null, GL_FONT_UNINTELLIGIBLE_NV);
  }

  /** The family that each standard name is modelled on, and the class that stands in for it. */
  private static final Map<String, List<String>> STANDARD =
      Map.of(
          "Serif", List.of("DejaVu Serif", "serif"),
          "Sans", List.of("DejaVu Sans", "sans-serif"),
          "Mono", List.of("DejaVu Sans Mono", "monospace"));

  private static final double BOLD = 700;

  /** Returns the font for glyphs by character, or null if it cannot be loaded. */
  @Nullable PathFont byCharacter() {
    if (target != GL_STANDARD_FONT_NAME_NV) {
      return byIndex().font;
    }
    String text = check();
    if (text.equals("Missing")) {
      return new MissingFont(emScale == 0 ? MissingFont.UNITS_PER_EM : emScale);
    }
    List<String> families = STANDARD.get(text);
    if (families == null) {
      throw Refusal.badValue(
          "\"" + text + "\" is no standard font; use Serif, Sans, Mono or Missing");
    }
    return FontCollection.SYSTEM
        .chain(families, traits())
        .primary()
        .map(face -> new OutlineFont(face, traits(), true, emScale))
        .orElse(null);
  }

  /** Loads a system font or a file. */
  Loaded byIndex() {
    if (target != GL_SYSTEM_FONT_NAME_NV && target != GL_FILE_NAME_NV) {
      throw Refusal.badEnum(
          "fontTarget",
          target,
          "GL_SYSTEM_FONT_NAME_NV, GL_FILE_NAME_NV or, for characters, GL_STANDARD_FONT_NAME_NV");
    }
    String text = check();
    if (target == GL_FILE_NAME_NV) {
      return fromFile(text);
    }
    return FontCollection.SYSTEM
        .face(text, traits())
        .map(face -> open(face, traits(), emScale))
        .orElse(Loaded.UNAVAILABLE);
  }

  /** Loads a face from a copy of what a buffer has left. */
  static Loaded fromMemory(int target, @Nullable ByteBuffer data, int faceIndex, float emScale) {
    if (target != GL_STANDARD_FONT_FORMAT_NV) {
      throw Refusal.badEnum("fontTarget", target, "GL_STANDARD_FONT_FORMAT_NV");
    }
    Arguments.notNegative("faceIndex", faceIndex);
    checkScale(emScale);
    ByteBuffer source = Arguments.present("fontData", data);
    byte[] bytes = new byte[source.remaining()];
    source.get(source.position(), bytes);
    try {
      return open(FontSource.read(bytes), faceIndex, emScale);
    } catch (IOException damaged) {
      return Loaded.UNINTELLIGIBLE;
    }
  }

  private Loaded fromFile(String file) {
    try {
      Path path = Path.of(file);
      return Files.isRegularFile(path) && Files.isReadable(path)
          ? open(FontSource.read(path), 0, emScale)
          : Loaded.UNAVAILABLE;
    } catch (InvalidPathException e) {
      return Loaded.UNAVAILABLE;
    } catch (IOException damaged) {
      return Loaded.UNINTELLIGIBLE;
    }
  }

  private static Loaded open(List<Face> faces, int index, float emScale) {
    return index < faces.size()
        ? open(faces.get(index), faces.get(index).traits(), emScale)
        : Loaded.UNINTELLIGIBLE;
  }

  private static Loaded open(Face face, Traits traits, float emScale) {
    return new Loaded(new OutlineFont(face, traits, false, emScale), GL_FONT_GLYPHS_AVAILABLE_NV);
  }

  /** Refuses a bad style, scale or name, and returns the name. */
  private String check() {
    if ((style & ~(GL_BOLD_BIT_NV | GL_ITALIC_BIT_NV)) != 0) {
      throw Refusal.badValue(
          "fontStyle is 0x%X; use 0, GL_BOLD_BIT_NV and GL_ITALIC_BIT_NV".formatted(style));
    }
    checkScale(emScale);
    return NameList.text("fontName", name, StandardCharsets.UTF_8);
  }

  private static void checkScale(float emScale) {
    if (!Float.isFinite(emScale) || emScale < 0) {
      throw Refusal.badValue("emScale is " + emScale + "; it must be finite and not negative");
    }
  }

  private Traits traits() {
    return new Traits(
        (style & GL_BOLD_BIT_NV) == 0 ? Traits.REGULAR.weight() : BOLD,
        Traits.REGULAR.stretch(),
        (style & GL_ITALIC_BIT_NV) == 0 ? FontStyle.NORMAL : FontStyle.ITALIC);
  }
}
