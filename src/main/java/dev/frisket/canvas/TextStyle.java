package dev.frisket.canvas;

import dev.frisket.text.Font;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a run of a {@link Paragraph} looks. It is immutable. Its paints have the paragraph's
 * coordinates, so they move with it.
 */
public final class TextStyle {
  private final Font font;
  private final Paint paint;
  private final @Nullable Paint background;
  private final boolean underline;
  private final boolean strikeThrough;

  private TextStyle(
      Font font,
      Paint paint,
      @Nullable Paint background,
      boolean underline,
      boolean strikeThrough) {
    this.font = Objects.requireNonNull(font, "font");
    this.paint = Objects.requireNonNull(paint, "paint");
    this.background = background;
    this.underline = underline;
    this.strikeThrough = strikeThrough;
  }

  /** Returns plain letters in a font and a paint. */
  public static TextStyle of(Font font, Paint paint) {
    return new TextStyle(font, paint, null, false, false);
  }

  /** Returns this style with another font. */
  public TextStyle withFont(Font font) {
    return new TextStyle(font, paint, background, underline, strikeThrough);
  }

  /** Returns this style with another paint for its letters and lines. */
  public TextStyle withPaint(Paint paint) {
    return new TextStyle(font, paint, background, underline, strikeThrough);
  }

  /** Returns this style with a paint behind its letters, as high as their line, or with none. */
  public TextStyle withBackground(@Nullable Paint background) {
    return new TextStyle(font, paint, background, underline, strikeThrough);
  }

  /** Returns this style with or without a line under its letters. */
  public TextStyle withUnderline(boolean underline) {
    return new TextStyle(font, paint, background, underline, strikeThrough);
  }

  /** Returns this style with or without a line through its letters. */
  public TextStyle withStrikeThrough(boolean strikeThrough) {
    return new TextStyle(font, paint, background, underline, strikeThrough);
  }

  /** Returns the font. */
  public Font font() {
    return font;
  }

  /** Returns the paint of the letters and lines. */
  public Paint paint() {
    return paint;
  }

  /** Returns the paint behind the letters. */
  public Optional<Paint> background() {
    return Optional.ofNullable(background);
  }

  /** Returns whether a line runs under the letters. */
  public boolean hasUnderline() {
    return underline;
  }

  /** Returns whether a line runs through the letters. */
  public boolean hasStrikeThrough() {
    return strikeThrough;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextStyle style
        && font.equals(style.font)
        && paint.equals(style.paint)
        && Objects.equals(background, style.background)
        && underline == style.underline
        && strikeThrough == style.strikeThrough;
  }

  @Override
  public int hashCode() {
    return Objects.hash(font, paint, background, underline, strikeThrough);
  }
}
