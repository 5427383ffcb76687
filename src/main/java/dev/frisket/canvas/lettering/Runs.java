package dev.frisket.canvas.lettering;

import dev.frisket.canvas.TextStyle;
import dev.frisket.geom.Rect;
import dev.frisket.text.layout.Line;
import dev.frisket.text.layout.StyledText;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/**
 * What a paragraph holds.
 *
 * @param styles one for each span of the text
 * @param placeholders the box of each about its point on the baseline, by its index
 */
record Runs(StyledText text, List<TextStyle> styles, NavigableMap<Integer, Rect> placeholders) {
  /** The chars of one style. */
  record Run(int start, int end, TextStyle style) {}

  /** Returns the runs that reach into a line, or the one in which an empty line stands. */
  List<Run> on(Line line) {
    int last = text.spanAt(Math.max(line.start(), line.end() - 1));
    return IntStream.rangeClosed(text.spanAt(line.start()), last)
        .mapToObj(i -> new Run(text.spanStart(i), text.spans().get(i).end(), styles.get(i)))
        .toList();
  }
}
