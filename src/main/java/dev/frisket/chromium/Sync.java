package dev.frisket.chromium;

import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.sync.Fences;
import dev.frisket.chromium.token.ChromiumTokens;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * CHROMIUM_sync_point in all its revisions: one context's commands wait for another's.
 *
 * <p>Every fence is flushed as it is inserted, so it signals even if its context is then destroyed,
 * and no wait can deadlock. After a wait, bind again what the other context changed, as OpenGL
 * requires; its work is then visible.
 */
public sealed interface Sync permits Chromium {
  /** The bytes of a sync point. */
  int GL_SYNC_POINT_SIZE_CHROMIUM = ChromiumTokens.GL_SYNC_POINT_SIZE_CHROMIUM;

  /** The bytes of a sync token. */
  int GL_SYNC_TOKEN_SIZE_CHROMIUM = ChromiumTokens.GL_SYNC_TOKEN_SIZE_CHROMIUM;

  /** Inserts a fence and writes its token. VALUE if there is no room for it. */
  default void glGenSyncTokenCHROMIUM(@Nullable ByteBuffer syncToken) {
    Backend.run(this, Extension.SYNC_POINT, b -> b.fences.insertToken(syncToken));
  }

  /** The same with an array. */
  default void glGenSyncTokenCHROMIUM(byte @Nullable [] syncToken) {
    glGenSyncTokenCHROMIUM(Arguments.wrap(syncToken));
  }

  /** Like {@link #glGenSyncTokenCHROMIUM(ByteBuffer)}: in one process, every token is verified. */
  default void glGenUnverifiedSyncTokenCHROMIUM(@Nullable ByteBuffer syncToken) {
    Backend.run(this, Extension.SYNC_POINT, b -> b.fences.insertToken(syncToken));
  }

  /** The same with an array. */
  default void glGenUnverifiedSyncTokenCHROMIUM(byte @Nullable [] syncToken) {
    glGenUnverifiedSyncTokenCHROMIUM(Arguments.wrap(syncToken));
  }

  /** Checks that there are so many tokens, each null or of full size, else VALUE. */
  default void glVerifySyncTokensCHROMIUM(@Nullable ByteBuffer @Nullable [] syncTokens, int count) {
    Backend.run(this, Extension.SYNC_POINT, b -> Fences.verify(syncTokens, count));
  }

  /** The same with arrays. */
  default void glVerifySyncTokensCHROMIUM(byte @Nullable [] @Nullable [] syncTokens, int count) {
    glVerifySyncTokensCHROMIUM(
        syncTokens == null
            ? null
            : Arrays.stream(syncTokens).map(Arguments::wrap).toArray(ByteBuffer[]::new),
        count);
  }

  /**
   * Makes this context's later commands wait for a token. Null or unknown bytes do nothing; VALUE
   * for too few.
   */
  default void glWaitSyncTokenCHROMIUM(@Nullable ByteBuffer syncToken) {
    Backend.run(
        this,
        Extension.SYNC_POINT,
        b -> b.fences.awaitToken(syncToken, GL_SYNC_TOKEN_SIZE_CHROMIUM));
  }

  /** The same with an array. */
  default void glWaitSyncTokenCHROMIUM(byte @Nullable [] syncToken) {
    glWaitSyncTokenCHROMIUM(Arguments.wrap(syncToken));
  }

  /** Inserts a fence and returns its number in this context. */
  default long glInsertFenceSyncCHROMIUM() {
    return Backend.call(this, Extension.SYNC_POINT, 0L, b -> b.fences.insert());
  }

  /** Writes the token of a fence. VALUE if it is not this context's, or there is no room. */
  default void glGenSyncTokenCHROMIUM(long fenceSync, @Nullable ByteBuffer syncToken) {
    Backend.run(this, Extension.SYNC_POINT, b -> b.fences.writeToken(fenceSync, syncToken));
  }

  /** The same with an array. */
  default void glGenSyncTokenCHROMIUM(long fenceSync, byte @Nullable [] syncToken) {
    glGenSyncTokenCHROMIUM(fenceSync, Arguments.wrap(syncToken));
  }

  /** Like {@link #glGenSyncTokenCHROMIUM(long, ByteBuffer)}. */
  default void glGenUnverifiedSyncTokenCHROMIUM(long fenceSync, @Nullable ByteBuffer syncToken) {
    Backend.run(this, Extension.SYNC_POINT, b -> b.fences.writeToken(fenceSync, syncToken));
  }

  /** The same with an array. */
  default void glGenUnverifiedSyncTokenCHROMIUM(long fenceSync, byte @Nullable [] syncToken) {
    glGenUnverifiedSyncTokenCHROMIUM(fenceSync, Arguments.wrap(syncToken));
  }

  /** Inserts a fence and returns a name for it that every context knows. */
  default int glInsertSyncPointCHROMIUM() {
    return Backend.call(this, Extension.SYNC_POINT, 0, b -> b.fences.insertSyncPoint());
  }

  /** Makes this context's later commands wait for a sync point. An unknown one does nothing. */
  default void glWaitSyncPointCHROMIUM(int syncPoint) {
    Backend.run(this, Extension.SYNC_POINT, b -> b.fences.awaitSyncPoint(syncPoint));
  }

  /** Writes a sync point as bytes. VALUE if it is not this context's, or there is no room. */
  default void glGenSyncPointCHROMIUM(int insertion, @Nullable ByteBuffer syncPoint) {
    Backend.run(this, Extension.SYNC_POINT, b -> b.fences.writeSyncPoint(insertion, syncPoint));
  }

  /** The same with an array. */
  default void glGenSyncPointCHROMIUM(int insertion, byte @Nullable [] syncPoint) {
    glGenSyncPointCHROMIUM(insertion, Arguments.wrap(syncPoint));
  }

  /** Waits for a sync point given as bytes. Null or unknown bytes do nothing; VALUE for too few. */
  default void glWaitSyncPointCHROMIUM(@Nullable ByteBuffer syncPoint) {
    Backend.run(
        this,
        Extension.SYNC_POINT,
        b -> b.fences.awaitToken(syncPoint, GL_SYNC_POINT_SIZE_CHROMIUM));
  }

  /** The same with an array. */
  default void glWaitSyncPointCHROMIUM(byte @Nullable [] syncPoint) {
    glWaitSyncPointCHROMIUM(Arguments.wrap(syncPoint));
  }

  /** Inserts a fence and returns an id that the share group knows, as for an overlay plane. */
  default int glCreateGpuFenceCHROMIUM() {
    return Backend.call(this, Extension.SYNC_POINT, 0, b -> b.fences.createGpuFence());
  }

  /** Makes this context's later commands wait for a GPU fence. VALUE for an unknown one. */
  default void glWaitGpuFenceCHROMIUM(int gpuFenceId) {
    Backend.run(
        this, Extension.SYNC_POINT, b -> b.fences.waiterFor(gpuFenceId, GL_INVALID_VALUE).run());
  }

  /** Frees the id of a GPU fence. Planes that have it still wait. VALUE for an unknown one. */
  default void glDestroyGpuFenceCHROMIUM(int gpuFenceId) {
    Backend.run(this, Extension.SYNC_POINT, b -> b.fences.destroyGpuFence(gpuFenceId));
  }
}
