package dev.frisket.chromium.sync;

import static org.lwjgl.opengl.GL33C.glIsTexture;

import dev.frisket.chromium.core.ShareGroup;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A share group's mailboxes, and who holds each texture in them. */
final class MailboxTable {
  /** A texture that has been produced. */
  static final class SharedTexture {
    final int texture;

    /** Its pixels as of the producer's last fence, if another share group may want them. */
    volatile @Nullable Snapshot snapshot;

    /** How often each context holds it, the producer first. One that has let go stays, with 0. */
    private final Map<Object, Integer> holds = new LinkedHashMap<>();

    SharedTexture(int texture, Object producer) {
      this.texture = texture;
      holds.put(producer, 1);
    }

    private @Nullable Object firstHolder() {
      return holds.entrySet().stream()
          .filter(hold -> hold.getValue() > 0)
          .map(Map.Entry::getKey)
          .findFirst()
          .orElse(null);
    }
  }

  private final Map<MailboxName, SharedTexture> mailboxes = new HashMap<>();
  private final Map<Integer, SharedTexture> textures = new HashMap<>();

  static MailboxTable of(ShareGroup group) {
    return group.part(MailboxTable.class, MailboxTable::new);
  }

  synchronized SharedTexture file(MailboxName name, int texture, Object context) {
    SharedTexture entry = textures.computeIfAbsent(texture, key -> new SharedTexture(key, context));
    mailboxes.put(name, entry);
    return entry;
  }

  synchronized void empty(MailboxName name) {
    mailboxes.remove(name);
  }

  synchronized @Nullable SharedTexture find(MailboxName name) {
    return mailboxes.get(name);
  }

  synchronized boolean holds(SharedTexture entry) {
    return textures.get(entry.texture) == entry;
  }

  /** Adds a holder to a mailbox's texture and returns it, or 0 if there is none. */
  synchronized int hold(MailboxName name, Object context) {
    SharedTexture entry = mailboxes.get(name);
    if (entry == null || !glIsTexture(entry.texture)) {
      return 0;
    }
    entry.holds.merge(context, 1, Integer::sum);
    return entry.texture;
  }

  /** Takes a context's hold from a texture, and returns whether nobody holds it any more. */
  synchronized boolean drop(int texture, Object context) {
    SharedTexture entry = textures.get(texture);
    if (entry == null) {
      return true;
    }
    // A context that never held it was handed the name, and deletes it for the first holder.
    Object holder = entry.holds.containsKey(context) ? context : entry.firstHolder();
    entry.holds.putIfAbsent(context, 0);
    entry.holds.computeIfPresent(holder, (key, count) -> Math.max(0, count - 1));
    if (entry.firstHolder() != null) {
      return false;
    }
    textures.remove(texture);
    mailboxes.values().removeIf(filed -> filed == entry);
    return true;
  }
}
