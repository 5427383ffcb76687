package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_BLUE;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE7;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_LOGIC_OP;
import static org.lwjgl.opengl.GL33C.GL_DRAW_BUFFER0;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL33C.GL_MAX_DRAW_BUFFERS;
import static org.lwjgl.opengl.GL33C.GL_MULTISAMPLE;
import static org.lwjgl.opengl.GL33C.GL_PACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.GL_POINT_SIZE_RANGE;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_SMOOTH;
import static org.lwjgl.opengl.GL33C.GL_PRIMITIVE_RESTART;
import static org.lwjgl.opengl.GL33C.GL_PROGRAM_POINT_SIZE;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_ONE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_MASK;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_SWIZZLE_B;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_SWIZZLE_R;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glColorMaski;
import static org.lwjgl.opengl.GL33C.glCopyTexImage2D;
import static org.lwjgl.opengl.GL33C.glCopyTexSubImage2D;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glDrawBuffers;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetFloatv;
import static org.lwjgl.opengl.GL33C.glGetFramebufferAttachmentParameteri;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetString;
import static org.lwjgl.opengl.GL33C.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL33C.glPointSize;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

/**
 * Each thing that the canvas does differently on OpenGL ES 3.0 than on OpenGL 3.3, for the current
 * context. All its other calls are the same on both.
 */
public final class Dialect {
  /** Where it is used every w is 1, so perspective interpolation is linear too. */
  private static final String ES_DECLARATIONS =
      """
      precision highp float;
      precision highp int;
      precision highp sampler2D;
      precision highp usampler2D;
      #define noperspective
      """;

  /** Only ES 3.0 and a compatibility profile have this query. */
  private static final int ALIASED_POINT_SIZE_RANGE = 0x846D;

  private Dialect() {}

  /** Returns whether the context is OpenGL ES. */
  public static boolean isEs() {
    return EsFeatures.current() != null;
  }

  /** Returns whether triangles can be cut between the samples of a pixel: see {@code clip.glsl}. */
  public static boolean hasClipDistances() {
    // Zink on SwiftShader offers them, and then ignores them.
    String renderer = String.valueOf(glGetString(GL_RENDERER));
    return hasSwitch(GL_CLIP_DISTANCE0) && !renderer.matches("zink.*SwiftShader.*");
  }

  /** Turns a capability on or off, unless the context has no such switch. */
  public static void setEnabled(int capability, boolean enabled) {
    if (hasSwitch(capability)) {
      HostState.setEnabled(capability, enabled);
    }
  }

  /** Returns the side of the largest point, in pixels. */
  public static float largestPoint() {
    float[] range = new float[2];
    glGetFloatv(isEs() ? ALIASED_POINT_SIZE_RANGE : GL_POINT_SIZE_RANGE, range);
    return range[1];
  }

  /** Sets the side of points. On ES, only the vertex shader can. */
  public static void setPointSize(float size) {
    if (!isEs()) {
      glPointSize(size);
    }
  }

  /** Reads the read framebuffer's pixels as {@code 0xAARRGGBB}. */
  public static void readArgb(int width, int height, int[] colors) {
    if (!isEs()) {
      glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, colors);
      return;
    }
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, colors);
    for (int i = 0; i < colors.length; i++) {
      colors[i] = Integer.rotateRight(Integer.reverseBytes(colors[i]), 8);
    }
  }

  /**
   * Copies the read framebuffer, which is a window or has one sample, to a target of one sample,
   * whatever its format. Changes the bindings.
   */
  public static void copyFramebuffer(Target to, int width, int height) {
    glBindTexture(GL_TEXTURE_2D, to.texture().id());
    LlvmpipeScenes.finish();
    if (!isEs()) {
      glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
      return;
    }
    // On ES that call converts no format, and a blit does. But a blit cannot convert as it resolves
    // a window's samples, so a window goes through a texture that takes on its format.
    int texture = 0;
    int framebuffer = 0;
    if (glGetInteger(GL_READ_FRAMEBUFFER_BINDING) == 0) {
      texture = glGenTextures();
      glBindTexture(GL_TEXTURE_2D, texture);
      int alphaBits =
          glGetFramebufferAttachmentParameteri(
              GL_READ_FRAMEBUFFER, GL_BACK, GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE);
      glCopyTexImage2D(GL_TEXTURE_2D, 0, alphaBits > 0 ? GL_RGBA : GL_RGB, 0, 0, width, height, 0);
      framebuffer = glGenFramebuffers();
      Framebuffers.bind(GL_READ_FRAMEBUFFER, framebuffer);
      glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    }
    to.copyFromReadFramebuffer(width, height);
    glDeleteFramebuffers(framebuffer);
    glDeleteTextures(texture);
  }

  /**
   * Draws into the first draw buffer of a host's framebuffer alone, since the others would get
   * undefined colours. Changes the colour masks.
   */
  public static void drawIntoFirstBuffer(Runnable draw) {
    if (hasIndexedOutput()) {
      glColorMask(false, false, false, false);
      glColorMaski(0, true, true, true, true);
      draw.run();
    } else if (glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING) == 0) {
      draw.run();
    } else {
      int[] buffers = new int[glGetInteger(GL_MAX_DRAW_BUFFERS)];
      for (int i = 0; i < buffers.length; i++) {
        buffers[i] = glGetInteger(GL_DRAW_BUFFER0 + i);
      }
      glDrawBuffers(buffers[0]);
      draw.run();
      glDrawBuffers(buffers);
    }
  }

  /** Returns whether each draw buffer has a blend switch and a colour mask of its own. */
  static boolean hasIndexedOutput() {
    EsFeatures es = EsFeatures.current();
    return es == null || es.indexedOutput;
  }

  /** Returns whether the context has one of the switches or pixel store parameters of 3.3. */
  static boolean hasSwitch(int name) {
    EsFeatures es = EsFeatures.current();
    if (es == null) {
      return true;
    }
    if (name >= GL_CLIP_DISTANCE0 && name <= GL_CLIP_DISTANCE7) {
      return es.clipDistance != null;
    }
    return switch (name) {
      case GL_COLOR_LOGIC_OP,
          GL_POLYGON_SMOOTH,
          GL_PRIMITIVE_RESTART,
          GL_PROGRAM_POINT_SIZE,
          GL_PACK_SWAP_BYTES,
          GL_UNPACK_SWAP_BYTES ->
          false;
      case GL_FRAMEBUFFER_SRGB -> es.has("GL_EXT_sRGB_write_control");
      case GL_MULTISAMPLE, GL_SAMPLE_ALPHA_TO_ONE -> es.has("GL_EXT_multisample_compatibility");
      case GL_SAMPLE_MASK -> es.version31;
      default -> true;
    };
  }

  /** Returns the lines with which each shader starts. */
  static String shaderHeader() {
    EsFeatures es = EsFeatures.current();
    if (es == null) {
      return "#version 330 core\n" + (hasClipDistances() ? "" : "#define NO_CLIP_DISTANCE\n");
    }
    String clipping =
        es.clipDistance == null
            ? "#define NO_CLIP_DISTANCE\n"
            : "#extension " + es.clipDistance + " : enable\n";
    return "#version 300 es\n" + clipping + ES_DECLARATIONS;
  }

  /** Returns the nearest format to the given one that the context can draw into. */
  static Texture.Format drawable(Texture.Format format) {
    EsFeatures es = EsFeatures.current();
    return format == Texture.Format.RGBA16F && es != null && !es.halfFloatTargets
        ? Texture.Format.RGBA8
        : format;
  }

  /** Allocates the bound texture, and returns false if the driver is known to have refused. */
  static boolean allocateTexture(Texture.Format format, int width, int height) {
    boolean bytes = isUploadedAsBytes(format);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        format.internal,
        width,
        height,
        0,
        bytes ? GL_RGBA : format.channels,
        bytes ? GL_UNSIGNED_BYTE : format.type,
        0L);
    EsFeatures es = EsFeatures.current();
    return (es != null && !es.version31)
        || glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH) == width;
  }

  /** Fills a rectangle of the bound texture, which is never drawn into, from the unpack buffer. */
  static void uploadTexels(
      Texture.Format format, int x, int y, int columns, int rows, long offset) {
    if (!isUploadedAsBytes(format)) {
      glTexSubImage2D(GL_TEXTURE_2D, 0, x, y, columns, rows, format.channels, format.type, offset);
      return;
    }
    glTexSubImage2D(GL_TEXTURE_2D, 0, x, y, columns, rows, GL_RGBA, GL_UNSIGNED_BYTE, offset);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_BLUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B, GL_RED);
  }

  /** ES has no BGRA, so blue is stored as red and red as blue, and reading swaps them back. */
  private static boolean isUploadedAsBytes(Texture.Format format) {
    return format == Texture.Format.RGBA8 && isEs();
  }
}
