package dev.frisket.chromium.sync;

import static org.lwjgl.opengl.GL33C.glIsTexture;

import dev.frisket.chromium.core.ShareGroup;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A share group's mailboxes, and how many holders each texture in them has. */
final class PostOffice {
  /** A texture that has been produced. */
  static final class Parcel {
    final int texture;

    /** Its pixels as of the producer's last fence, if another share group may want them. */
    volatile @Nullable Snapshot snapshot;

    private int holders = 1;

    Parcel(int texture) {
      this.texture = texture;
    }
  }

  private final Map<MailboxName, Parcel> mailboxes = new HashMap<>();
  private final Map<Integer, Parcel> parcels = new HashMap<>();

  static PostOffice of(ShareGroup group) {
    return group.part(PostOffice.class, PostOffice::new);
  }

  synchronized Parcel file(MailboxName name, int texture) {
    Parcel parcel = parcels.computeIfAbsent(texture, Parcel::new);
    mailboxes.put(name, parcel);
    return parcel;
  }

  synchronized void empty(MailboxName name) {
    mailboxes.remove(name);
  }

  synchronized @Nullable Parcel find(MailboxName name) {
    return mailboxes.get(name);
  }

  synchronized boolean holds(Parcel parcel) {
    return parcels.get(parcel.texture) == parcel;
  }

  /** Adds a holder to a mailbox's texture and returns it, or 0 if there is none. */
  synchronized int hold(MailboxName name) {
    Parcel parcel = mailboxes.get(name);
    if (parcel == null || !glIsTexture(parcel.texture)) {
      return 0;
    }
    parcel.holders++;
    return parcel.texture;
  }

  /** Takes a holder from a texture, and returns whether that was the last. */
  synchronized boolean drop(int texture) {
    Parcel parcel = parcels.get(texture);
    if (parcel != null && --parcel.holders > 0) {
      return false;
    }
    if (parcels.remove(texture) != null) {
      mailboxes.values().removeIf(filed -> filed == parcel);
    }
    return true;
  }
}
