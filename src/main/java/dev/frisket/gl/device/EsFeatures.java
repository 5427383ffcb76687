package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL33C.GL_EXTENSIONS;
import static org.lwjgl.opengl.GL33C.GL_VERSION;

import dev.frisket.gl.GlUnavailableException;
import dev.frisket.natives.NativeLibrary;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryUtil;

/**
 * What an OpenGL ES context has beyond version 3.0. It also presents the context to LWJGL as OpenGL
 * 3.3, with each extension of use under its desktop name. {@link Dialect} avoids what is missing.
 */
public final class EsFeatures {
  private static final String PREFIX = "OpenGL ES";
  private static final Pattern VERSION = Pattern.compile(PREFIX + " (\\d+)\\.(\\d+)");

  private static final Map<GLCapabilities, EsFeatures> OF_CONTEXT =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Until this is set, which on the desktop is never, no call pays for a look-up. */
  private static volatile boolean anyContext;

  /** Whether it is 3.1 or later, with multisampled textures and queries of a texture's levels. */
  final boolean version31;

  /** Whether each draw buffer has a blend switch and a colour mask of its own. */
  final boolean indexedOutput;

  final boolean halfFloatTargets;

  /** The extension that gives shaders {@code gl_ClipDistance}. */
  final @Nullable String clipDistance;

  private final Set<String> extensions;
  private final Set<String> claimed = new HashSet<>();
  private final Map<String, String> esNames = new HashMap<>();

  private EsFeatures(int minorVersion, Set<String> extensions) {
    this.extensions = extensions;
    version31 = minorVersion >= 1;
    halfFloatTargets =
        minorVersion >= 2
            || has("GL_EXT_color_buffer_half_float")
            || has("GL_EXT_color_buffer_float");
    clipDistance = firstOf("GL_EXT_clip_cull_distance", "GL_ANGLE_clip_cull_distance");
    // Without 3.1 there is no glGetBooleani_v to read a draw buffer's mask.
    String indexed =
        version31 ? firstOf("GL_OES_draw_buffers_indexed", "GL_EXT_draw_buffers_indexed") : null;
    indexedOutput = indexed != null;
    if (indexed != null) {
      for (String function : List.of("glEnablei", "glDisablei", "glIsEnabledi", "glColorMaski")) {
        esNames.put(function, function + vendor(indexed));
      }
    }
    for (int version : new int[] {11, 12, 13, 14, 15, 20, 21, 30, 31, 32, 33}) {
      claimed.add("OpenGL" + version);
    }
    claimed.add("GL_ARB_invalidate_subdata");
    claim("GL_EXT_texture_sRGB_decode", "GL_EXT_texture_sRGB_decode");
    claim("GL_ARB_buffer_storage", "GL_EXT_buffer_storage", "glBufferStorage");
    claim("GL_ARB_clip_control", "GL_EXT_clip_control", "glClipControl");
    claim("GL_KHR_robustness", "GL_EXT_robustness", "glGetGraphicsResetStatus");
    claim("GL_KHR_robustness", "GL_KHR_robustness", "glGetGraphicsResetStatus");
  }

  /**
   * Returns new capabilities through which the GL classes call the current ES context.
   *
   * @throws GlUnavailableException if that is older than 3.0
   */
  public static GLCapabilities newCapabilities(FunctionProvider functions) {
    String version = string(functions, GL_VERSION);
    Matcher numbers = VERSION.matcher(version);
    if (!numbers.lookingAt() || Integer.parseInt(numbers.group(1)) < 3) {
      throw new GlUnavailableException(
          "Frisket needs OpenGL ES 3.0, and this context has " + version + "; ask for 3.0");
    }
    var features =
        new EsFeatures(
            Integer.parseInt(numbers.group(2)),
            Set.copyOf(List.of(string(functions, GL_EXTENSIONS).split(" ", -1))));
    GLCapabilities capabilities =
        Bindings.newCapabilities(
            encoded -> {
              String name = MemoryUtil.memASCII(MemoryUtil.memAddress(encoded));
              return functions.getFunctionAddress(features.esNames.getOrDefault(name, name));
            },
            features.claimed);
    OF_CONTEXT.put(capabilities, features);
    anyContext = true;
    return capabilities;
  }

  /** Asks the current context whether it is ES, without the GL classes. */
  static boolean isEs(FunctionProvider functions) {
    return string(functions, GL_VERSION).startsWith(PREFIX);
  }

  /** Returns those of the context that the GL classes call, or null if that is desktop OpenGL. */
  static @Nullable EsFeatures current() {
    return anyContext ? of(GL.getCapabilities()) : null;
  }

  static @Nullable EsFeatures of(@Nullable GLCapabilities capabilities) {
    return OF_CONTEXT.get(capabilities);
  }

  boolean has(String extension) {
    return extensions.contains(extension);
  }

  private @Nullable String firstOf(String extension, String alternative) {
    return has(extension) ? extension : has(alternative) ? alternative : null;
  }

  private void claim(String desktopExtension, String esExtension, String... functions) {
    if (has(esExtension)) {
      claimed.add(desktopExtension);
      for (String function : functions) {
        esNames.put(function, function + vendor(esExtension));
      }
    }
  }

  private static String vendor(String extension) {
    return extension.split("_", -1)[1];
  }

  /** Does what {@code glGetString} does, without the GL classes. */
  static String string(FunctionProvider functions, int name) {
    long text = new NativeLibrary(functions).call("glGetString", name);
    return Objects.requireNonNullElse(MemoryUtil.memUTF8Safe(text), "");
  }
}
