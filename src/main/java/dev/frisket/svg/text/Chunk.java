package dev.frisket.svg.text;

import dev.frisket.text.catalog.Graphemes;
import dev.frisket.text.layout.Cluster;
import dev.frisket.text.layout.FontSpan;
import dev.frisket.text.layout.FontSpec;
import dev.frisket.text.layout.Shaper;
import dev.frisket.text.layout.Typography;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The letters from one absolute position or path to the next, which are shaped and anchored as one.
 *
 * @param start the index of the first in the whole text
 * @param cells from left to right
 */
record Chunk(int start, List<Letter> letters, List<Cell> cells) {
  private static final Map<String, Integer> VERTICAL_FORMS = Map.of("vert", 1, "kern", 0);

  /** Splits a text's letters and shapes them. */
  static List<Chunk> split(List<Letter> letters, boolean vertical) {
    var chunks = new ArrayList<Chunk>();
    int start = 0;
    for (int end = 1; end <= letters.size(); end++) {
      if (end == letters.size() || isBoundary(letters.get(end - 1), letters.get(end), vertical)) {
        chunks.add(shape(start, letters.subList(start, end), vertical));
        start = end;
      }
    }
    return chunks;
  }

  Letter first() {
    return letters.get(0);
  }

  /**
   * On a path, only the coordinate along it counts. A mark stays with its base wherever it is put.
   */
  private static boolean isBoundary(Letter previous, Letter letter, boolean vertical) {
    if (letter.inline.path != previous.inline.path) {
      return true;
    }
    boolean along = !Double.isNaN(vertical ? letter.y : letter.x);
    boolean across = !Double.isNaN(vertical ? letter.x : letter.y) && letter.inline.path == null;
    return (along || across) && !Graphemes.joins(previous.codePoint, letter.codePoint);
  }

  private static Chunk shape(int start, List<Letter> letters, boolean vertical) {
    var text = new StringBuilder();
    var spans = new ArrayList<FontSpan>();
    int[] letterAt = new int[2 * letters.size()];
    boolean[] upright = new boolean[letters.size()];
    for (int i = 0; i < letters.size(); i++) {
      Letter letter = letters.get(i);
      letterAt[text.length()] = i;
      text.appendCodePoint(letter.codePoint);
      boolean attached = i > 0 && Graphemes.joins(letters.get(i - 1).codePoint, letter.codePoint);
      upright[i] = vertical && VerticalOrientation.isUpright(letter);
      boolean parted =
          letter.rotate != 0 || (i + 1 < letters.size() && isParted(letter, letters.get(i + 1)));
      FontSpec font = font(letter, upright[i], parted);
      if (attached || (i > 0 && spans.get(spans.size() - 1).font().equals(font))) {
        font = spans.remove(spans.size() - 1).font();
      }
      spans.add(new FontSpan(text.length(), font));
    }
    var cells = new ArrayList<Cell>();
    for (Cluster cluster :
        Shaper.shape(text.toString(), spans, Embeddings.levels(letters, text.length()))) {
      int i = letterAt[cluster.start()];
      while (i + 1 < letters.size() && Graphemes.isInvisible(letters.get(i).codePoint)) {
        i++;
      }
      cells.add(new Cell(cluster, letters.get(i), start + i, upright[i]));
    }
    return new Chunk(start, letters, cells);
  }

  /** A ligature has one place, so it cannot join letters that are moved apart. */
  private static boolean isParted(Letter letter, Letter next) {
    return next.isDisplaced()
        || (next.inline != letter.inline && next.inline.drop() != letter.inline.drop());
  }

  private static FontSpec font(Letter letter, boolean upright, boolean parted) {
    FontSpec font = letter.inline.font();
    if (upright) {
      font = font.with(font.typography().withDefaults(VERTICAL_FORMS));
    }
    return parted ? font.with(font.typography().withDefaults(Typography.NO_LIGATURES)) : font;
  }
}
