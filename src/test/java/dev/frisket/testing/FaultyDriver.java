package dev.frisket.testing;

import dev.frisket.natives.NativeLibrary;
import dev.frisket.natives.Upcalls;
import java.util.function.BiConsumer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL45C;

/**
 * Changes single functions of the real driver, in the current context and for as long as it lives.
 */
public final class FaultyDriver {
  private FaultyDriver() {}

  /**
   * Replaces a function that takes only integers and pointers.
   *
   * @param signature as for {@link Upcalls#create}
   * @param fault takes the arguments, and what calls the real function with them
   */
  public static void replace(
      String name, String signature, BiConsumer<Upcalls.Arguments, Runnable> fault) {
    long real = GL.getFunctionProvider().getFunctionAddress(name);
    long faulty =
        Upcalls.create(
            signature, given -> fault.accept(given, () -> forward(real, signature, given)));
    PointerBuffer table = GL.getCapabilities().getAddressBuffer();
    boolean found = false;
    for (int i = 0; i < table.capacity(); i++) {
      if (table.get(i) == real) {
        table.put(i, faulty);
        found = true;
      }
    }
    if (!found) {
      throw new AssertionError("this context has no " + name);
    }
  }

  private static void forward(long function, String signature, Upcalls.Arguments given) {
    long[] arguments = new long[signature.length() - "v()".length()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = signature.charAt(2 + i) == 'p' ? given.pointer(i) : given.integer(i);
    }
    long result = NativeLibrary.call(function, arguments);
    if (signature.charAt(0) == 'i') {
      given.answer((int) result);
    } else if (signature.charAt(0) == 'p') {
      given.answerPointer(result);
    }
  }

  /** Makes the driver behave as after a GPU reset: it says so once, and reads no more pixels. */
  public static void reset() {
    int[] status = {GL45C.GL_UNKNOWN_CONTEXT_RESET};
    boolean core = GL.getCapabilities().OpenGL45 || GL.getCapabilities().GL_KHR_robustness;
    replace(
        core ? "glGetGraphicsResetStatus" : "glGetGraphicsResetStatusARB",
        "i()",
        (given, real) -> {
          given.answer(status[0]);
          status[0] = 0;
        });
    replace("glReadPixels", "v(iiiiiip)", (given, real) -> {});
  }
}
