package dev.frisket.svg.text;

import dev.frisket.svg.css.Property;
import dev.frisket.text.layout.BidiLevels;
import java.util.List;

/** Applies {@code direction} and {@code unicode-bidi}, as the control characters they stand for. */
final class Embeddings {
  private static final char LEFT_TO_RIGHT_EMBEDDING = 0x202A;
  private static final char POP_EMBEDDING = 0x202C;
  private static final char LEFT_TO_RIGHT_OVERRIDE = 0x202D;
  private static final char LEFT_TO_RIGHT_ISOLATE = 0x2066;
  private static final char FIRST_STRONG_ISOLATE = 0x2068;
  private static final char POP_ISOLATE = 0x2069;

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
      String controls = controls(open.get(i));
      for (int j = controls.length() - 1; j >= 0; j--) {
        marked.append(controls.charAt(j) >= LEFT_TO_RIGHT_ISOLATE ? POP_ISOLATE : POP_EMBEDDING);
      }
    }
    next.subList(shared, next.size()).forEach(opened -> marked.append(controls(opened)));
    open = next;
  }

  /** Each right-to-left control follows its left-to-right peer in Unicode. */
  private static String controls(Inline inline) {
    int turn = inline.isRightToLeft() ? 1 : 0;
    String override = Character.toString(LEFT_TO_RIGHT_OVERRIDE + turn);
    return switch (inline.scope.get(Property.UNICODE_BIDI)) {
      case "embed" -> Character.toString(LEFT_TO_RIGHT_EMBEDDING + turn);
      case "bidi-override" -> override;
      case "isolate" -> Character.toString(LEFT_TO_RIGHT_ISOLATE + turn);
      case "isolate-override" -> FIRST_STRONG_ISOLATE + override;
      case "plaintext" -> Character.toString(FIRST_STRONG_ISOLATE);
      default -> "";
    };
  }
}
