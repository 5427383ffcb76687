package dev.frisket.natives;

import static org.lwjgl.system.MemoryUtil.memAddress;

import org.lwjgl.PointerBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.Library;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.libffi.FFICIF;
import org.lwjgl.system.libffi.LibFFI;

/**
 * Calls a window system's functions by name. LWJGL's own wrappers of them change from version to
 * version. Every argument and result must be an integer or a pointer, as theirs are.
 */
public final class NativeLibrary {
  private final FunctionProvider functions;

  /** Calls what a provider finds. */
  public NativeLibrary(FunctionProvider functions) {
    this.functions = functions;
  }

  /**
   * Loads a library of the system.
   *
   * @throws UnsatisfiedLinkError if there is none of that name
   */
  public static NativeLibrary load(String name) {
    return new NativeLibrary(Library.loadNative(NativeLibrary.class, "org.lwjgl", name));
  }

  /** Returns a function's address, or 0. */
  public long find(String name) {
    return functions.getFunctionAddress(name);
  }

  /** Calls a function that returns a pointer, or nothing. */
  public long call(String name, long... arguments) {
    long function = find(name);
    if (function == 0) {
      throw new IllegalStateException("the system has no " + name);
    }
    return call(function, arguments);
  }

  /** Calls a function that returns an integer of 32 bits. */
  public int callInt(String name, long... arguments) {
    return (int) call(name, arguments);
  }

  /** Calls the function at an address. */
  public static long call(long function, long... arguments) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer values = stack.pointers(arguments);
      PointerBuffer places = stack.mallocPointer(arguments.length);
      PointerBuffer types = stack.mallocPointer(arguments.length);
      for (int i = 0; i < arguments.length; i++) {
        places.put(i, values.address(i));
        types.put(i, LibFFI.ffi_type_pointer.address());
      }
      FFICIF signature = FFICIF.calloc(stack);
      LibFFI.ffi_prep_cif(signature, APIUtil.apiStdcall(), LibFFI.ffi_type_pointer, types);
      PointerBuffer result = stack.callocPointer(1);
      LibFFI.nffi_call(signature.address(), function, memAddress(result), memAddress(places));
      return result.get(0);
    }
  }
}
