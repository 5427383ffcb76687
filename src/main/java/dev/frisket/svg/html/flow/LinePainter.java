package dev.frisket.svg.html.flow;

import dev.frisket.geom.Rect;
import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.property.BoxProperty;
import dev.frisket.svg.html.decoration.BoxPainter;
import dev.frisket.svg.html.style.Border;
import dev.frisket.svg.html.style.Edges;
import dev.frisket.svg.html.style.RoundedRect;
import dev.frisket.svg.html.style.Sizes;
import dev.frisket.svg.text.TextShadows;
import dev.frisket.svg.text.Texts;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.text.layout.Interval;
import dev.frisket.text.layout.Line;
import dev.frisket.text.layout.PlacedCluster;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.ArrayList;
import java.util.List;

/** Draws a line but for its atoms: the boxes of its inline elements, and then its text. */
final class LinePainter {
  private static final int OPAQUE = 0xFF000000;

  private final LineBox box;
  private final Line line;
  private final double x;
  private final double top;
  private final List<Node> nodes = new ArrayList<>();

  /** Prepares a line of the content box at a point. Browsers start each line on a whole pixel. */
  LinePainter(LineBox box, double x, double y) {
    this.box = box;
    line = box.line;
    this.x = x + box.x;
    top = Sizes.whole(y + box.y);
  }

  Node paint() {
    for (InlineBox inline : box.boxes()) {
      if (inline.atom == null && BoxPainter.paints(inline.scope)) {
        addBox(inline);
      }
    }
    for (LineBox.Run run : box.runs) {
      if (run.box().scope.isVisible()) {
        addText(run);
      }
    }
    return nodes.size() == 1 ? nodes.get(0) : Group.of(nodes);
  }

  /** Returns the visible letters between two indices of the text, in an opaque colour. */
  Node letters(int start, int end) {
    var letters = new ArrayList<Node>();
    InlineBox root = box.boxes().iterator().next();
    root.scope
        .resolver()
        .report()
        .spend(SvgLimit.DRAWN_ELEMENTS, box.runs.size(), root.element.line());
    for (LineBox.Run run : box.runs) {
      InlineBox inline = run.box();
      if (run.start() < end && run.end() > start && inline.scope.isVisible()) {
        List<PlacedGlyph> glyphs =
            line.glyphs(run.start(), run.end(), left(inline), baseline(inline));
        letters.add(Texts.of(inline.scope).glyphs(inline.element, inline.scope, glyphs, OPAQUE));
      }
    }
    return Group.of(letters);
  }

  /** An element has its left and right edges only where it starts and ends. */
  private void addBox(InlineBox inline) {
    boolean starts = inline.startsHere && inline.start >= line.start();
    boolean ends = inline.endsHere && inline.end <= line.end();
    boolean reversed = Box.isRightToLeft(inline.scope);
    InlineBox.Reach letters = InlineBox.letters(inline.metrics);
    Edges insets = inline.model.insets();
    List<Interval> parts = line.intervals(inline.start, inline.end);
    inline
        .scope
        .resolver()
        .report()
        .spend(
            SvgLimit.DRAWN_SEGMENTS,
            line.clusters(inline.start, inline.end).size(),
            inline.element.line());
    for (int i = 0; i < parts.size(); i++) {
      boolean left = i == 0 && (reversed ? ends : starts);
      boolean right = i == parts.size() - 1 && (reversed ? starts : ends);
      Edges margin = inline.model.margin();
      var outside =
          new Edges(
              -insets.top(),
              right ? margin.right() : 0,
              -insets.bottom(),
              left ? margin.left() : 0);
      Rect rect =
          outside.inside(
              new Rect(
                  left(inline) + parts.get(i).left(),
                  baseline(inline) - letters.above(),
                  parts.get(i).width(),
                  Math.max(0, letters.height())));
      List<Border> borders = Border.of(inline.scope);
      borders.set(1, (right ? borders : Border.NONE).get(1));
      borders.set(3, (left ? borders : Border.NONE).get(3));
      RoundedRect outline = RoundedRect.of(inline.scope, Sizes.snapped(rect)).cut(!left, !right);
      add(
          inline,
          BoxPainter.paint(
              inline.element,
              inline.scope,
              outline,
              borders,
              inline.model.padding(),
              () -> letters(inline.start, inline.end)));
    }
  }

  private void addText(LineBox.Run run) {
    InlineBox inline = run.box();
    double baseline = baseline(inline);
    List<PlacedGlyph> glyphs = line.glyphs(run.start(), run.end(), left(inline), baseline);
    var layers = new ArrayList<Node>();
    int color = inline.scope.style().color(inline.scope.get(BoxProperty.TEXT_FILL_COLOR));
    layers.add(Texts.of(inline.scope).glyphs(inline.element, inline.scope, glyphs, color));
    if (!inline.decorators.isEmpty()) {
      List<PlacedCluster> letters =
          line.clusters(run.start(), run.end()).stream()
              .filter(each -> each.cluster() != null)
              .toList();
      new TextDecorations(inline, glyphs, left(inline), baseline)
          .addTo(layers, Interval.covering(letters));
    }
    Node text = layers.size() == 1 ? layers.get(0) : Group.of(layers);
    add(inline, text.box() == null ? text : TextShadows.behind(inline.scope, text));
  }

  private void add(InlineBox inline, Node node) {
    if (!Group.EMPTY.equals(node)) {
      nodes.add(FragmentPainter.faded(node, inline.opacity));
    }
  }

  private double left(InlineBox inline) {
    return x + inline.shift.left();
  }

  private double baseline(InlineBox inline) {
    return top + box.baseline(inline) + inline.shift.top();
  }
}
