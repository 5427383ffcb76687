package dev.frisket.gl.device;

/** What all drawing in one context shares. Make, use and close it with that context current. */
public final class Device implements AutoCloseable {
  public final Limits limits = Limits.query();
  public final Counters counters = new Counters();
  public final Programs programs = new Programs();
  public final StagingRing staging = new StagingRing(limits.persistentMapping(), counters);
  public final UploadStream uploads = new UploadStream(staging);
  public final Throttle throttle = new Throttle();
  public final TargetPool targets = new TargetPool(limits, counters, throttle);

  /** Creates no OpenGL objects until they are needed. */
  public Device() {}

  @Override
  public void close() {
    targets.close();
    uploads.close();
    staging.close();
    programs.close();
  }
}
