package dev.frisket.natives;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.libffi.FFICIF;

/**
 * The C function to which libffi hands a closure's arguments. Each version of LWJGL has another way
 * to ask a callback for its signature, and this answers all of them.
 */
@FunctionalInterface
interface ClosureHandler extends CallbackI {
  FFICIF SIGNATURE = Upcalls.describe("v(pppp)");

  void invoke(long signature, long result, long arguments, long userData);

  @Override
  default void callback(long result, long arguments) {
    var given = new Upcalls.Arguments(arguments, result);
    invoke(given.pointer(0), given.pointer(1), given.pointer(2), given.pointer(3));
  }

  /** LWJGL 3.3 calls this. */
  default FFICIF getCallInterface() {
    return SIGNATURE;
  }

  /** LWJGL 3.4 calls this. The first parameter of the constructor came after 3.4.1. */
  @Override
  default Callback.Descriptor getDescriptor() {
    Constructor<?> constructor = Callback.Descriptor.class.getConstructors()[0];
    try {
      return (Callback.Descriptor)
          (constructor.getParameterCount() == 2
              ? constructor.newInstance(MethodHandles.lookup(), SIGNATURE)
              : constructor.newInstance(ClosureHandler.class, MethodHandles.lookup(), SIGNATURE));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new LinkageError("this LWJGL describes callbacks in an unknown way", e);
    }
  }
}
