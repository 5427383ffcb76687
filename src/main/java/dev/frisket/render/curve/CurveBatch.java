package dev.frisket.render.curve;

import dev.frisket.geom.outline.Matrices;
import dev.frisket.render.route.Route;
import dev.frisket.stencil.Template;
import java.util.ArrayList;
import java.util.List;

/** The part of a batch that is drawn from patches. */
@SuppressWarnings("EnumOrdinal")
public final class CurveBatch {
  /** Draws whose patches are listed together, since they take the same state. */
  public enum Part {
    CONVEX(Template.Shape.POLYGON, true),
    NON_ZERO(Template.Shape.POLYGON, false),
    EVEN_ODD(Template.Shape.POLYGON, false),
    COVERS(Template.Shape.STRIP, false),
    DIRECT_STROKES(Template.Shape.STRIP, true),
    STENCILLED_STROKES(Template.Shape.STRIP, false);

    public final Template.Shape shape;

    /** Whether its draws may overlap, and so must keep their order. */
    final boolean ordered;

    Part(Template.Shape shape, boolean ordered) {
      this.shape = shape;
      this.ordered = ordered;
    }
  }

  static final Part[] PARTS = Part.values();

  /** Whether any of its draws needs cutting to its clip. */
  public boolean clipped;

  /** Whether any of them is in perspective. */
  public boolean perspective;

  private final List<List<CurveDraw>> draws = new ArrayList<>();

  /** By part, the index of its first range; and last, the index after all of them. */
  final int[] firstRanges = new int[PARTS.length + 1];

  /** Creates an empty batch. */
  public CurveBatch() {
    for (int i = 0; i < PARTS.length; i++) {
      draws.add(new ArrayList<>());
    }
  }

  /** Adds a draw to the parts that the steps of its route draw. */
  public void add(CurveDraw draw, Route route, boolean needsClip) {
    switch (route.firstStep()) {
      case CONVEX_FILLS -> draws(Part.CONVEX).add(draw);
      case FILL_STENCIL -> {
        draws(draw.path.evenOdd ? Part.EVEN_ODD : Part.NON_ZERO).add(draw);
        draws(Part.COVERS).add(draw);
      }
      case STROKES -> draws(Part.DIRECT_STROKES).add(draw);
      case STROKE_STENCIL -> draws(Part.STENCILLED_STROKES).add(draw);
      default -> throw new IllegalArgumentException("the route " + route + " draws no patches");
    }
    clipped |= needsClip;
    perspective |= !Matrices.isAffine(draw.matrix);
  }

  /** Returns the index in its table of a part's first range. */
  public int firstRange(Part part) {
    return firstRanges[part.ordinal()];
  }

  /** Returns the index after its last. */
  public int endRange(Part part) {
    return firstRanges[part.ordinal() + 1];
  }

  List<CurveDraw> draws(Part part) {
    return draws.get(part.ordinal());
  }

  /** Lets go of the draws, and keeps the ranges. */
  void dropDraws() {
    for (int i = 0; i < PARTS.length; i++) {
      draws.get(i).clear();
    }
  }

  /** Empties the batch. */
  public void clear() {
    dropDraws();
    clipped = false;
    perspective = false;
  }
}
