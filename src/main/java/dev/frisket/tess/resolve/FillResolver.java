package dev.frisket.tess.resolve;

import dev.frisket.geom.FillRule;
import dev.frisket.geom.outline.Polygon;

/**
 * Reduces a polygon to one that winds exactly once round what a fill rule calls inside. Summing
 * signed areas then gives exact coverage, which it does not where an outline overlaps itself, and
 * the stencil cannot overflow.
 *
 * <p>A line sweeps down in bands in which no edges start, end or cross. Coordinates are in pixels,
 * spanning at most 32,768. Crossings are placed to 1/64 pixel, or up to 1/4 in a very dense
 * scribble, and two finely bent curves that cross twice within half a pixel's height may be taken
 * as not crossing.
 */
public final class FillResolver {

  private final Chains chains = new Chains();
  private final Front front = new Front();
  private final Boundary boundary = new Boundary();
  private int admitted;
  private int insideMask;

  /** The first height below the band's top where a chain starts or ends, and where one bends. */
  private double nextEvent;

  private double nextBend;

  /** Whether the last band had a crossing in it, as the next one then probably has too. */
  private boolean crowded;

  /** One bit for each way that a strand's side has compared with its winding. */
  private int agreements;

  /** Creates scratch space for any number of polygons. */
  public FillResolver() {}

  /** Returns the polygon itself if it needs no change, or else {@code scratch} with the result. */
  public Polygon resolve(Polygon polygon, FillRule rule, Polygon scratch) {
    chains.load(polygon);
    boundary.clear();
    front.size = 0;
    admitted = 0;
    agreements = 0;
    crowded = false;
    insideMask = rule == FillRule.EVEN_ODD ? 1 : -1;
    for (double y = 0; front.size > 0 || admitted < chains.count; ) {
      advanceTo(y);
      admitAt(y);
      double bottom = front.size == 0 ? nextEvent : orderBand(y);
      findSides(y);
      boundary.link();
      y = bottom;
    }
    if (agreements == agreement(1) || agreements == agreement(-1)) {
      return polygon;
    }
    boundary.write(chains, scratch.clear());
    return scratch;
  }

  /** Moves the strands to a new band's top, and drops those that end there. */
  private void advanceTo(double y) {
    nextEvent = Double.POSITIVE_INFINITY;
    nextBend = Double.POSITIVE_INFINITY;
    int kept = 0;
    for (int i = 0; i < front.size; i++) {
      Strand strand = front.strands[i];
      strand.lastX = strand.bottomX;
      strand.lastEdge = strand.bottomEdge;
      if (strand.bottom > y) {
        enter(strand, strand.lastEdge, strand.lastX, y);
        front.move(i, kept++);
      } else if (strand.side != 0) {
        boundary.close(strand, y);
      }
    }
    front.size = kept;
  }

  private void admitAt(double y) {
    int oldSize = front.size;
    for (; admitted < chains.count; admitted++) {
      int chain = chains.byTop(admitted);
      if (chains.top(chain) > y) {
        nextEvent = Math.min(nextEvent, chains.top(chain));
        break;
      }
      Strand strand = front.add();
      strand.winding = chains.winding[chain];
      strand.bottom = chains.bottom(chain);
      strand.side = 0;
      enter(strand, chains.first[chain], chains.x[chains.first[chain]], y);
    }
    if (oldSize > 0 && front.size > oldSize) {
      front.mergeFrom(oldSize);
    }
  }

  private void enter(Strand strand, int fromEdge, double fromX, double y) {
    int edge = fromEdge;
    while (chains.y[edge + 1] <= y) {
      edge++;
    }
    strand.topEdge = edge;
    strand.topX = edge == fromEdge ? fromX : chains.x[edge];
    if (strand.bottom < nextEvent) {
      nextEvent = strand.bottom;
    }
    if (chains.y[edge + 1] < nextBend) {
      nextBend = chains.y[edge + 1];
    }
  }

  /** Finds how far down the strands keep one order, puts them in it, and returns that height. */
  private double orderBand(double top) {
    double least = Math.min(nextEvent, top + chains.thinnestBand);
    double bottom = crowded ? least : Math.min(nextEvent, Math.max(nextBend, top + chains.stride));
    while (true) {
      reach(bottom);
      front.sort(false);
      double share = front.firstCrossing();
      crowded = share < 1 && bottom == least;
      if (share == 1 || crowded) {
        break;
      }
      // Among bends the share is only an estimate, so make sure that each try gains something.
      double height = bottom - top;
      bottom = Math.max(least, top + height * (bottom > nextBend ? Math.min(share, 0.5) : share));
      if (top + height == bottom) {
        break;
      }
    }
    if (crowded) {
      front.sort(true);
    }
    return bottom;
  }

  private void reach(double y) {
    for (int i = 0; i < front.size; i++) {
      Strand strand = front.strands[i];
      int edge = strand.topEdge;
      while (chains.y[edge + 1] < y) {
        edge++;
      }
      strand.bottomEdge = edge;
      strand.bottomX = chains.crossing(edge, y);
    }
  }

  private void findSides(double y) {
    int winding = 0;
    int wasInside = 0;
    for (int i = 0; i < front.size; i++) {
      Strand strand = front.strands[i];
      winding += strand.winding;
      int inside = (winding & insideMask) == 0 ? 0 : 1;
      int side = inside - wasInside;
      wasInside = inside;
      agreements |= agreement(side * strand.winding);
      if (side != strand.side) {
        if (strand.side != 0) {
          boundary.close(strand, y);
        }
        strand.side = side;
        if (side != 0) {
          boundary.open(strand, y);
        }
      }
    }
  }

  private static int agreement(int sign) {
    return 1 << (sign + 1);
  }
}
