package dev.frisket.gl;

import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.IntBuffer;
import java.util.function.LongUnaryOperator;
import org.lwjgl.system.MemoryStack;

/** A window system's numbers for the attributes of a context. */
record ContextTokens(
    int majorVersion, int minorVersion, int profile, int resetStrategy, int loseOnReset, int end) {
  /** WGL and GLX agree on theirs. */
  static final ContextTokens ARB = new ContextTokens(0x2091, 0x2092, 0x9126, 0x8256, 0x8252, 0);

  private static final int CORE = 1;

  /**
   * Asks for a 3.3 core context that tells of a GPU reset, and failing that for one that does not.
   * Without being asked, some drivers end the process at a reset.
   *
   * @param create takes the address of the attributes, and returns a context or 0
   */
  long create(LongUnaryOperator create) {
    return create(Api.GL, create);
  }

  /** Does the same for either kind of context. */
  long create(Api api, LongUnaryOperator create) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer robust =
          api == Api.ES
              ? stack.ints(resetStrategy, loseOnReset, majorVersion, 3, end)
              : stack.ints(
                  resetStrategy, loseOnReset, majorVersion, 3, minorVersion, 3, profile, CORE, end);
      long context = create.applyAsLong(memAddress(robust));
      if (context == 0) {
        context = create.applyAsLong(memAddress(robust, 2));
      }
      if (context == 0) {
        throw new GlUnavailableException(
            "the driver has no " + api.title + (api == Api.GL ? " core profile" : ""));
      }
      return context;
    }
  }
}
