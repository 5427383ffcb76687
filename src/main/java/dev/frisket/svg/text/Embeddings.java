package dev.frisket.svg.text;

import dev.frisket.text.layout.BidiLevels;
import java.util.List;

/** Applies {@code direction} and {@code unicode-bidi}, as the control characters they stand for. */
final class Embeddings {
  private final StringBuilder marked = new StringBuilder();
  private List<Inline> open = List.of();

  private Embeddings() {}

  /** Returns the bidirectional level of each char of some letters, of which there are so many. */
  static byte[] levels(List<Letter> letters, int chars) {
    var embeddings = new Embeddings();
    int[] places = new int[chars];
    int at = 0;
    for (Letter letter : letters) {
      embeddings.enter(letter.inline);
      for (char c : Character.toChars(letter.codePoint)) {
        places[at++] = embeddings.marked.length();
        embeddings.marked.append(c);
      }
    }
    byte[] all =
        BidiLevels.of(embeddings.marked.toString(), embeddings.open.get(0).isRightToLeft());
    byte[] levels = new byte[chars];
    for (int i = 0; i < chars; i++) {
      levels[i] = all[places[i]];
    }
    return levels;
  }

  private void enter(Inline inline) {
    if (!open.isEmpty() && open.get(open.size() - 1) == inline) {
      return;
    }
    List<Inline> next = inline.lineage();
    int shared = 0;
    while (shared < Math.min(open.size(), next.size()) && open.get(shared) == next.get(shared)) {
      shared++;
    }
    for (int i = open.size() - 1; i >= shared; i--) {
      marked.append(BidiControls.closing(open.get(i).scope));
    }
    next.subList(shared, next.size())
        .forEach(opened -> marked.append(BidiControls.opening(opened.scope)));
    open = next;
  }
}
