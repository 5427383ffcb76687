package dev.frisket.gl;

/** A window system's handle on an OpenGL 3.3 core context, or an OpenGL ES 3.0 one. */
interface NativeContext {
  /** Names the window system. */
  String platform();

  default Api api() {
    return Api.GL;
  }

  /** Returns another context that shares this one's objects. */
  NativeContext share();

  /** Returns whether this is now current on the calling thread. */
  boolean makeCurrent();

  /** Returns whether this is current on the calling thread, whoever made it so. */
  boolean isCurrent();

  void release();

  void destroy();
}
