package dev.frisket.text.glyph;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/** A HarfBuzz object that is freed once nothing refers to it, and never during a call. */
final class Handle {
  private static final Cleaner CLEANER = Cleaner.create();

  private final long address;

  Handle(long address, LongConsumer destroy) {
    this.address = address;
    CLEANER.register(this, () -> destroy.accept(address));
  }

  <T> T with(LongFunction<T> call) {
    try {
      return call.apply(address);
    } finally {
      Reference.reachabilityFence(this);
    }
  }
}
