package dev.frisket.text.layout;

import dev.frisket.text.catalog.Face;
import dev.frisket.text.catalog.FallbackChain;
import dev.frisket.text.catalog.Graphemes;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of text that is shaped in one go, being of one font, face, level and script.
 *
 * @param shrunk whether it is small letters, to be shown as reduced capitals
 */
record Run(
    int start,
    int end,
    FontSpec font,
    Face face,
    byte level,
    UnicodeScript script,
    boolean shrunk) {
  /** Cuts a text into runs, in the order of its characters. Without any font there are none. */
  static List<Run> split(String text, List<FontSpan> spans, byte[] levels) {
    var runs = new ArrayList<Run>();
    UnicodeScript script = firstScript(text);
    int at = 0;
    for (FontSpan span : spans) {
      FontSpec font = span.font();
      FallbackChain chain = font.chain();
      while (at < span.end()) {
        int end = Graphemes.end(text, at, span.end());
        int base = text.codePointAt(at);
        script = isShared(base) ? script : UnicodeScript.of(base);
        Face face = chain.faceFor(text.substring(at, end)).orElse(null);
        if (face != null) {
          boolean shrunk =
              font.typography().smallCaps()
                  && Character.toUpperCase(base) != base
                  && !font.typeface(face).hasSmallCaps();
          append(runs, new Run(at, end, font, face, levels[at], script, shrunk));
        }
        at = end;
      }
    }
    return runs;
  }

  boolean isRightToLeft() {
    return level % 2 == 1;
  }

  /** Returns whether another run goes on from this one in the same direction and script. */
  boolean leadsInto(Run next) {
    return end == next.start && level == next.level && script == next.script;
  }

  private static void append(List<Run> runs, Run next) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null
        && last.leadsInto(next)
        && last.shrunk == next.shrunk
        && last.face.data() == next.face.data()
        && last.font.equals(next.font)) {
      runs.set(
          runs.size() - 1,
          new Run(
              last.start, next.end, last.font, last.face, last.level, last.script, last.shrunk));
    } else {
      runs.add(next);
    }
  }

  private static UnicodeScript firstScript(String text) {
    return text.codePoints()
        .filter(c -> !isShared(c))
        .mapToObj(UnicodeScript::of)
        .findFirst()
        .orElse(UnicodeScript.COMMON);
  }

  /** Spaces, digits and punctuation take the script of the letters before them. */
  private static boolean isShared(int c) {
    UnicodeScript script = UnicodeScript.of(c);
    return script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED;
  }
}
