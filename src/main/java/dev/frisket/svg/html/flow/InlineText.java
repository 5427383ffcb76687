package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.style.WhiteSpace;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.text.BidiControls;
import dev.frisket.svg.text.TextTransform;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.layout.Breaks;
import dev.frisket.text.layout.FontSpan;
import dev.frisket.text.layout.StyledText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The text of some lines, as it is collected from elements: with white space collapsed, and a char
 * for each atom and for each edge of an inline element that takes room.
 */
final class InlineText {
  /** Stands for an edge, or for a box out of the flow. It has no direction of its own. */
  private static final char SPACER = 0x2060;

  private static final int WIDEST_TAB = 64;

  final InlineBox root;
  private final StringBuilder chars = new StringBuilder();

  /** Runs of the chars that each belong to one box. */
  private final List<FontSpan> spans = new ArrayList<>();

  private final List<InlineBox> owners = new ArrayList<>();

  private final NavigableMap<Integer, Double> edges = new TreeMap<>();
  private final NavigableMap<Integer, InlineBox> atoms = new TreeMap<>();

  /**
   * The chars that a break looks past: those that go with what follows, and with what is before.
   */
  private final BitSet opening = new BitSet();

  private final BitSet closing = new BitSet();

  /** The collapsible spaces that turned out to end a line. */
  private final BitSet dropped = new BitSet();

  private InlineBox current;
  private int lastLetter = '\n';
  private int column;

  /** The index of a collapsible space that nothing has followed yet, or -1. */
  private int lastSpace = -1;

  InlineText(InlineBox root) {
    this.root = root;
    current = root;
  }

  InlineBox current() {
    return current;
  }

  /** Returns whether there is nothing from an index on that would make a line. */
  boolean isBlankFrom(int index) {
    int at = index;
    while (opening.get(at) || closing.get(at)) {
      at++;
    }
    return at == chars.length() && edges.ceilingKey(index) == null;
  }

  /** Enters an inline element, at its start or after a block inside it. */
  void open(Element element, StyleScope scope, boolean atStart) {
    current = new InlineBox(element, scope, current, null);
    current.start = chars.length();
    current.startsHere = atStart;
    if (atStart) {
      addEdge(Box.isRightToLeft(scope) ? 1 : 3, opening);
    }
    addControls(BidiControls.opening(scope), opening);
  }

  /** Leaves the current inline element, at its end or before a block inside it. */
  void close(boolean atEnd) {
    addControls(BidiControls.closing(current.scope), closing);
    if (atEnd) {
      addEdge(Box.isRightToLeft(current.scope) ? 3 : 1, closing);
    }
    current.end = chars.length();
    current.endsHere = atEnd;
    current = Objects.requireNonNull(current.parent);
  }

  void addText(String text) {
    current
        .scope
        .resolver()
        .report()
        .spend(SvgLimit.DRAWN_ELEMENTS, text.length(), current.element.line());
    WhiteSpace rules = WhiteSpace.of(current.scope);
    for (int c : text.codePoints().toArray()) {
      if (c == '\n' && rules.keepsBreaks()) {
        addBreak();
      } else if (!WhiteSpace.isSpace(c)) {
        // Unicode's other line ends would start a line here, and do not in a browser.
        boolean endsLine = c == 0x0B || c == 0x85 || c == 0x2028 || c == 0x2029;
        TextTransform.apply(endsLine ? ' ' : c, lastLetter, current.scope).forEach(this::addLetter);
      } else if (rules.keepsSpaces()) {
        addSpaces(c == '\t' ? tabWidth() : 1);
      } else if (lastSpace < 0 && lastLetter != '\n') {
        addLetter(' ');
        lastSpace = chars.length() - 1;
      }
    }
    endSpan(current);
  }

  void addBreak() {
    dropLastSpace();
    addLetter('\n');
    column = 0;
    endSpan(current);
  }

  /** Adds a place where a line may end, as {@code wbr} does. */
  void addOpportunity() {
    chars.append('\u200B');
    endSpan(current);
  }

  void addAtom(Box box) {
    var atom = new InlineBox(box.element, box.scope, current, box);
    atom.start = chars.length();
    atoms.put(atom.start, atom);
    if (box.isOutOfFlow()) {
      addControls(String.valueOf(SPACER), closing);
    } else {
      addLetter(StyledText.OBJECT);
      endSpan(current);
    }
  }

  /** Ends the text. Each inline element must be closed. */
  void finish() {
    dropLastSpace();
  }

  String string() {
    return chars.toString();
  }

  NavigableMap<Integer, InlineBox> atoms() {
    return atoms;
  }

  /** Returns the box that a span of the {@link #styled} text belongs to. */
  InlineBox owner(int span) {
    return owners.get(span);
  }

  /** Returns this for line breaking, given the width of each atom that is in the flow. */
  StyledText styled(ToDoubleFunction<Box> width) {
    var room = new TreeMap<>(edges);
    dropped.stream().forEach(index -> room.put(index, 0.0));
    atoms.forEach(
        (index, inline) -> {
          Box atom = Objects.requireNonNull(inline.atom);
          room.put(index, atom.isOutOfFlow() ? 0 : Math.max(0, width.applyAsDouble(atom)));
        });
    return new StyledText(string(), spans, room);
  }

  /** Returns where lines may end, as each span's style allows. */
  Breaks breaks() {
    var breaks = new Breaks(wordBreaks(), new BitSet(), new BitSet());
    int start = 0;
    for (int span = 0; span < spans.size(); start = spans.get(span++).end()) {
      StyleScope scope = owners.get(span).scope;
      WhiteSpace rules = WhiteSpace.of(scope);
      boolean anywhere = scope.style().is(BoxProperty.WORD_BREAK, "break-all");
      boolean inEmergency =
          !scope.style().is(BoxProperty.OVERFLOW_WRAP, "normal")
              || scope.style().is(BoxProperty.WORD_BREAK, "break-word");
      boolean betweenLetters = !scope.style().is(BoxProperty.WORD_BREAK, "keep-all");
      for (int at = start; at < spans.get(span).end(); at++) {
        boolean space = chars.charAt(at) == ' ';
        boolean parts = rules.wraps() && !opening.get(at) && !closing.get(at + 1);
        boolean word =
            breaks.words().get(at + 1) && (betweenLetters || !Character.isLetter(chars.charAt(at)));
        breaks.hanging().set(at, space && rules.hangs());
        breaks.words().set(at + 1, parts && (word || anywhere || (space && !rules.hangs())));
        breaks.emergency().set(at + 1, parts && inEmergency);
      }
    }
    return breaks;
  }

  /** Finds the words as if there were no edges, and puts each break between those. */
  private BitSet wordBreaks() {
    var letters = new StringBuilder();
    int[] breakBefore = new int[chars.length() + 1];
    for (int at = 0; at < chars.length(); at++) {
      if (!opening.get(at) && !closing.get(at)) {
        letters.append(chars.charAt(at));
      }
      if (!opening.get(at)) {
        breakBefore[letters.length()] = at + 1;
      }
    }
    var words = new BitSet();
    Breaks.words(letters.toString(), root.font).stream().forEach(at -> words.set(breakBefore[at]));
    return words;
  }

  private void addLetter(int c) {
    chars.appendCodePoint(c);
    lastLetter = c;
    lastSpace = -1;
    column++;
  }

  private void addSpaces(int count) {
    current
        .scope
        .resolver()
        .report()
        .spend(SvgLimit.DRAWN_ELEMENTS, count - 1L, current.element.line());
    for (int i = 0; i < count; i++) {
      addLetter(' ');
    }
  }

  /** Tab stops are counted in letters, which is exact in a font whose letters are equally wide. */
  private int tabWidth() {
    int size = (int) Math.max(1, Math.min(current.scope.get(BoxProperty.TAB_SIZE), WIDEST_TAB));
    return size - column % size;
  }

  /** Other indices may follow the space already, so it stays as a placeholder of no width. */
  private void dropLastSpace() {
    if (lastSpace >= 0) {
      chars.setCharAt(lastSpace, SPACER);
      dropped.set(lastSpace);
      closing.set(lastSpace);
      lastSpace = -1;
    }
  }

  private void addEdge(int side, BitSet kind) {
    double width = current.model.surround().side(side);
    if (width != 0) {
      edges.put(chars.length(), width);
      addControls(String.valueOf(SPACER), kind);
    }
  }

  private void addControls(String controls, BitSet kind) {
    kind.set(chars.length(), chars.length() + controls.length());
    chars.append(controls);
    endSpan(current);
  }

  private void endSpan(InlineBox owner) {
    int last = spans.size() - 1;
    if (last >= 0 && owners.get(last) == owner) {
      spans.set(last, new FontSpan(chars.length(), owner.font));
    } else if (chars.length() > (last < 0 ? 0 : spans.get(last).end())) {
      spans.add(new FontSpan(chars.length(), owner.font));
      owners.add(owner);
    }
  }
}
