package dev.frisket.svg.text;

import dev.frisket.svg.resolve.StyleScope.Axis;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes the cells of each element that has a {@code textLength} take up just that length. */
final class TextLengths {
  private final List<Cell> cells;
  private final boolean vertical;

  /** For each letter, the place of the cell that starts with it, or -1. */
  private final int[] places;

  /** For each letter, the number of the last element that fitted it, or 0. That fit is kept. */
  private final int[] fittedBy;

  private int fits;

  private TextLengths(List<Chunk> chunks, int letters, boolean vertical) {
    this.cells = chunks.stream().flatMap(chunk -> chunk.cells().stream()).toList();
    this.vertical = vertical;
    fittedBy = new int[letters];
    places = new int[letters];
    Arrays.fill(places, -1);
    for (int place = 0; place < cells.size(); place++) {
      places[cells.get(place).index] = place;
    }
  }

  static void apply(Letters letters, List<Chunk> chunks, boolean vertical) {
    var lengths = new TextLengths(chunks, letters.all().size(), vertical);
    letters.extents().forEach(lengths::fit);
  }

  private void fit(Letters.Extent extent) {
    Element element = extent.inline().element;
    double wanted =
        extent.inline().scope.size(element, "textLength", vertical ? Axis.Y : Axis.X, Double.NaN);
    if (Double.isNaN(wanted)) {
      return;
    }
    List<Cell> inside =
        Arrays.stream(places, extent.start(), extent.end())
            .filter(place -> place >= 0)
            .sorted()
            .mapToObj(cells::get)
            .toList();
    if (inside.isEmpty()) {
      return;
    }
    double excess = wanted - length(inside);
    if (element.attribute("lengthAdjust", "").equals("spacingAndGlyphs")) {
      stretch(inside.stream().filter(cell -> fittedBy[cell.index] == 0).toList(), excess);
    } else {
      space(inside, excess);
    }
    fits++;
    inside.forEach(cell -> fittedBy[cell.index] = fits);
  }

  private double length(List<Cell> run) {
    double shifts =
        run.stream().skip(1).mapToDouble(cell -> vertical ? cell.letter.dy : cell.letter.dx).sum();
    return advance(run) + shifts;
  }

  /** As in Chromium, the last letter's own spacing counts, but not what an inner fit has added. */
  private static double advance(List<Cell> run) {
    if (run.isEmpty()) {
      return 0;
    }
    Cell last = run.get(run.size() - 1);
    return run.stream().mapToDouble(Cell::advance).sum()
        - last.gap
        + last.stretch * last.cluster.spacing();
  }

  private static void stretch(List<Cell> free, double excess) {
    double natural = advance(free);
    double factor = natural > 0 ? Math.max(0, 1 + excess / natural) : 1;
    for (Cell cell : free) {
      cell.stretch = factor;
      cell.width *= factor;
      cell.gap *= factor;
    }
  }

  private void space(List<Cell> run, double excess) {
    var beforeGaps = new ArrayList<Cell>();
    for (int i = 0; i + 1 < run.size(); i++) {
      int fit = fittedBy[run.get(i).index];
      if (fit == 0 || fit != fittedBy[run.get(i + 1).index]) {
        beforeGaps.add(run.get(i));
      }
    }
    beforeGaps.forEach(cell -> cell.gap += excess / beforeGaps.size());
  }
}
