package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_CONVEX_HULL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_MAILBOX_SIZE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_SYNC_TOKEN_SIZE_CHROMIUM;
import static dev.frisket.testing.Leaks.assertFlat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGenTextures;

import dev.frisket.geom.VectorPath;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

/** Uses every extension over and over, and watches the driver's objects and the C heap. */
class LeakTest extends Fixture {
  /** The side of what each round allocates, so that a leak of it would be far above the noise. */
  private static final int SIDE = 128;

  private final ByteBuffer pixels = BufferUtils.createByteBuffer(4 * SIDE * SIDE);
  private final byte[] mailbox = new byte[GL_MAILBOX_SIZE_CHROMIUM];
  private final byte[] token = new byte[GL_SYNC_TOKEN_SIZE_CHROMIUM];

  @Test
  void tenThousandFramesLeaveObjectsAndMemoryFlat() {
    useColor(1, 1, 1, 1);
    assertFlat(10_000, round -> frame(gl, true));
  }

  @Test
  void aThousandOpeningsAndClosingsLeaveObjectsAndMemoryFlat() {
    useColor(1, 1, 1, 1);
    assertFlat(
        1000,
        round -> {
          try (Chromium fresh = Chromium.create()) {
            // Each opening that draws compiles three programs.
            frame(fresh, round % 20 == 0);
            fresh.glMapBufferSubDataCHROMIUM(GL_ARRAY_BUFFER, 0, pixels.capacity(), GL_WRITE_ONLY);
          }
        });
  }

  private void frame(Chromium c, boolean draws) {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    int image = c.glCreateImageCHROMIUM(SIDE, SIDE, GL_RGBA);
    c.glBindTexImage2DCHROMIUM(GL_TEXTURE_2D, image);
    c.glAsyncTexSubImage2DCHROMIUM(
        GL_TEXTURE_2D, 0, 0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    c.glGenMailboxCHROMIUM(mailbox);
    c.glProduceTextureDirectCHROMIUM(texture, mailbox);
    c.glGenSyncTokenCHROMIUM(token);
    c.glWaitSyncTokenCHROMIUM(token);
    int consumed = c.glCreateAndConsumeTextureCHROMIUM(mailbox);
    if (draws) {
      int path = c.glGenPathsCHROMIUM(1);
      c.setPath(path, VectorPath.circle(0, 0, 1));
      c.glStencilThenCoverFillPathCHROMIUM(path, GL_INVERT, 1, GL_CONVEX_HULL_CHROMIUM);
      c.glDeletePathsCHROMIUM(path, 1);
      c.glScheduleOverlayPlaneCHROMIUM(
          1, GL_OVERLAY_TRANSFORM_NONE_CHROMIUM, consumed, 0, 0, 8, 8, 0, 0, 1, 1);
      c.present(SIZE, SIZE);
    }
    c.glDeleteTextures(texture, consumed);
    c.glDestroyImageCHROMIUM(image);
    c.glWaitAllAsyncTexImage2DCHROMIUM();
    assertThat(c.glGetError()).isEqualTo(GL_NO_ERROR);
  }
}
