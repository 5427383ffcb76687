package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.glFlush;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a very heavy frame from queueing minutes of work in the driver, where an interrupt could
 * not reach it. An ordinary frame never waits here.
 */
public final class Throttle {
  private static final double PIXELS_BETWEEN_FENCES = 1 << 28;
  private static final long POLL_NANOS = 50_000_000;

  private double pixels;
  private @Nullable Fence fence;

  Throttle() {}

  /** Throws if a thread has been interrupted, and leaves its flag set. */
  public static void checkInterrupt(Thread thread) {
    if (thread.isInterrupted()) {
      throw new CancellationException("drawing was interrupted");
    }
  }

  /** Counts work that is about to be submitted, and waits if the GPU is too far behind. */
  public void admit(double area) {
    pixels += area;
    if (pixels > PIXELS_BETWEEN_FENCES) {
      while (fence != null && !fence.await(POLL_NANOS)) {
        checkInterrupt(Thread.currentThread());
      }
      endFrame();
      fence = Fence.insert();
    }
    checkInterrupt(Thread.currentThread());
  }

  /** Counts work that has been issued, and sends it to the GPU apart from what follows. */
  public void submit(double area) {
    LlvmpipeScenes.end();
    glFlush();
    admit(area);
  }

  /** Starts counting afresh. */
  public void endFrame() {
    if (fence != null) {
      fence.close();
    }
    fence = null;
    pixels = 0;
  }
}
