import static dev.frisket.chromium.Chromium.GL_MAILBOX_SIZE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_OVERLAY_TRANSFORM_FLIP_VERTICAL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_SYNC_TOKEN_SIZE_CHROMIUM;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Pixels;
import dev.frisket.chromium.Chromium;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * A worker thread draws an animation in a shared context, and the main thread shows each frame as
 * an overlay plane on its own picture. The argument is the PNG file for the last frame.
 */
public final class WorkerOverlay {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 320;
  private static final int DIAL = 200;
  private static final int FRAMES = 45;
  private static final int BUFFERS = 2;

  /** A texture's mailbox, and the token after which the other thread may use that texture. */
  private static final class Frame {
    final byte[] mailbox = new byte[GL_MAILBOX_SIZE_CHROMIUM];
    final byte[] token = new byte[GL_SYNC_TOKEN_SIZE_CHROMIUM];
  }

  private final BlockingQueue<Frame> free = new ArrayBlockingQueue<>(BUFFERS);
  private final BlockingQueue<Frame> drawn = new ArrayBlockingQueue<>(BUFFERS);

  private WorkerOverlay() {}

  public static void main(String[] args) throws Exception {
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try (GlContext context = GlContext.headless();
        GlContext shared = context.newSharedContext()) {
      var example = new WorkerOverlay();
      Future<Void> worker = thread.submit(() -> example.animate(shared));
      Pixels last = example.show();
      worker.get();
      last.writePng(Path.of(args[0]));
    } finally {
      thread.shutdownNow();
    }
  }

  /** Runs on the worker thread. */
  private Void animate(GlContext context) throws InterruptedException {
    context.makeCurrent();
    try (Chromium gl = Chromium.create();
        Renderer renderer = Renderer.create()) {
      gl.setThrowing(true);
      var surfaces = new HashMap<Frame, Surface>();
      for (int i = 0; i < BUFFERS; i++) {
        var frame = new Frame();
        gl.glGenMailboxCHROMIUM(frame.mailbox);
        surfaces.put(frame, renderer.newSurface(DIAL, DIAL));
        free.add(frame);
      }
      for (int number = 1; number <= FRAMES; number++) {
        double progress = number / 60.0;
        Frame frame = take(free);
        gl.glWaitSyncTokenCHROMIUM(frame.token);
        Surface surface = surfaces.get(frame);
        surface.clear(0);
        surface.draw(canvas -> drawDial(canvas, progress));
        gl.glProduceTextureDirectCHROMIUM(surface.texture(), frame.mailbox);
        gl.glGenSyncTokenCHROMIUM(frame.token);
        drawn.add(frame);
      }
      // The surfaces own their textures, so they stay open until every frame has come back.
      for (int i = 0; i < BUFFERS; i++) {
        take(free);
      }
    } finally {
      context.release();
    }
    return null;
  }

  private static void drawDial(Canvas canvas, double progress) {
    canvas.translate(DIAL / 2.0, DIAL / 2.0);
    canvas.fill(VectorPath.circle(0, 0, 96), Paint.color(0xB0101828));
    Stroke pen = Stroke.of(16).withCap(Cap.ROUND);
    canvas.stroke(VectorPath.circle(0, 0, 70), pen, Paint.color(0x30FFFFFF));
    VectorPath arc =
        VectorPath.builder().arc(0, 0, 70, -Math.PI / 2, 2 * Math.PI * progress).build();
    canvas.stroke(arc, pen, Paint.color(0xFF5EEAD4));
    canvas.rotate(2 * Math.PI * progress);
    canvas.fill(VectorPath.parse("M0 -52 L9 0 A9 9 0 0 1 -9 0 Z"), Paint.color(0xFFFFFFFF));
  }

  /** Runs on the main thread, whose surface stands in for a window. */
  private Pixels show() throws InterruptedException {
    try (Chromium gl = Chromium.create();
        Renderer renderer = Renderer.create()) {
      gl.setThrowing(true);
      Surface window = renderer.newSurface(WIDTH, HEIGHT);
      glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
      glFramebufferTexture2D(
          GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, window.texture(), 0);
      for (int number = 1; number <= FRAMES; number++) {
        window.draw(WorkerOverlay::drawScene);
        Frame frame = take(drawn);
        gl.glWaitSyncTokenCHROMIUM(frame.token);
        int texture = gl.glCreateAndConsumeTextureCHROMIUM(frame.mailbox);
        // A surface keeps its top row first, where a window has its bottom one; hence the flip.
        gl.glScheduleOverlayPlaneCHROMIUM(
            1,
            GL_OVERLAY_TRANSFORM_FLIP_VERTICAL_CHROMIUM,
            texture,
            (WIDTH - DIAL) / 2,
            (HEIGHT - DIAL) / 2,
            DIAL,
            DIAL,
            0,
            0,
            1,
            1);
        gl.present(WIDTH, HEIGHT);
        gl.glDeleteTextures(texture);
        gl.glGenSyncTokenCHROMIUM(frame.token);
        free.add(frame);
      }
      return window.readPixels();
    }
  }

  private static void drawScene(Canvas canvas) {
    canvas.fill(VectorPath.rect(0, 0, WIDTH, HEIGHT), Paint.color(0xFFFCD9A8));
    canvas.fill(
        VectorPath.parse("M0 220 Q120 90 260 200 T480 160 V320 H0 Z"), Paint.color(0xFFE07A5F));
    canvas.fill(
        VectorPath.parse("M0 270 Q160 200 300 260 T480 250 V320 H0 Z"), Paint.color(0xFF3D405B));
  }

  private static Frame take(BlockingQueue<Frame> queue) throws InterruptedException {
    return Objects.requireNonNull(queue.poll(1, TimeUnit.MINUTES), "the other thread has stopped");
  }
}
