package dev.frisket.chromium.sync;

import static dev.frisket.chromium.token.ChromiumTokens.GL_SYNC_POINT_SIZE_CHROMIUM;
import static dev.frisket.chromium.token.ChromiumTokens.GL_SYNC_TOKEN_SIZE_CHROMIUM;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.core.ShareGroup;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One context's fences under all their names: numbers, 32-bit sync points, tokens and GPU fences.
 *
 * <p>A sync object cannot be seen from another share group. So while there is another, each fence
 * is finished before its name is given out, and a wait over there has nothing left to do.
 */
public final class Fences implements AutoCloseable {
  /** A context takes sync point names in blocks of this many, so that few need remembering. */
  private static final int BLOCK = 1 << 12;

  private static final AtomicInteger LAST_BLOCK = new AtomicInteger();

  /** Starts at random, so that bytes which are not a token do not name a context. */
  private static final AtomicInteger LAST_ID = new AtomicInteger(new SecureRandom().nextInt());

  private static final AtomicInteger LAST_GPU_FENCE = new AtomicInteger();

  /** A fence of a timeline; for a block of sync points, the first. */
  private record Point(Timeline timeline, long number) {}

  /** What the contexts of a share group know of each other. */
  private static final class Shared {
    final Map<Integer, Timeline> timelines = new ConcurrentHashMap<>();
    final Map<Integer, Point> blocks = new ConcurrentHashMap<>();
    final Map<Integer, Point> gpuFences = new ConcurrentHashMap<>();
  }

  private final int id = LAST_ID.incrementAndGet();
  private final Timeline timeline = new Timeline();
  private final ShareGroup group;
  private final Shared shared;
  private final Mailboxes mailboxes;
  private int block;
  private long blockStart = -BLOCK;

  /** Creates the current context's timeline. */
  public Fences(ShareGroup group, Mailboxes mailboxes) {
    this.group = group;
    this.mailboxes = mailboxes;
    shared = group.part(Shared.class, Shared::new);
    shared.timelines.put(id, timeline);
  }

  /** Inserts a fence, flushes, and returns its number. */
  public long insert() {
    boolean farReaching = !group.neighbours().isEmpty();
    mailboxes.publish(farReaching);
    return timeline.insert(farReaching);
  }

  /** Inserts a fence and returns a name that all contexts know, which is never 0. */
  public int insertSyncPoint() {
    long number = insert();
    if (number - blockStart >= BLOCK) {
      block = nonZero(LAST_BLOCK, BLOCK);
      blockStart = number;
      shared.blocks.put(block, new Point(timeline, number));
    }
    return block + (int) (number - blockStart);
  }

  /** Waits for a sync point. */
  public void awaitSyncPoint(int name) {
    await(syncPoint(name));
  }

  /** Writes a token for one of this context's sync points. */
  public void writeSyncPoint(int name, @Nullable ByteBuffer token) {
    Point point = syncPoint(name);
    write(
        point != null && point.timeline == timeline ? point.number : 0,
        token,
        GL_SYNC_POINT_SIZE_CHROMIUM);
  }

  /** Writes a token for one of this context's fences. */
  public void writeToken(long number, @Nullable ByteBuffer token) {
    write(number, token, GL_SYNC_TOKEN_SIZE_CHROMIUM);
  }

  /** Inserts a fence and writes its token. */
  public void insertToken(@Nullable ByteBuffer token) {
    Arguments.holding("the token", token, GL_SYNC_TOKEN_SIZE_CHROMIUM);
    writeToken(insert(), token);
  }

  /** Refuses a list of tokens that is too short, or has a token that is. */
  public static void verify(@Nullable ByteBuffer @Nullable [] tokens, int count) {
    Arguments.notNegative("count", count);
    if (count > (tokens == null ? 0 : tokens.length)) {
      throw Refusal.badValue("there are fewer than " + count + " tokens");
    }
    for (int i = 0; tokens != null && i < count; i++) {
      if (tokens[i] != null) {
        Arguments.holding("token " + i, tokens[i], GL_SYNC_TOKEN_SIZE_CHROMIUM);
      }
    }
  }

  /** Waits for a token of some size. */
  public void awaitToken(@Nullable ByteBuffer token, int size) {
    Point point = null;
    if (token != null) {
      ByteBuffer in = Arguments.holding("the token", token, size).slice();
      Timeline owner = shared.timelines.get(in.getInt());
      point = owner == null ? null : new Point(owner, in.getLong());
    }
    await(point);
  }

  /** Inserts a fence and returns an id that the share group knows until it is destroyed. */
  public int createGpuFence() {
    int fence = nonZero(LAST_GPU_FENCE, 1);
    shared.gpuFences.put(fence, new Point(timeline, insert()));
    return fence;
  }

  /** Returns what waits for a GPU fence, and goes on working after that is destroyed. */
  public Runnable waiterFor(int fence, int errorIfUnknown) {
    Point point = shared.gpuFences.get(fence);
    if (point == null) {
      throw new Refusal(
          errorIfUnknown,
          "there is no GPU fence " + fence + "; make one with glCreateGpuFenceCHROMIUM");
    }
    return () -> await(point);
  }

  /** Frees a GPU fence's id. */
  public void destroyGpuFence(int fence) {
    if (shared.gpuFences.remove(fence) == null) {
      throw Refusal.badValue("there is no GPU fence " + fence + " to destroy");
    }
  }

  /** Lets all this context's fences signal, so that later waits for them have nothing to do. */
  @Override
  public void close() {
    timeline.retire(0);
    shared.timelines.remove(id);
    shared.blocks.values().removeIf(point -> point.timeline == timeline);
  }

  /** Makes the current context, which is in a group, wait for every fence of that group. */
  static void awaitAll(ShareGroup group) {
    group.part(Shared.class, Shared::new).timelines.values().forEach(Timeline::awaitLast);
  }

  private @Nullable Point syncPoint(int name) {
    Point first = shared.blocks.get(name & -BLOCK);
    return first == null ? null : new Point(first.timeline, first.number + (name & (BLOCK - 1)));
  }

  private void await(@Nullable Point point) {
    if (point != null) {
      point.timeline.await(point.number);
    }
    mailboxes.refreshCopies();
  }

  private void write(long number, @Nullable ByteBuffer token, int size) {
    ByteBuffer out = Arguments.holding("the token", token, size).slice();
    if (!timeline.hasIssued(number)) {
      throw Refusal.badValue(
          "this context did not insert that fence; make its token where it was inserted");
    }
    out.put(0, new byte[size]).putInt(id).putLong(number);
  }

  private static int nonZero(AtomicInteger last, int step) {
    return last.updateAndGet(value -> value + step == 0 ? step : value + step);
  }
}
