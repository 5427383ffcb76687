package dev.frisket.gl.device;

/** Running totals of what has been asked of the driver. */
public final class Counters {
  public long drawCalls;
  public long triangles;
  public long points;
  public long uploadedBytes;

  /** The part of the uploads that is retained geometry. */
  public long meshBytes;

  public long paths;
  public long stencilledPaths;

  /** Time spent working out what to ask, as opposed to in the driver. */
  public long prepareNanos;

  private boolean preparing;
  private long preparingSince;

  /** Starts at zero. */
  public Counters() {}

  /** Says whether the time from now on is preparation, and returns whether it was until now. */
  public boolean setPreparing(boolean now) {
    boolean before = preparing;
    long time = System.nanoTime();
    prepareNanos += before ? time - preparingSince : 0;
    preparing = now;
    preparingSince = time;
    return before;
  }

  /** Adds other totals to these. */
  public void add(Counters other) {
    drawCalls += other.drawCalls;
    triangles += other.triangles;
    points += other.points;
    uploadedBytes += other.uploadedBytes;
    meshBytes += other.meshBytes;
    paths += other.paths;
    stencilledPaths += other.stencilledPaths;
    prepareNanos += other.prepareNanos;
  }

  /** Goes back to zero. */
  public void reset() {
    drawCalls = 0;
    triangles = 0;
    points = 0;
    uploadedBytes = 0;
    meshBytes = 0;
    paths = 0;
    stencilledPaths = 0;
    prepareNanos = 0;
    preparing = false;
  }
}
