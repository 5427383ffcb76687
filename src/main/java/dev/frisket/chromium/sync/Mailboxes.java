package dev.frisket.chromium.sync;

import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glIsTexture;

import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.core.ShareGroup;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One context's mailbox calls. In a share group a texture is shared and its holders are counted.
 * Another group gets a copy, which the producer's fences and the consumer's waits keep up to date.
 */
public final class Mailboxes {
  private static final class Copy {
    final MailboxTable.SharedTexture source;
    @Nullable Snapshot shown;

    Copy(MailboxTable.SharedTexture source) {
      this.source = source;
    }

    void refresh(int texture) {
      Snapshot latest = source.snapshot;
      if (latest != null && latest != shown) {
        latest.copyTo(texture);
        shown = latest;
      }
    }
  }

  private final ShareGroup group;
  private final MailboxTable table;
  private final ErrorFlags errors;
  private final Set<MailboxTable.SharedTexture> produced = new HashSet<>();
  private final Map<Integer, Copy> copies = new HashMap<>();

  /** Joins a group's mailboxes. */
  public Mailboxes(ShareGroup group, ErrorFlags errors) {
    this.group = group;
    this.errors = errors;
    table = MailboxTable.of(group);
  }

  /** Writes a fresh name. */
  public static void generate(@Nullable ByteBuffer mailbox) {
    MailboxName.generate(mailbox);
  }

  /** Files a texture under a name, or empties the mailbox if the texture is 0. */
  public void produce(int texture, @Nullable ByteBuffer mailbox) {
    if (texture != 0 && !glIsTexture(texture)) {
      throw Refusal.badOperation(texture + " is not a texture; bind it once before producing it");
    }
    MailboxName name = MailboxName.read(mailbox);
    List<ShareGroup> neighbours = group.neighbours();
    neighbours.forEach(neighbour -> MailboxTable.of(neighbour).empty(name));
    produced.removeIf(entry -> !table.holds(entry));
    if (texture == 0) {
      table.empty(name);
      return;
    }
    MailboxTable.SharedTexture entry = table.file(name, texture, this);
    produced.add(entry);
    entry.snapshot = neighbours.isEmpty() ? null : Snapshot.of(texture, errors);
  }

  /** Returns a name for a mailbox's texture. */
  public int consume(@Nullable ByteBuffer mailbox) {
    MailboxName name = MailboxName.read(mailbox);
    int shared = table.hold(name, this);
    if (shared != 0) {
      return shared;
    }
    for (ShareGroup neighbour : group.neighbours()) {
      MailboxTable.SharedTexture entry = MailboxTable.of(neighbour).find(name);
      if (entry != null) {
        return copy(entry, neighbour);
      }
    }
    throw Refusal.badOperation("the mailbox is empty; produce a texture into it first");
  }

  /** Lets go of a texture, and returns whether nobody else holds it. */
  public boolean release(int texture) {
    copies.remove(texture);
    return table.drop(texture, this);
  }

  /**
   * Reads back this context's produced textures if there are other groups, or forgets old copies.
   */
  void publish(boolean wanted) {
    produced.removeIf(entry -> !table.holds(entry));
    produced.forEach(entry -> entry.snapshot = wanted ? Snapshot.of(entry.texture, errors) : null);
  }

  /** Brings in what other groups have published. */
  void refreshCopies() {
    copies.keySet().removeIf(texture -> !glIsTexture(texture));
    copies.forEach((texture, copy) -> copy.refresh(texture));
  }

  private int copy(MailboxTable.SharedTexture entry, ShareGroup owner) {
    if (entry.snapshot == null) {
      // This group is younger than the producer's last fence, and the producer may never call
      // again.
      owner.visit(
          () -> {
            Fences.awaitAll(owner);
            Snapshot read = Snapshot.of(entry.texture, new ErrorFlags());
            entry.snapshot = entry.snapshot == null ? read : entry.snapshot;
          });
    }
    if (entry.snapshot == null) {
      throw Refusal.badOperation(
          "the texture is in another share group, and could not be copied; produce a 2D colour"
              + " texture, and if that group has no GlContext, insert a fence there first");
    }
    int texture = glGenTextures();
    var copy = new Copy(entry);
    copy.refresh(texture);
    copies.put(texture, copy);
    return texture;
  }
}
