package dev.frisket.gl.device;

import org.jspecify.annotations.Nullable;

/** Running totals of what has been asked of the driver. */
public final class Counters {
  public long drawCalls;

  /** Runs of clears, draws and copies into one framebuffer. */
  public long passes;

  public long triangles;
  public long points;
  public long uploadedBytes;

  /** The part of the uploads that is patches of paths. */
  public long meshBytes;

  public long paths;
  public long stencilledPaths;

  /** Time spent working out what to ask, as opposed to in the driver. */
  public long prepareNanos;

  private @Nullable Object destination;
  private boolean preparing;
  private long preparingSince;

  /** Starts at zero. */
  public Counters() {}

  /** Says which framebuffer is written next. Any but the last starts a pass. */
  public void drawInto(Object framebuffer) {
    passes += framebuffer.equals(destination) ? 0 : 1;
    destination = framebuffer;
  }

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
    passes += other.passes;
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
    passes = 0;
    destination = null;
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
