package dev.frisket.chromium.sync;

import static org.lwjgl.opengl.GL33C.glIsTexture;

import dev.frisket.chromium.core.ShareGroup;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A share group's mailboxes, and how many holders each texture in them has. */
final class MailboxTable {
  /** A texture that has been produced. */
  static final class SharedTexture {
    final int texture;

    /** Its pixels as of the producer's last fence, if another share group may want them. */
    volatile @Nullable Snapshot snapshot;

    private int holders = 1;

    SharedTexture(int texture) {
      this.texture = texture;
    }
  }

  private final Map<MailboxName, SharedTexture> mailboxes = new HashMap<>();
  private final Map<Integer, SharedTexture> textures = new HashMap<>();

  static MailboxTable of(ShareGroup group) {
    return group.part(MailboxTable.class, MailboxTable::new);
  }

  synchronized SharedTexture file(MailboxName name, int texture) {
    SharedTexture entry = textures.computeIfAbsent(texture, SharedTexture::new);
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
  synchronized int hold(MailboxName name) {
    SharedTexture entry = mailboxes.get(name);
    if (entry == null || !glIsTexture(entry.texture)) {
      return 0;
    }
    entry.holders++;
    return entry.texture;
  }

  /** Takes a holder from a texture, and returns whether that was the last. */
  synchronized boolean drop(int texture) {
    SharedTexture entry = textures.get(texture);
    if (entry != null && --entry.holders > 0) {
      return false;
    }
    if (textures.remove(texture) != null) {
      mailboxes.values().removeIf(filed -> filed == entry);
    }
    return true;
  }
}
