package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_SYNC_FLUSH_COMMANDS_BIT;
import static org.lwjgl.opengl.GL33C.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_TIMEOUT_EXPIRED;
import static org.lwjgl.opengl.GL33C.glClientWaitSync;
import static org.lwjgl.opengl.GL33C.glDeleteSync;
import static org.lwjgl.opengl.GL33C.glFenceSync;

import java.util.concurrent.CancellationException;

/**
 * Keeps a very heavy frame from queueing minutes of work in the driver, where an interrupt could
 * not reach it. An ordinary frame never waits here.
 */
public final class Throttle {
  private static final double PIXELS_BETWEEN_FENCES = 1 << 28;
  private static final long POLL_NANOS = 50_000_000;

  private double pixels;
  private long fence;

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
      while (fence != 0
          && glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, POLL_NANOS)
              == GL_TIMEOUT_EXPIRED) {
        checkInterrupt(Thread.currentThread());
      }
      endFrame();
      fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    }
    checkInterrupt(Thread.currentThread());
  }

  /** Starts counting afresh. */
  public void endFrame() {
    if (fence != 0) {
      glDeleteSync(fence);
    }
    fence = 0;
    pixels = 0;
  }
}
