package dev.frisket.tess.resolve;

import dev.frisket.geom.outline.Polygon;
import java.util.Arrays;

/**
 * The pieces of chains that part inside from outside, linked into clockwise contours. Pieces that
 * start or stop at one height are joined by level edges, nearest first.
 */
final class Boundary {
  private static final class Piece {
    boolean upwards;
    double topX;
    double topY;
    int topEdge;
    double bottomX;
    double bottomY;
    int bottomEdge;

    /** The piece that follows round the contour, or -1 once this one has been written. */
    int next;
  }

  private Piece[] pieces = new Piece[0];
  private int count;

  /** At the current height: x as float bits, then the piece, then 1 if the contour leaves it. */
  private long[] looseEnds = new long[16];

  private int looseCount;

  void clear() {
    count = 0;
    looseCount = 0;
  }

  /** Starts a piece where a strand enters the current band. */
  void open(Strand strand, double y) {
    if (count == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * count + 8);
      for (int i = count; i < pieces.length; i++) {
        pieces[i] = new Piece();
      }
    }
    strand.piece = count;
    Piece piece = pieces[count++];
    piece.upwards = strand.side > 0;
    piece.topX = strand.topX;
    piece.topY = y;
    piece.topEdge = strand.topEdge;
    addLooseEnd(strand.topX, strand.piece, piece.upwards);
  }

  /** Stops a strand's piece where it left the band before. */
  void close(Strand strand, double y) {
    Piece piece = pieces[strand.piece];
    piece.bottomX = strand.lastX;
    piece.bottomY = y;
    piece.bottomEdge = strand.lastEdge;
    addLooseEnd(strand.lastX, strand.piece, !piece.upwards);
  }

  /** Pairs the ends at the current height like brackets. There are as many of each kind. */
  void link() {
    if (looseCount > 2) {
      Arrays.sort(looseEnds, 0, looseCount);
    }
    int unpaired = 0;
    for (int i = 0; i < looseCount; i++) {
      int end = (int) looseEnds[i];
      int other = unpaired == 0 ? end : (int) looseEnds[unpaired - 1];
      if (((end ^ other) & 1) == 0) {
        looseEnds[unpaired++] = end;
      } else {
        boolean leaves = (end & 1) == 1;
        pieces[(leaves ? end : other) >> 1].next = (leaves ? other : end) >> 1;
        unpaired--;
      }
    }
    looseCount = 0;
  }

  void write(Chains chains, Polygon out) {
    for (int start = 0; start < count; start++) {
      for (Piece piece = pieces[start]; piece.next >= 0; ) {
        write(piece, chains, out);
        int next = piece.next;
        piece.next = -1;
        piece = pieces[next];
      }
      out.closeContour();
    }
  }

  private static void write(Piece piece, Chains chains, Polygon out) {
    if (piece.upwards) {
      add(piece.bottomX, piece.bottomY, chains, out);
      for (int i = piece.bottomEdge; i > piece.topEdge; i--) {
        add(chains.x[i], chains.y[i], chains, out);
      }
      add(piece.topX, piece.topY, chains, out);
    } else {
      add(piece.topX, piece.topY, chains, out);
      for (int i = piece.topEdge + 1; i <= piece.bottomEdge; i++) {
        add(chains.x[i], chains.y[i], chains, out);
      }
      add(piece.bottomX, piece.bottomY, chains, out);
    }
  }

  private static void add(double x, double y, Chains chains, Polygon out) {
    out.addDistinct(x + chains.originX, y + chains.originY);
  }

  private void addLooseEnd(double x, int piece, boolean leaves) {
    if (looseCount == looseEnds.length) {
      looseEnds = Arrays.copyOf(looseEnds, 2 * looseCount);
    }
    // Floats that are not negative sort as their bits do.
    long place = Float.floatToRawIntBits((float) Math.abs(x));
    looseEnds[looseCount++] = place << 32 | 2L * piece + (leaves ? 1 : 0);
  }
}
