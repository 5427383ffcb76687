package dev.frisket.chromium.sync;

import static dev.frisket.chromium.token.ChromiumTokens.GL_MAILBOX_SIZE_CHROMIUM;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A mailbox's 16 bytes: 96 random bits, and 32 that show they came from this process. */
record MailboxName(long high, int low) {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final long SALT = RANDOM.nextLong();

  static void generate(@Nullable ByteBuffer mailbox) {
    ByteBuffer out = Arguments.holding("mailbox", mailbox, GL_MAILBOX_SIZE_CHROMIUM).slice();
    var name = new MailboxName(RANDOM.nextLong(), RANDOM.nextInt());
    out.putLong(name.high).putInt(name.low).putInt(name.check());
  }

  static MailboxName read(@Nullable ByteBuffer mailbox) {
    if (mailbox != null && mailbox.remaining() >= GL_MAILBOX_SIZE_CHROMIUM) {
      ByteBuffer in = mailbox.slice();
      var name = new MailboxName(in.getLong(), in.getInt());
      if (in.getInt() == name.check()) {
        return name;
      }
    }
    throw Refusal.badOperation("that is not a mailbox; fill 16 bytes with glGenMailboxCHROMIUM");
  }

  private int check() {
    return new SplittableRandom(SALT ^ high ^ low).nextInt();
  }
}
