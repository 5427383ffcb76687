package dev.frisket.svg.html.flow;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.flow.InlineBox.Reach;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.text.layout.Cluster;
import dev.frisket.text.layout.Line;
import dev.frisket.text.layout.PlacedCluster;
import dev.frisket.text.layout.StyledText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One line, with each box on it aligned up and down. */
final class LineBox implements Layout.Item {
  /** The chars of the line that belong to one box. */
  record Run(InlineBox box, int start, int end) {}

  /** A box's baseline, as a distance below that of the root or of a box aligned with the line. */
  private record Level(InlineBox anchor, double drop) {}

  final Line line;
  final double x;
  final double y;
  final List<Run> runs = new ArrayList<>();

  /** The boxes on the line, each after its parent. */
  private final Map<InlineBox, Level> levels = new LinkedHashMap<>();

  /** The room that each anchor takes, with all that is aligned with it. */
  private final Map<InlineBox, Reach> reaches = new LinkedHashMap<>();

  private final Map<Box, Fragment> atoms;
  private final InlineBox root;
  private final Reach whole;

  LineBox(
      InlineText text, StyledText styled, Line line, Map<Box, Fragment> atoms, double x, double y) {
    this.line = line;
    this.atoms = atoms;
    this.x = x;
    this.y = y;
    root = text.root;
    level(root);
    // The box that holds a line's break counts towards its height too.
    int end = line.wrapped() ? line.end() : line.end() + 1;
    for (int span = styled.spanAt(line.start());
        span < styled.spans().size() && styled.spanStart(span) < end;
        span++) {
      add(new Run(text.owner(span), styled.spanStart(span), styled.spans().get(span).end()));
    }
    text.atoms().subMap(line.start(), line.end()).values().forEach(this::level);
    root.scope
        .resolver()
        .report()
        .spend(SvgLimit.DRAWN_ELEMENTS, levels.size(), root.element.line());
    whole = combined();
  }

  double height() {
    return whole.height();
  }

  double baseline() {
    return y + whole.above();
  }

  Set<InlineBox> boxes() {
    return levels.keySet();
  }

  /** Returns how far below the line's top a box's baseline lies. */
  double baseline(InlineBox box) {
    Level level = level(box);
    Reach reach = Objects.requireNonNull(reaches.get(level.anchor));
    if (level.anchor == root) {
      return whole.above() + level.drop;
    }
    return (isAtTop(level.anchor) ? reach.above() : height() - reach.below()) + level.drop;
  }

  /** Returns an atom at its place in the content box. */
  Layout.Item place(InlineBox inline, Box atom) {
    double left = x + line.clusters(inline.start, line.end()).get(0).x();
    Fragment fragment = atoms.get(atom);
    if (fragment == null) {
      return new Layout.OutOfFlow(atom, left, y);
    }
    Edges margin = fragment.model().margin();
    double top = y + baseline(inline) - reach(inline).above();
    return new Layout.Child(fragment, left + margin.left(), top + margin.top());
  }

  /** Where the line height is normal, a font that stands in for the box's own takes room too. */
  private void add(Run run) {
    runs.add(run);
    Level level = level(run.box);
    if (Sizes.isAuto(run.box.lineHeight())) {
      line.clusters(run.start, run.end).stream()
          .map(PlacedCluster::cluster)
          .filter(Objects::nonNull)
          .map(Cluster::typeface)
          .distinct()
          .forEach(
              face ->
                  extend(level, InlineBox.normalLine(face.metrics().scaled(run.box.font.size()))));
    }
  }

  private Level level(InlineBox box) {
    Level level = levels.get(box);
    if (level == null) {
      Reach own = reach(box);
      InlineBox parent = box.parent;
      Level outer = parent == null ? null : level(parent);
      level =
          parent == null || outer == null || box.isAlignedWithLine()
              ? new Level(box, 0)
              : new Level(outer.anchor, outer.drop + box.drop(parent, own));
      levels.put(box, level);
      if (box.atom == null || !box.atom.isOutOfFlow()) {
        extend(level, own);
      }
    }
    return level;
  }

  private void extend(Level level, Reach reach) {
    reaches.merge(level.anchor, reach.lowered(level.drop), Reach::union);
  }

  /** An atom with no line to stand on, or one that hides its overflow, stands on its margin. */
  private Reach reach(InlineBox box) {
    Fragment atom = box.atom == null ? null : atoms.get(box.atom);
    if (atom == null) {
      return box.strut();
    }
    Contents inside = atom.box().contents;
    double baseline =
        inside instanceof FlexFlow || inside instanceof Table
            ? atom.firstBaseline()
            : Box.clipsOverflow(box.scope) ? Sizes.AUTO : atom.lastBaseline();
    double above = Sizes.or(atom.model().margin().top() + baseline, atom.outerHeight());
    return new Reach(above, atom.outerHeight() - above);
  }

  private Reach combined() {
    Reach all = Objects.requireNonNull(reaches.get(root));
    for (Map.Entry<InlineBox, Reach> anchor : reaches.entrySet()) {
      double extra = Math.max(0, anchor.getValue().height() - all.height());
      all =
          isAtTop(anchor.getKey())
              ? new Reach(all.above(), all.below() + extra)
              : new Reach(all.above() + extra, all.below());
    }
    return all;
  }

  private static boolean isAtTop(InlineBox anchor) {
    return anchor.scope.style().is(BoxProperty.VERTICAL_ALIGN, "top");
  }
}
