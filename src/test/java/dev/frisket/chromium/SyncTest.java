package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_MAILBOX_SIZE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_SYNC_POINT_SIZE_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_SYNC_TOKEN_SIZE_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glIsTexture;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import dev.frisket.gl.GlContext;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SyncTest extends Fixture {
  private static final int LARGE = 512;

  private final byte[] mailbox = new byte[GL_MAILBOX_SIZE_CHROMIUM];

  @Test
  void aThousandFramesCrossThreadsNeitherTornNorStale() throws InterruptedException {
    record Frame(byte[] mailbox, byte[] token) {}
    BlockingQueue<Frame> drawn = new ArrayBlockingQueue<>(2);
    BlockingQueue<Frame> free = new ArrayBlockingQueue<>(2);
    try (var producer = new Worker(context.newSharedContext())) {
      Map<byte[], Integer> textures = new IdentityHashMap<>();
      for (int i = 0; i < 2; i++) {
        var frame =
            new Frame(new byte[GL_MAILBOX_SIZE_CHROMIUM], new byte[GL_SYNC_TOKEN_SIZE_CHROMIUM]);
        gl.glGenMailboxCHROMIUM(frame.mailbox);
        textures.put(frame.mailbox, producer.get(() -> texture(SIZE, new int[SIZE * SIZE])));
        free.add(frame);
      }
      CompletableFuture<Void> producing =
          producer.start(
              () -> {
                for (int number = 1; number <= 1000; number++) {
                  Frame frame = take(free);
                  producer.gl.glWaitSyncTokenCHROMIUM(frame.token);
                  Worker.paint(textures.get(frame.mailbox), SIZE, number);
                  producer.gl.glProduceTextureDirectCHROMIUM(
                      textures.get(frame.mailbox), frame.mailbox);
                  producer.gl.glGenSyncTokenCHROMIUM(frame.token);
                  drawn.add(frame);
                }
              });
      for (int number = 1; number <= 1000; number++) {
        Frame frame = take(drawn);
        gl.glWaitSyncTokenCHROMIUM(frame.token);
        int texture = gl.glCreateAndConsumeTextureCHROMIUM(frame.mailbox);
        schedule(1, texture, SIZE);
        gl.present(SIZE, SIZE);
        gl.glDeleteTextures(texture);
        // The producer may draw again before this frame is read, but not before it is composited.
        gl.glGenSyncTokenCHROMIUM(frame.token);
        free.add(frame);
        assertThat(Arrays.stream(colors()).distinct()).containsExactly(0xFF000000 | number);
      }
      producing.join();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyKindOfFenceMakesTheProducersWorkVisible(boolean sameGroup) {
    try (var producer = new Worker(sameGroup ? context.newSharedContext() : null)) {
      Chromium other = producer.gl;
      int theirs = produce(producer);
      int ours = gl.glCreateAndConsumeTextureCHROMIUM(mailbox);
      byte[] point = new byte[GL_SYNC_POINT_SIZE_CHROMIUM];
      byte[] token = new byte[GL_SYNC_TOKEN_SIZE_CHROMIUM];
      int[] name = new int[1];
      Runnable awaitToken = () -> gl.glWaitSyncTokenCHROMIUM(token);
      Runnable[][] kinds = {
        {
          () -> name[0] = other.glInsertSyncPointCHROMIUM(),
          () -> gl.glWaitSyncPointCHROMIUM(name[0])
        },
        {
          () -> other.glGenSyncPointCHROMIUM(other.glInsertSyncPointCHROMIUM(), point),
          () -> gl.glWaitSyncPointCHROMIUM(point)
        },
        {() -> other.glGenSyncTokenCHROMIUM(other.glInsertFenceSyncCHROMIUM(), token), awaitToken},
        {
          () -> other.glGenUnverifiedSyncTokenCHROMIUM(other.glInsertFenceSyncCHROMIUM(), token),
          awaitToken
        },
        {() -> other.glGenUnverifiedSyncTokenCHROMIUM(token), awaitToken},
        {() -> other.glGenSyncTokenCHROMIUM(token), awaitToken}
      };
      for (int i = 0; i < kinds.length; i++) {
        int color = 0xFF000001 + i;
        producer.run(() -> Worker.paint(theirs, LARGE, color));
        producer.run(kinds[i][0]);
        gl.glVerifySyncTokensCHROMIUM(new byte[][] {token, null}, 2);
        kinds[i][1].run();
        assertThat(Arrays.stream(texels(ours)).distinct()).as("kind %s", i).containsExactly(color);
      }
    }
  }

  @Test
  void aPlaneWaitsForItsFenceEvenOnceThatIsDestroyed() {
    try (var producer = new Worker(context.newSharedContext())) {
      int texture = produce(producer);
      producer.run(() -> Worker.paint(texture, LARGE, GREEN));
      int fence = producer.get(producer.gl::glCreateGpuFenceCHROMIUM);
      gl.glScheduleOverlayPlaneCHROMIUM(
          1,
          GL_OVERLAY_TRANSFORM_NONE_CHROMIUM,
          texture,
          0,
          0,
          SIZE,
          SIZE,
          0,
          0,
          1,
          1,
          true,
          fence);
      gl.glDestroyGpuFenceCHROMIUM(fence);
      gl.present(SIZE, SIZE);
      assertThat(colors()).containsOnly(GREEN);
      refuses(GL_INVALID_VALUE, () -> gl.glWaitGpuFenceCHROMIUM(fence));
      refuses(GL_INVALID_VALUE, () -> gl.glDestroyGpuFenceCHROMIUM(fence));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDestroyedContextsFencesHaveSignalled(boolean closesExtensionsFirst) {
    int texture = texture(LARGE, new int[LARGE * LARGE]);
    glFinish();
    byte[] token = new byte[GL_SYNC_TOKEN_SIZE_CHROMIUM];
    try (GlContext doomed = context.newSharedContext()) {
      doomed.makeCurrent();
      Chromium other = Chromium.create();
      glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
      Worker.paint(texture, LARGE, BLUE);
      other.glGenSyncTokenCHROMIUM(token);
      if (closesExtensionsFirst) {
        other.close();
      } else {
        // An abandoned group would make the fences of later tests finish, and hide a missing wait.
        other.backend.group.leave();
      }
    }
    context.makeCurrent();
    gl.glWaitSyncTokenCHROMIUM(token);
    assertThat(Arrays.stream(texels(texture)).distinct()).containsExactly(BLUE);
  }

  @Test
  void waitingForWhatIsUnknownDoesNothing() {
    byte[] token = new byte[GL_SYNC_TOKEN_SIZE_CHROMIUM];
    gl.glWaitSyncTokenCHROMIUM(token);
    gl.glWaitSyncTokenCHROMIUM((byte[]) null);
    gl.glWaitSyncPointCHROMIUM(0);
    gl.glWaitSyncPointCHROMIUM(gl.glInsertSyncPointCHROMIUM() + 1);
    gl.glGenSyncTokenCHROMIUM(token);
    token[8] = 99;
    gl.glWaitSyncTokenCHROMIUM(token);
    new Random(1).nextBytes(token);
    gl.glWaitSyncPointCHROMIUM(token);
    assertError(GL_NO_ERROR);
  }

  @Test
  void tokensNeedRoomAndThisContextsFence() {
    byte[] token = new byte[GL_SYNC_TOKEN_SIZE_CHROMIUM];
    int foreign;
    try (var other = new Worker(context.newSharedContext())) {
      foreign = other.get(other.gl::glInsertSyncPointCHROMIUM);
      refuses(GL_INVALID_VALUE, () -> gl.glGenSyncPointCHROMIUM(foreign, token));
    }
    refuses(GL_INVALID_VALUE, () -> gl.glGenSyncTokenCHROMIUM((byte[]) null));
    refuses(GL_INVALID_VALUE, () -> gl.glGenUnverifiedSyncTokenCHROMIUM(new byte[23]));
    long fence = gl.glInsertFenceSyncCHROMIUM();
    assertThat(fence).as("no failed call has inserted one").isOne();
    refuses(GL_INVALID_VALUE, () -> gl.glGenSyncTokenCHROMIUM(fence, (byte[]) null));
    refuses(GL_INVALID_VALUE, () -> gl.glGenSyncTokenCHROMIUM(fence + 1, token));
    refuses(GL_INVALID_VALUE, () -> gl.glGenUnverifiedSyncTokenCHROMIUM(0, token));
    refuses(GL_INVALID_VALUE, () -> gl.glWaitSyncTokenCHROMIUM(new byte[12]));
    refuses(GL_INVALID_VALUE, () -> gl.glVerifySyncTokensCHROMIUM(new byte[][] {token}, 2));
    refuses(GL_INVALID_VALUE, () -> gl.glVerifySyncTokensCHROMIUM(new byte[][] {new byte[12]}, 1));
    refuses(GL_INVALID_VALUE, () -> gl.glGenMailboxCHROMIUM(new byte[15]));
    assertThat(token).containsOnly(0);
  }

  @Test
  void syncPointsStayDistinctAndThisContextsLongAfterTheySignal() {
    int[] names = IntStream.generate(gl::glInsertSyncPointCHROMIUM).limit(9000).toArray();
    assertThat(Arrays.stream(names).filter(name -> name != 0).distinct().count()).isEqualTo(9000);
    byte[] point = new byte[GL_SYNC_POINT_SIZE_CHROMIUM];
    Arrays.stream(names).forEach(name -> gl.glGenSyncPointCHROMIUM(name, point));
    assertError(GL_NO_ERROR);
  }

  @Test
  void aTextureLivesUntilItsLastHolderDeletesIt() {
    try (var producer = new Worker(context.newSharedContext())) {
      int theirs = produce(producer);
      int first = gl.glCreateAndConsumeTextureCHROMIUM(mailbox);
      producer.run(() -> producer.gl.glDeleteTextures(theirs));
      int second = gl.glCreateAndConsumeTextureCHROMIUM(mailbox);
      gl.glDeleteTextures(first);
      assertThat(texels(second)).hasSize(LARGE * LARGE);
      gl.glDeleteTextures(second);
      assertThat(glIsTexture(second)).isFalse();
      refuses(GL_INVALID_OPERATION, () -> gl.glCreateAndConsumeTextureCHROMIUM(mailbox));
    }
  }

  @Test
  void aConsumersSecondDeleteLeavesTheProducersTexture() {
    try (var producer = new Worker(context.newSharedContext())) {
      int theirs = produce(producer);
      int consumed = gl.glCreateAndConsumeTextureCHROMIUM(mailbox);
      gl.glDeleteTextures(consumed);
      gl.glDeleteTextures(consumed);
      assertThat(producer.get(() -> glIsTexture(theirs))).isTrue();
      producer.run(() -> producer.gl.glDeleteTextures(theirs));
      assertThat(glIsTexture(theirs)).isFalse();
    }
  }

  @Test
  void eachGroupMadeAfterATextureWasProducedGetsItsLatestPixels() {
    gl.glGenMailboxCHROMIUM(mailbox);
    int texture = texture(1, RED);
    gl.glProduceTextureDirectCHROMIUM(texture, mailbox);
    for (int color : new int[] {GREEN, BLUE}) {
      glTexSubImage2D(
          GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, new int[] {color});
      gl.glInsertSyncPointCHROMIUM();
      try (var late = new Worker(null)) {
        assertThat(late.get(() -> texels(late.gl.glCreateAndConsumeTextureCHROMIUM(mailbox))))
            .containsExactly(color);
      }
    }
  }

  @Test
  void producingReplacesOrEmptiesAndAFailedConsumeStillGivesAName() {
    gl.glGenMailboxCHROMIUM(mailbox);
    byte[] second = new byte[GL_MAILBOX_SIZE_CHROMIUM];
    gl.glGenMailboxCHROMIUM(second);
    assertThat(second).isNotEqualTo(mailbox);
    int red = texture(1, RED);
    gl.glProduceTextureDirectCHROMIUM(red, mailbox);
    gl.glProduceTextureDirectCHROMIUM(texture(1, BLUE), mailbox);
    refuses(GL_INVALID_OPERATION, () -> gl.glProduceTextureDirectCHROMIUM(999, mailbox));
    refuses(GL_INVALID_OPERATION, () -> gl.glProduceTextureDirectCHROMIUM(red, new byte[16]));
    refuses(GL_INVALID_OPERATION, () -> gl.glCreateAndConsumeTextureCHROMIUM((byte[]) null));
    assertThat(texels(gl.glCreateAndConsumeTextureCHROMIUM(mailbox))).containsExactly(BLUE);
    gl.glProduceTextureDirectCHROMIUM(0, mailbox);
    int fresh = gl.glCreateAndConsumeTextureCHROMIUM(mailbox);
    assertError(GL_INVALID_OPERATION);
    assertThat(fresh).isNotZero();
    assertThat(glIsTexture(fresh)).isFalse();
  }

  @Test
  void pathsBelongToTheShareGroupAndMatricesToTheContext() {
    int path = rect(0, 0, 1, 1);
    try (var sibling = new Worker(context.newSharedContext());
        var stranger = new Worker(null)) {
      assertThat(stranger.get(() -> stranger.gl.glIsPathCHROMIUM(path))).isFalse();
      long marked =
          sibling.get(
              () -> {
                newFramebuffer(0);
                sibling.gl.glStencilFillPathCHROMIUM(path, GL_INVERT, 1);
                return count(stencil());
              });
      assertThat(marked).isEqualTo(SIZE * SIZE / 4);
    }
  }

  private int produce(Worker producer) {
    gl.glGenMailboxCHROMIUM(mailbox);
    return producer.get(
        () -> {
          int texture = texture(LARGE, new int[LARGE * LARGE]);
          producer.gl.glProduceTextureDirectCHROMIUM(texture, mailbox);
          glFinish();
          return texture;
        });
  }

  private static <T> T take(BlockingQueue<T> queue) {
    try {
      return Objects.requireNonNull(queue.poll(30, TimeUnit.SECONDS), "the other thread stopped");
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
