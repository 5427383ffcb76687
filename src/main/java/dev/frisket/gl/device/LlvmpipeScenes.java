package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_SYNC_FLUSH_COMMANDS_BIT;
import static org.lwjgl.opengl.GL33C.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_TIMEOUT_EXPIRED;
import static org.lwjgl.opengl.GL33C.glClientWaitSync;
import static org.lwjgl.opengl.GL33C.glDeleteSync;
import static org.lwjgl.opengl.GL33C.glFenceSync;
import static org.lwjgl.opengl.GL33C.glGetString;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * Avoids a crash and a race in llvmpipe, Mesa's software driver, and does nothing on any other.
 *
 * <p>llvmpipe gathers commands into a scene, until a flush, a change of framebuffer or a read of
 * the pixels. Each scene has a fence, which the driver frees as soon as it sees it signalled, when
 * the thread that signalled it may still hold its mutex. That corrupts the native heap. A sync
 * object that nobody polls keeps the fence alive, so we end each scene ourselves with one, its pin.
 * Once a later scene is done, the threads have left that fence, and the pin can go.
 */
public final class LlvmpipeScenes {
  private static final int PINS_PER_PROBE = 128;

  /** The last pins go with their context, since no later scene shows that it is safe before. */
  private static final Map<GLCapabilities, LlvmpipeScenes> OF_CONTEXT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final boolean races =
      String.valueOf(glGetString(GL_RENDERER)).startsWith("llvmpipe")
          && !"0".equals(System.getenv("LP_NUM_THREADS"))
          && !"false".equals(System.getProperty("frisket.llvmpipeCure"));
  private final ArrayDeque<Long> pins = new ArrayDeque<>();

  /** A sync object that is polled, and how many of the pins are older than its scene's. */
  private long probe;

  private int pinsBeforeProbe;

  /** What we drew into last. The driver sees a change only at a draw, not at a bind. */
  private int framebuffer;

  /** Whether the open scene has more than clears, and a sync object that tells of the last one. */
  private boolean drawn;

  private long latest;

  private LlvmpipeScenes() {}

  /** Ends the scene. Call it before a command that would make the driver end it. */
  public static void end() {
    LlvmpipeScenes scenes = current();
    if (scenes.races) {
      scenes.pin();
    }
  }

  /**
   * Ends the scene, and waits for it. Call it before a command that copies pixels on the CPU. The
   * driver should wait by itself, but it asks only the first scene that uses the source; if that
   * one merely samples it, later scenes that draw into it are missed.
   */
  public static void finish() {
    LlvmpipeScenes scenes = current();
    if (scenes.races) {
      scenes.pin();
      glClientWaitSync(scenes.latest, GL_SYNC_FLUSH_COMMANDS_BIT, Long.MAX_VALUE);
    }
  }

  /** Ends the scene unless it draws into the given framebuffer. */
  static void endUnlessOn(int framebuffer) {
    LlvmpipeScenes scenes = current();
    if (scenes.races && scenes.framebuffer != framebuffer) {
      scenes.framebuffer = framebuffer;
      scenes.pin();
    }
  }

  /** Returns whether the current context needs any of this. */
  static boolean race() {
    return current().races;
  }

  /** Notes that something is about to be drawn. */
  static void noteDraw() {
    current().drawn = true;
  }

  /** Ends the scene before a texture is written, if any scene may still be reading one. */
  static void endIfReading() {
    LlvmpipeScenes scenes = current();
    if (scenes.races && (scenes.drawn || !hasPassed(scenes.latest))) {
      scenes.pin();
    }
  }

  private static boolean hasPassed(long sync) {
    return sync == 0 || glClientWaitSync(sync, 0, 0) != GL_TIMEOUT_EXPIRED;
  }

  private static LlvmpipeScenes current() {
    return OF_CONTEXT.computeIfAbsent(GL.getCapabilities(), context -> new LlvmpipeScenes());
  }

  private void pin() {
    pins.add(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    latest = renew(latest);
    drawn = false;
    if (pins.size() - pinsBeforeProbe > PINS_PER_PROBE && hasPassed(probe)) {
      for (int i = 0; i < pinsBeforeProbe; i++) {
        glDeleteSync(pins.remove());
      }
      probe = renew(probe);
      pinsBeforeProbe = pins.size() - 1;
    }
  }

  private static long renew(long sync) {
    if (sync != 0) {
      glDeleteSync(sync);
    }
    return glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
  }
}
