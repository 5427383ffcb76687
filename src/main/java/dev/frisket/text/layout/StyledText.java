package dev.frisket.text.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;

/**
 * A string in some fonts, with room left in it for things that are not text.
 *
 * @param spans at least one, of which the last ends with the string
 * @param placeholders the width that a char stands for, by its index
 */
public record StyledText(
    String string, List<FontSpan> spans, NavigableMap<Integer, Double> placeholders) {
  /** The character that Unicode sets aside for a placeholder. */
  public static final char OBJECT = 0xFFFC;

  static StyledText of(String string, FontSpec font) {
    return new StyledText(
        string, List.of(new FontSpan(string.length(), font)), Collections.emptyNavigableMap());
  }

  /** Returns which span holds a char. The end of the string belongs to the last. */
  public int spanAt(int index) {
    return Math.min(Bisection.count(spans, span -> span.end() <= index), spans.size() - 1);
  }

  /** Returns where a span starts. */
  public int spanStart(int span) {
    return span == 0 ? 0 : spans.get(span - 1).end();
  }

  FontSpec fontAt(int index) {
    return spans.get(spanAt(index)).font();
  }

  /** Returns the spans of a part, counted from its start. */
  List<FontSpan> spans(int start, int end) {
    var part = new ArrayList<FontSpan>();
    for (int i = spanAt(start); i < spans.size() && spanStart(i) < end; i++) {
      part.add(new FontSpan(Math.min(spans.get(i).end(), end) - start, spans.get(i).font()));
    }
    return part;
  }
}
