package dev.frisket.bench.chromium;

import static dev.frisket.chromium.Chromium.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_SYNC_TOKEN_SIZE_CHROMIUM;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glTexImage2D;

import dev.frisket.bench.micro.Quick;
import dev.frisket.chromium.Chromium;
import dev.frisket.gl.GlContext;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A sync token's trip to another thread's context and back, and a swap with two planes. */
public class PresentBenchmark extends Quick {
  private static final int PLANE = 512;

  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final byte[] token = new byte[GL_SYNC_TOKEN_SIZE_CHROMIUM];
  private Rig rig;
  private GlContext shared;
  private Chromium other;
  private int texture;

  @Setup
  public void open() throws InterruptedException, ExecutionException {
    rig = new Rig();
    shared = rig.context.newSharedContext();
    thread.submit(shared::makeCurrent).get();
    other = thread.submit(Chromium::create).get();
    texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA8,
        PLANE,
        PLANE,
        0,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        new int[PLANE * PLANE]);
  }

  @TearDown
  public void close() throws InterruptedException, ExecutionException {
    thread.submit(other::close).get();
    thread.submit(shared::close).get();
    thread.shutdown();
    rig.close();
  }

  @Benchmark
  public void tokenRoundTrip() throws InterruptedException, ExecutionException {
    rig.gl.glGenSyncTokenCHROMIUM(token);
    thread
        .submit(
            () -> {
              other.glWaitSyncTokenCHROMIUM(token);
              other.glGenSyncTokenCHROMIUM(token);
            })
        .get();
    rig.gl.glWaitSyncTokenCHROMIUM(token);
    glFinish();
  }

  @Benchmark
  public void overlaySwap() {
    for (int z = -1; z <= 1; z += 2) {
      rig.gl.glScheduleOverlayPlaneCHROMIUM(
          z,
          GL_OVERLAY_TRANSFORM_NONE_CHROMIUM,
          texture,
          256 + 128 * z,
          256,
          PLANE,
          PLANE,
          0,
          0,
          1,
          1);
    }
    rig.gl.present(Rig.SIZE, Rig.SIZE);
    glFinish();
  }
}
