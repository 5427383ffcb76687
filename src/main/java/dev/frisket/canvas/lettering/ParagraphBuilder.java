package dev.frisket.canvas.lettering;

import dev.frisket.canvas.Paragraph;
import dev.frisket.canvas.TextStyle;
import dev.frisket.geom.Rect;
import dev.frisket.text.layout.FontSpan;
import dev.frisket.text.layout.FontSpec;
import dev.frisket.text.layout.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** Joins runs into one styled text. */
public final class ParagraphBuilder implements Paragraph.Builder {
  private final TextStyle base;
  private final StringBuilder string = new StringBuilder();
  private final List<FontSpan> spans = new ArrayList<>();
  private final List<TextStyle> styles = new ArrayList<>();
  private final TreeMap<Integer, Rect> placeholders = new TreeMap<>();

  /** See {@link Paragraph#builder}. */
  public ParagraphBuilder(TextStyle base) {
    this.base = Objects.requireNonNull(base, "style");
  }

  @Override
  public ParagraphBuilder add(String text) {
    return add(text, base);
  }

  @Override
  public ParagraphBuilder add(String text, TextStyle style) {
    var font = (FontSpec) Objects.requireNonNull(style, "style").font();
    if (!Objects.requireNonNull(text, "text").isEmpty()) {
      spans.add(new FontSpan(string.append(text).length(), font));
      styles.add(style);
    }
    return this;
  }

  @Override
  public ParagraphBuilder addPlaceholder(double width, double height, double ascent) {
    if (!(width >= 0 && height >= 0 && Double.isFinite(width + height + ascent))) {
      throw new IllegalArgumentException(
          "a placeholder needs sides of zero or more and finite numbers, not %s by %s with an ascent of %s"
              .formatted(width, height, ascent));
    }
    placeholders.put(string.length(), new Rect(0, -ascent, width, height));
    return add(String.valueOf(StyledText.OBJECT));
  }

  @Override
  public Paragraph build() {
    var widths = new TreeMap<Integer, Double>();
    placeholders.forEach((index, box) -> widths.put(index, box.width()));
    // Even an empty text has a font, which gives its caret a height.
    List<FontSpan> fonts =
        spans.isEmpty() ? List.of(new FontSpan(0, (FontSpec) base.font())) : List.copyOf(spans);
    return new StyledParagraph(
        new Runs(
            new StyledText(string.toString(), fonts, widths),
            styles.isEmpty() ? List.of(base) : List.copyOf(styles),
            new TreeMap<>(placeholders)));
  }
}
