package dev.frisket.gl;

import static org.lwjgl.opengl.CGL.CGLChoosePixelFormat;
import static org.lwjgl.opengl.CGL.CGLCreateContext;
import static org.lwjgl.opengl.CGL.CGLDescribeRenderer;
import static org.lwjgl.opengl.CGL.CGLDestroyContext;
import static org.lwjgl.opengl.CGL.CGLDestroyPixelFormat;
import static org.lwjgl.opengl.CGL.CGLDestroyRendererInfo;
import static org.lwjgl.opengl.CGL.CGLErrorString;
import static org.lwjgl.opengl.CGL.CGLGetCurrentContext;
import static org.lwjgl.opengl.CGL.CGLQueryRendererInfo;
import static org.lwjgl.opengl.CGL.CGLSetCurrentContext;
import static org.lwjgl.opengl.CGL.kCGLNoError;
import static org.lwjgl.opengl.CGL.kCGLPFAAllowOfflineRenderers;
import static org.lwjgl.opengl.CGL.kCGLPFAOpenGLProfile;
import static org.lwjgl.opengl.CGL.kCGLPFARendererID;
import static org.lwjgl.opengl.CGL.kCGLRPRendererID;

import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;

/** A context on macOS with no window. Unlike a window's, any thread can make one. */
final class CglContext implements NativeContext {
  /** Asks for 3.2 core or later, which gives the newest version that the GPU has. */
  private static final int CORE_PROFILE = 0x3200;

  private static final int ANY_RENDERER = 0;
  private static final int ALL_DISPLAYS = -1;

  private final int renderer;
  private final long handle;

  private CglContext(int renderer, long shared) {
    this.renderer = renderer;
    // A zero ends the list.
    int choice = renderer == ANY_RENDERER ? 0 : kCGLPFARendererID;
    int[] wanted = {
      kCGLPFAOpenGLProfile, CORE_PROFILE, kCGLPFAAllowOfflineRenderers, choice, renderer, 0
    };
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer format = stack.callocPointer(1);
      check(CGLChoosePixelFormat(wanted, format, new int[1]));
      if (format.get(0) == 0) {
        throw new GlUnavailableException("the driver has no core profile");
      }
      PointerBuffer context = stack.callocPointer(1);
      int error = CGLCreateContext(format.get(0), shared, context);
      CGLDestroyPixelFormat(format.get(0));
      check(error);
      handle = context.get(0);
    }
  }

  static NativeContext open() {
    return on(ANY_RENDERER);
  }

  static NativeContext on(int renderer) {
    return new CglContext(renderer, 0);
  }

  /** Returns the IDs of the GPUs, and of Apple's software renderer. */
  static int[] renderers() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer info = stack.callocPointer(1);
      int[] value = new int[1];
      check(CGLQueryRendererInfo(ALL_DISPLAYS, info, value));
      int[] ids = new int[value[0]];
      for (int i = 0; i < ids.length; i++) {
        CGLDescribeRenderer(info.get(0), i, kCGLRPRendererID, value);
        ids[i] = value[0];
      }
      CGLDestroyRendererInfo(info.get(0));
      return ids;
    }
  }

  @Override
  public String platform() {
    return "CGL";
  }

  @Override
  public NativeContext share() {
    return new CglContext(renderer, handle);
  }

  @Override
  public boolean makeCurrent() {
    return CGLSetCurrentContext(handle) == kCGLNoError;
  }

  @Override
  public boolean isCurrent() {
    return CGLGetCurrentContext() == handle;
  }

  @Override
  public void release() {
    CGLSetCurrentContext(0);
  }

  @Override
  public void destroy() {
    CGLDestroyContext(handle);
  }

  private static void check(int error) {
    if (error != kCGLNoError) {
      throw new GlUnavailableException(String.valueOf(CGLErrorString(error)));
    }
  }
}
