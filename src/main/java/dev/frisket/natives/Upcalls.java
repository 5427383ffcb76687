package dev.frisket.natives;

import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutAddress;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Pointer;
import org.lwjgl.system.libffi.FFICIF;
import org.lwjgl.system.libffi.FFIType;
import org.lwjgl.system.libffi.LibFFI;

/**
 * Makes C functions that call Java. The callback types of an LWJGL module work only with the core
 * of the same version, so these are closures of libffi, which every core holds.
 */
public final class Upcalls {
  /** What one call was given, by position, and where its result goes. */
  public static final class Arguments {
    private final long addresses;
    private final long result;

    Arguments(long addresses, long result) {
      this.addresses = addresses;
      this.result = result;
    }

    /** Returns an argument that is a pointer. */
    public long pointer(int index) {
      return memGetAddress(address(index));
    }

    /** Returns an argument that is an integer of 32 bits. */
    public int integer(int index) {
      return memGetInt(address(index));
    }

    /** Returns an argument that is a float. */
    public float real(int index) {
      return memGetFloat(address(index));
    }

    /** Sets the integer that the function returns. libffi wants it as wide as a register. */
    public void answer(int value) {
      memPutAddress(result, value);
    }

    /** Sets the pointer that the function returns. */
    public void answerPointer(long address) {
      memPutAddress(result, address);
    }

    private long address(int index) {
      return memGetAddress(addresses + (long) index * Pointer.POINTER_SIZE);
    }
  }

  /** Not a lambda: archiving one would run its interface's initialiser, which crashes Java 17. */
  private static final class Dispatcher implements ClosureHandler {
    @Override
    public void invoke(long signature, long result, long arguments, long index) {
      BODIES.get((int) index).accept(new Arguments(arguments, result));
    }
  }

  /** More than a closure takes on any platform. */
  private static final int CLOSURE_BYTES = 128;

  private static final List<Consumer<Arguments>> BODIES = new CopyOnWriteArrayList<>();
  private static final long HANDLER = new Dispatcher().address();

  private Upcalls() {}

  /**
   * Returns the address of a function, which is never freed.
   *
   * @param signature a letter for the result and then one for each parameter, as in {@code
   *     "v(ppif)"}: void, pointer, integer or float
   */
  public static synchronized long create(String signature, Consumer<Arguments> body) {
    long described = describe(signature).address();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer code = stack.callocPointer(1);
      long closure = LibFFI.nffi_closure_alloc(CLOSURE_BYTES, code.address());
      if (closure == 0
          || LibFFI.nffi_prep_closure_loc(closure, described, HANDLER, BODIES.size(), code.get(0))
              != LibFFI.FFI_OK) {
        throw new IllegalStateException("the system refused executable memory for a callback");
      }
      BODIES.add(body);
      return code.get(0);
    }
  }

  static FFICIF describe(String signature) {
    var parameters = new FFIType[signature.length() - "v()".length()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = type(signature.charAt(2 + i));
    }
    return APIUtil.apiCreateCIF(LibFFI.FFI_DEFAULT_ABI, type(signature.charAt(0)), parameters);
  }

  private static FFIType type(char letter) {
    return switch (letter) {
      case 'v' -> LibFFI.ffi_type_void;
      case 'p' -> LibFFI.ffi_type_pointer;
      case 'i' -> LibFFI.ffi_type_sint32;
      case 'f' -> LibFFI.ffi_type_float;
      default -> throw new IllegalArgumentException("no type is called " + letter);
    };
  }
}
