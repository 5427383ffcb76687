package dev.frisket.svg.text;

import dev.frisket.svg.css.property.Property;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;

/**
 * Gives each cell its frame, as the current text position moves through the chunks. It works in
 * line space, where text runs along x: for vertical text, that is user space turned a quarter.
 */
final class Typesetter {
  private final boolean vertical;
  private final Matrix3x2d toUser;
  private final List<Cell> placed = new ArrayList<>();
  private final Vector2d pen = new Vector2d();

  /** How far from its path the text has moved so far. */
  private double offPath;

  private Typesetter(boolean vertical) {
    this.vertical = vertical;
    toUser = vertical ? new Matrix3x2d(0, 1, -1, 0, 0, 0) : new Matrix3x2d();
  }

  /** Returns the cells that have a place, which those beyond the ends of a path do not. */
  static List<Cell> place(List<Chunk> chunks, boolean vertical) {
    var typesetter = new Typesetter(vertical);
    TextPath previous = null;
    for (Chunk chunk : chunks) {
      TextPath path = chunk.first().inline.path;
      if (path == null) {
        typesetter.placeStraight(chunk, previous != null);
      } else {
        typesetter.offPath = path == previous ? typesetter.offPath : 0;
        typesetter.placeOnPath(chunk, path);
      }
      previous = path;
    }
    return typesetter.placed;
  }

  /**
   * Text after a path starts at its end. As in Chromium it is not anchored, whichever way it reads.
   */
  private void placeStraight(Chunk chunk, boolean afterPath) {
    Vector2d given = inLineSpace(chunk.first().x, chunk.first().y);
    pen.set(Double.isNaN(given.x) ? pen.x : given.x, Double.isNaN(given.y) ? pen.y : given.y);
    Vector2d[] shifts = shifts(chunk);
    double x = pen.x + (afterPath && Double.isNaN(given.x) ? 0 : anchorShift(chunk, shifts));
    Cell previous = null;
    for (Cell cell : chunk.cells()) {
      Vector2d shift = shifts[cell.index - chunk.start()];
      cell.frame.set(toUser).translate(x + shift.x, pen.y + shift.y);
      cell.continues =
          previous != null
              && cell.letter.rotate == 0
              && previous.letter.rotate == 0
              && shift.equals(shifts[previous.index - chunk.start()]);
      finish(cell);
      x += cell.advance();
      previous = cell;
    }
    pen.add(shifts[shifts.length - 1])
        .add(chunk.first().inline.isRightToLeft() ? -advance(chunk) : advance(chunk), 0);
  }

  private void placeOnPath(Chunk chunk, TextPath path) {
    double given = inLineSpace(chunk.first().x, chunk.first().y).x;
    Vector2d[] shifts = shifts(chunk);
    double x = (Double.isNaN(given) ? 0 : given) + anchorShift(chunk, shifts);
    for (Cell cell : chunk.cells()) {
      Vector2d shift = shifts[cell.index - chunk.start()];
      Matrix3x2d frame = path.frame(x + shift.x, cell.width).orElse(null);
      if (frame != null) {

        cell.frame.set(frame).translate(0, offPath + shift.y);
        finish(cell);
      }
      x += cell.advance();
    }
    offPath += shifts[shifts.length - 1].y;
    Vector2d end = path.end();
    pen.set(inLineSpace(end.x, end.y));
  }

  /** Takes a frame from the current text position to the cell's baseline, and turns it. */
  private void finish(Cell cell) {
    Inline inline = cell.inline();
    double toMiddle = vertical && inline.hasAutoBaseline() ? cell.middle() : 0;
    double drop = inline.drop() + toMiddle - (cell.upright ? cell.middle() : 0);
    cell.frame.translate(0, drop).rotate(Math.toRadians(cell.letter.rotate));
    placed.add(cell);
  }

  /** Returns the sum of dx and dy up to each letter, in the order in which they are written. */
  private Vector2d[] shifts(Chunk chunk) {
    Vector2d[] shifts = new Vector2d[chunk.letters().size()];
    for (int i = 0; i < shifts.length; i++) {
      Letter letter = chunk.letters().get(i);
      shifts[i] = inLineSpace(letter.dx, letter.dy);
      if (i > 0) {
        shifts[i].add(shifts[i - 1]);
      }
    }
    return shifts;
  }

  /** The anchor applies to all that the cells span, which a negative dx may extend backwards. */
  private static double anchorShift(Chunk chunk, Vector2d[] shifts) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double x = -shifts[0].x;
    for (Cell cell : chunk.cells()) {
      double start = x + shifts[cell.index - chunk.start()].x;
      least = Math.min(least, Math.min(start, start + cell.advance()));
      most = Math.max(most, Math.max(start, start + cell.advance()));
      x += cell.advance();
    }
    Inline inline = chunk.first().inline;
    double share =
        switch (inline.scope.get(Property.TEXT_ANCHOR)) {
          case "middle" -> 0.5;
          case "end" -> 1;
          default -> 0;
        };
    return least > most
        ? 0
        : -least - (inline.isRightToLeft() ? 1 - share : share) * (most - least);
  }

  private static double advance(Chunk chunk) {
    return chunk.cells().stream().mapToDouble(Cell::advance).sum();
  }

  private Vector2d inLineSpace(double x, double y) {
    return vertical ? new Vector2d(y, -x) : new Vector2d(x, y);
  }
}
