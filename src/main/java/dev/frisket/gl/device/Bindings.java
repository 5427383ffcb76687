package dev.frisket.gl.device;

import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.Pointer.POINTER_SIZE;

import dev.frisket.gl.GlUnavailableException;
import dev.frisket.natives.NativeLibrary;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.ThreadLocalUtil;
import org.lwjgl.system.jni.JNINativeInterface;

/**
 * Lets Frisket call through LWJGL's GL classes beside a host that uses its GLES classes, or
 * neither.
 *
 * <p>LWJGL expects a process to use one of the two. Both find their functions through one pointer
 * in the thread's {@code JNIEnv}, each in an order of its own. And whichever loads first installs a
 * guard, a table that reports calls made without a context, after which the other refuses to load.
 */
public final class Bindings {
  /** What a thread was calling through, before Frisket borrowed it. */
  record Saved(@Nullable GLCapabilities capabilities, long functionTable) {
    void restore() {
      GL.setCapabilities(capabilities);
      ThreadLocalUtil.setCapabilities(functionTable);
    }
  }

  /** More than the functions that either set of classes has. */
  private static final int GUARD_ENTRIES = 4096;

  // Places in JNI's tables: JavaVM's GetEnv, and the reserved field of JNIEnv that LWJGL uses.
  private static final int GET_ENV_SLOT = 6;
  private static final int FUNCTION_TABLE_SLOT = 3;

  private static boolean loaded;

  private Bindings() {}

  /**
   * Loads the GL classes, with the system's desktop library if it has one. Call this before any
   * other use of them: their own initialiser fails for good beside the GLES classes.
   *
   * @param guard whether to install the guard, which keeps the GLES classes from loading later
   */
  public static synchronized void load(boolean guard) {
    if (loaded) {
      return;
    }
    Boolean explicit = Configuration.OPENGL_EXPLICIT_INIT.get();
    Configuration.OPENGL_EXPLICIT_INIT.set(true);
    try {
      if (GL.getFunctionProvider() == null && !Boolean.TRUE.equals(explicit)) {
        loadDesktopLibrary(removeGuard() || guard);
      }
      loaded = true;
    } catch (LinkageError e) {
      throw new GlUnavailableException(
          "lwjgl-opengl did not load (" + e + "); it needs its natives for this system");
    } finally {
      Configuration.OPENGL_EXPLICIT_INIT.set(explicit);
    }
  }

  /** Returns what the GL classes hold for this thread, which may outlive its context. */
  static @Nullable GLCapabilities capabilities() {
    try {
      return GL.getCapabilities();
    } catch (IllegalStateException e) {
      return null;
    }
  }

  /** Notes what this thread calls through. */
  static Saved save() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer answer = stack.callocPointer(1);
      JNINativeInterface.GetJavaVM(answer);
      long vm = answer.get(0);
      NativeLibrary.call(
          slot(vm, GET_ENV_SLOT), vm, answer.address(), JNINativeInterface.JNI_VERSION_1_8);
      return new Saved(capabilities(), slot(answer.get(0), FUNCTION_TABLE_SLOT));
    }
  }

  /**
   * Makes capabilities that claim the given versions and extensions. LWJGL's public way believes
   * the context, and so would leave out much of OpenGL ES 3.0, taking it for OpenGL 3.0.
   */
  static GLCapabilities newCapabilities(FunctionProvider functions, Set<String> claimed) {
    // LWJGL drops a whole version for one missing function. This one reports it, if it is called.
    long missing = ThreadLocalUtil.setupAddressBuffer(BufferUtils.createPointerBuffer(1)).get(0);
    FunctionProvider complete =
        name -> {
          long address = functions.getFunctionAddress(name);
          return address == 0 ? missing : address;
        };
    IntFunction<PointerBuffer> tables = BufferUtils::createPointerBuffer;
    try {
      Constructor<GLCapabilities> constructor =
          GLCapabilities.class.getDeclaredConstructor(
              FunctionProvider.class, Set.class, boolean.class, IntFunction.class);
      constructor.setAccessible(true);
      return constructor.newInstance(complete, claimed, true, tables);
    } catch (InaccessibleObjectException e) {
      throw new GlUnavailableException(
          "on the module path, OpenGL ES needs the Java option"
              + " --add-opens org.lwjgl.opengl/org.lwjgl.opengl=dev.frisket");
    } catch (ReflectiveOperationException e) {
      throw new GlUnavailableException(
          "Frisket cannot use OpenGL ES through this version of LWJGL (" + e + "); use 3.4.3");
    }
  }

  private static void loadDesktopLibrary(boolean guard) {
    try {
      GL.create();
    } catch (IllegalStateException | UnsatisfiedLinkError e) {
      // OpenGL ES needs none, and whoever wants desktop OpenGL finds no function provider.
    }
    ThreadLocalUtil.setFunctionMissingAddresses(0);
    if (guard) {
      ThreadLocalUtil.setFunctionMissingAddresses(GUARD_ENTRIES);
    }
  }

  /** Returns whether there was one, which LWJGL tells only by refusing a second. */
  private static boolean removeGuard() {
    try {
      ThreadLocalUtil.setFunctionMissingAddresses(1);
      return false;
    } catch (IllegalStateException e) {
      return true;
    } finally {
      ThreadLocalUtil.setFunctionMissingAddresses(0);
    }
  }

  private static long slot(long jniObject, int index) {
    return memGetAddress(memGetAddress(jniObject) + (long) index * POINTER_SIZE);
  }
}
