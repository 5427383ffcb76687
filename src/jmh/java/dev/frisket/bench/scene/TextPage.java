package dev.frisket.bench.scene;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.text.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** A page of 5,000 letters of DejaVu Sans in made-up words. */
public final class TextPage {
  /** The font's size in pixels. */
  public static final float FONT_SIZE = 15;

  /** The margin on the left. */
  public static final float LEFT = 24;

  /** The text's colour. */
  public static final int INK = 0xFF202020;

  private static final int LINES = 50;
  private static final int LETTERS_PER_LINE = 100;
  private static final String LETTERS = "eeeetttaaooinnsshrrdlcumwgypbvk";

  private TextPage() {}

  /** Returns the font file. */
  public static byte[] fontFile() {
    String name = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
    try (InputStream in = TextPage.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the font. */
  public static Font font() {
    try {
      return Font.load(fontFile(), FONT_SIZE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the lines. */
  public static List<String> lines() {
    var random = new Random(5);
    var lines = new ArrayList<String>();
    while (lines.size() < LINES) {
      var line = new StringBuilder();
      for (int i = 0; i < LETTERS_PER_LINE; i++) {
        line.append(LETTERS.charAt(random.nextInt(LETTERS.length())));
        line.append(random.nextInt(6) == 0 ? " " : "");
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** Returns the y of a line's baseline. */
  public static float baseline(int line) {
    return 30 + 19.8f * line;
  }

  static void draw(Canvas canvas) {
    Font font = font();
    List<String> lines = lines();
    for (int i = 0; i < lines.size(); i++) {
      canvas.fillText(lines.get(i), LEFT, baseline(i), font, Paint.color(INK));
    }
  }
}
