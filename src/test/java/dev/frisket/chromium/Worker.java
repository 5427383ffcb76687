package dev.frisket.chromium;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glScissor;

import dev.frisket.gl.GlContext;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** A thread with a context and extensions of its own, which can paint a large texture slowly. */
final class Worker implements AutoCloseable {
  Chromium gl;

  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private GlContext context;

  /** Takes over a context that is not current, or opens an unrelated one if given null. */
  Worker(GlContext shared) {
    run(
        () -> {
          context = shared == null ? GlContext.headless() : shared;
          context.makeCurrent();
          gl = Chromium.create();
          gl.setThrowing(true);
          glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        });
  }

  CompletableFuture<Void> start(Runnable work) {
    return CompletableFuture.runAsync(work, thread);
  }

  void run(Runnable work) {
    start(work).join();
  }

  <T> T get(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, thread).join();
  }

  /** Clears a texture to a colour in strips, without flushing. Call it on the thread. */
  static void paint(int texture, int side, int color) {
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glClearColor((color >> 16 & 255) / 255f, (color >> 8 & 255) / 255f, (color & 255) / 255f, 1);
    glEnable(GL_SCISSOR_TEST);
    for (int strip = 0; strip < 4; strip++) {
      glScissor(0, strip * side / 4, side, side / 4);
      glClear(GL_COLOR_BUFFER_BIT);
    }
  }

  @Override
  public void close() {
    run(
        () -> {
          gl.close();
          context.close();
        });
    thread.shutdown();
  }
}
