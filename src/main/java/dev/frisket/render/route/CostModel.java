package dev.frisket.render.route;

/**
 * Every threshold that trades one cost for another, in a profile for each kind of driver. None of
 * them decides what is drawn, only how.
 */
public enum CostModel {
  /** For drivers that rasterise on the CPU, where pixels cost most. Measured on llvmpipe. */
  SOFTWARE,
  /**
   * For GPUs: fewer draw calls and less work for the CPU, at the price of more pixels shaded. Its
   * values are reasoned, and have <b>not been measured</b> on any GPU.
   */
  HARDWARE;

  /** The system property that forces a profile: {@code software} or {@code hardware}. */
  public static final String PROPERTY = "frisket.costModel";

  /**
   * Returns the profile that the system property names, or else the one for a kind of driver.
   *
   * @throws IllegalArgumentException if the property names no profile
   */
  public static CostModel forDriver(boolean software) {
    String forced = System.getProperty(PROPERTY, "");
    return switch (forced) {
      case "" -> software ? SOFTWARE : HARDWARE;
      case "software" -> SOFTWARE;
      case "hardware" -> HARDWARE;
      default ->
          throw new IllegalArgumentException(
              "the system property " + PROPERTY + " must be software or hardware, not " + forced);
    };
  }

  /**
   * Returns the most inside tiles that are cheaper to draw as tiles than through the stencil, which
   * takes two more draw calls. A thin shape has many edge tiles for its inside, and its stencil
   * triangles lie mostly outside it.
   */
  public int maxInsideAsTiles(int edgeTiles) {
    return Math.max(pick(16, 400), Math.max(edgeTiles / 2, edgeTiles - 32));
  }

  /** Returns how many pixels a rounded rectangle's shader may run on for each pixel of outline. */
  public int maxRoundRectPixelsPerEdgePixel() {
    return pick(20, 128);
  }

  /**
   * Returns the least area in pixels of a plain rectangle that is drawn by that shader. A smaller
   * one is often a letter, and would split the batch of its neighbours.
   */
  public int minShadedRectangleArea() {
    return 128;
  }

  /** Returns the largest glyph, in pixels to the em, that is cheaper as a sprite than as tiles. */
  public int maxSpriteSize() {
    return 32;
  }

  /**
   * Returns the base-2 logarithm of the side, in tiles, of the cells that covers are built from.
   * Smaller cells shade fewer pixels, and take more rectangles.
   */
  public int coverCellBits() {
    return pick(3, 5);
  }

  /** Returns how many vertices that collapse unused cost as much as one more draw call. */
  public int verticesPerCall() {
    return pick(200, 2000);
  }

  /** Returns how many times a stroke's patches may paint its bounds before tiles are cheaper. */
  public int maxStrokeOverdraw() {
    return 64;
  }

  /** Returns the fewest fills and strokes in a row that are worth retaining as a section. */
  public int minSectionDraws() {
    return 16;
  }

  /**
   * Returns the least side in pixels at which a picture is drawn by sections. A smaller one is
   * likely a sprite, whose paths should share draw calls with those of its other placements.
   */
  public int minRetainedPictureSide() {
    return 160;
  }

  /** Returns how many draws make a picture too costly to plan path by path, however small it is. */
  public int minDrawsOfSmallRetainedPicture() {
    return 1024;
  }

  /**
   * Returns how many cells of its grid the batcher may visit in a run. Finer cells find more draws
   * that do not overlap, and so make fewer batches.
   */
  public int maxBatchGridVisits() {
    return pick(1 << 16, 1 << 18);
  }

  /** Returns how many batches back the batcher searches for one with a draw's state. */
  public int batchSearchDepth() {
    return 256;
  }

  /**
   * Returns how many paths are culled, batched and uploaded together. Short runs stay in the CPU's
   * cache, and let a software driver start sooner; long ones take fewer draw calls.
   */
  public int maxPathsPerRun() {
    return pick(1024, 4096);
  }

  /** Returns how many path segments must be recorded before planning ahead pays. */
  public int minSegmentsToPlanAhead() {
    return 256;
  }

  /** Returns how many pixels of outline take as long to tessellate as another thread to wake. */
  public int minOutlineToShare() {
    return 2000;
  }

  private int pick(int software, int hardware) {
    return this == SOFTWARE ? software : hardware;
  }
}
