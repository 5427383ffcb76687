package dev.frisket.gl;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memPutAddress;

import dev.frisket.gl.device.WindowSystems;
import dev.frisket.natives.NativeLibrary;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.windows.MSG;
import org.lwjgl.system.windows.PIXELFORMATDESCRIPTOR;
import org.lwjgl.system.windows.WNDCLASSEX;

/**
 * The hidden window that WGL needs, one for the process. A daemon thread owns it and answers its
 * messages, since a window that does not holds up every program that broadcasts one.
 *
 * @param device its device context
 * @param createContext the address of {@code wglCreateContextAttribsARB}
 */
record WglWindow(long device, long createContext) {
  private static final int CS_OWNDC = 0x20;
  private static final int WS_CLIP_SIBLINGS_AND_CHILDREN = 0x06000000;
  private static final int PFD_DRAW_TO_WINDOW = 0x4;
  private static final int PFD_SUPPORT_OPENGL = 0x20;

  private static @Nullable WglWindow shared;

  static synchronized WglWindow shared() {
    if (shared == null) {
      var opened = new CompletableFuture<WglWindow>();
      var owner = new Thread(() -> own(opened), "frisket-window");
      owner.setDaemon(true);
      owner.start();
      try {
        shared = opened.join();
      } catch (CompletionException e) {
        // Platforms words each kind of failure, so it gets the original.
        if (e.getCause() instanceof LinkageError missingLibrary) {
          throw missingLibrary;
        }
        throw e.getCause() instanceof RuntimeException fault ? fault : e;
      }
    }
    return shared;
  }

  /** If this fails, the window ends with the thread. */
  private static void own(CompletableFuture<WglWindow> opened) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      // GDI passes pixel formats on to OpenGL's library, which must be loaded by then.
      NativeLibrary wgl = WindowSystems.openGl();
      NativeLibrary user = NativeLibrary.load("user32");
      long device = user.call("GetDC", createWindow(user, stack));
      setPixelFormat(device, stack);
      opened.complete(new WglWindow(device, findCreateContext(wgl, device)));
      long message = MSG.calloc(stack).address();
      while (user.callInt("GetMessageW", message, 0, 0, 0) > 0) {
        user.call("DispatchMessageW", message);
      }
    } catch (RuntimeException | LinkageError e) {
      opened.completeExceptionally(e);
    }
  }

  private static long createWindow(NativeLibrary user, MemoryStack stack) {
    long name = memAddress(stack.UTF16("Frisket"));
    long module = NativeLibrary.load("kernel32").call("GetModuleHandleW", 0);
    WNDCLASSEX type =
        WNDCLASSEX.calloc(stack).cbSize(WNDCLASSEX.SIZEOF).style(CS_OWNDC).hInstance(module);
    memPutAddress(type.address() + WNDCLASSEX.LPFNWNDPROC, user.find("DefWindowProcW"));
    memPutAddress(type.address() + WNDCLASSEX.LPSZCLASSNAME, name);
    // This fails, and does no harm, if another copy of Frisket has registered the class.
    user.call("RegisterClassExW", type.address());
    long window =
        user.call(
            "CreateWindowExW",
            0,
            name,
            name,
            WS_CLIP_SIBLINGS_AND_CHILDREN,
            0,
            0,
            1,
            1,
            0,
            0,
            module,
            0);
    if (window == 0) {
      throw new GlUnavailableException("no window could be made");
    }
    return window;
  }

  private static void setPixelFormat(long device, MemoryStack stack) {
    NativeLibrary gdi = NativeLibrary.load("gdi32");
    long wanted =
        PIXELFORMATDESCRIPTOR
            .calloc(stack)
            .nSize((short) PIXELFORMATDESCRIPTOR.SIZEOF)
            .nVersion((short) 1)
            .dwFlags(PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL)
            .cColorBits((byte) 24)
            .address();
    int format = gdi.callInt("ChoosePixelFormat", device, wanted);
    if (format == 0 || gdi.callInt("SetPixelFormat", device, format, wanted) == 0) {
      throw new GlUnavailableException("the driver has no pixel format for OpenGL");
    }
  }

  /** Only a context that is current can find the function that makes a modern one. */
  private static long findCreateContext(NativeLibrary wgl, long device) {
    long legacy = wgl.call("wglCreateContext", device);
    boolean current = legacy != 0 && wgl.callInt("wglMakeCurrent", device, legacy) != 0;
    long function = current ? wgl.find("wglCreateContextAttribsARB") : 0;
    wgl.call("wglMakeCurrent", 0, 0);
    wgl.call("wglDeleteContext", legacy);
    if (function == 0) {
      throw new GlUnavailableException("the driver has no core profile");
    }
    return function;
  }
}
