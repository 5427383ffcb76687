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

  /** Time spent in OpenGL calls that upload and draw. */
  public long submitNanos;

  /** Starts at zero. */
  public Counters() {}

  /** Adds other totals to these. */
  public void add(Counters other) {
    drawCalls += other.drawCalls;
    triangles += other.triangles;
    points += other.points;
    uploadedBytes += other.uploadedBytes;
    meshBytes += other.meshBytes;
    paths += other.paths;
    stencilledPaths += other.stencilledPaths;
    submitNanos += other.submitNanos;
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
    submitNanos = 0;
  }
}
