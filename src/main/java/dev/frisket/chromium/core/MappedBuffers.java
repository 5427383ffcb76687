package dev.frisket.chromium.core;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lwjgl.system.MemoryUtil;

/**
 * Lends the caller memory that the driver has mapped. Java cannot take a buffer back, so the end of
 * a loan sets its limit to 0. In throwing mode the caller gets a copy, which stays safe to touch
 * through any view and is checked for late writes.
 */
public final class MappedBuffers {
  /** How many ended loans are watched. */
  private static final int WATCHED = 4;

  private static final byte POISON = (byte) 0xDD;

  /** Memory on loan. */
  public static final class Loan {
    private final ByteBuffer mapped;
    private final ByteBuffer lent;
    private final boolean copied;

    private Loan(ByteBuffer mapped, boolean copied) {
      this.mapped = mapped;
      this.copied = copied;
      lent =
          (copied ? ByteBuffer.allocateDirect(mapped.remaining()) : mapped.slice())
              .order(ByteOrder.nativeOrder());
    }

    /** Returns what the caller gets. */
    public ByteBuffer memory() {
      return lent;
    }
  }

  private final ErrorFlags errors;
  private final Deque<ByteBuffer> ended = new ArrayDeque<>();

  /** Creates a lender that is careful whenever errors throw. */
  public MappedBuffers(ErrorFlags errors) {
    this.errors = errors;
  }

  /** Returns whether a loan is a copy, for which the mapping must be readable to keep contents. */
  public boolean copies() {
    return errors.isThrowing();
  }

  /** Refuses to go on if memory has been written since its loan ended. */
  public void requireNoLateWrites() {
    if (!ended.stream().allMatch(MappedBuffers::isPoisoned)) {
      ended.clear();
      throw Refusal.badOperation(
          "memory of an earlier mapping was written after its unmap, and those writes are lost;"
              + " drop each buffer and its views at the unmap");
    }
  }

  /** Lends mapped memory, with its present contents if they are wanted. */
  public Loan begin(ByteBuffer mapped, boolean withContents) {
    var loan = new Loan(mapped, copies());
    if (loan.copied && withContents) {
      loan.lent.put(0, mapped, 0, loan.lent.capacity());
    }
    return loan;
  }

  /** Ends a loan, before the unmap. The caller's writes are kept if the mapping is writable. */
  public void end(Loan loan, boolean writable) {
    if (loan.copied) {
      ByteBuffer whole = loan.lent.duplicate().clear();
      if (writable) {
        loan.mapped.put(0, whole, 0, whole.capacity());
      }
      MemoryUtil.memSet(whole, POISON);
      ended.add(whole);
      if (ended.size() > WATCHED) {
        ended.remove();
      }
    }
    loan.lent.limit(0);
  }

  /** Memory is all one value if it starts with it and equals itself moved on by a byte. */
  private static boolean isPoisoned(ByteBuffer memory) {
    int rest = memory.capacity() - 1;
    return rest < 0
        || (memory.get(0) == POISON && memory.slice(0, rest).equals(memory.slice(1, rest)));
  }
}
