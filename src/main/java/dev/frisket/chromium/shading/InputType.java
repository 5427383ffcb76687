package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT2;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT2x3;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT2x4;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT3;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT3x2;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT3x4;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT4;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT4x2;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_MAT4x3;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_VEC2;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_VEC3;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_VEC4;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_INT_VEC2;
import static org.lwjgl.opengl.GL33C.GL_INT_VEC3;
import static org.lwjgl.opengl.GL33C.GL_INT_VEC4;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_VEC2;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_VEC3;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_VEC4;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The GLSL types of fragment inputs, by name and by OpenGL's token. */
final class InputType {
  private static final Map<String, Integer> TOKENS =
      Map.ofEntries(
          Map.entry("float", GL_FLOAT),
          Map.entry("vec2", GL_FLOAT_VEC2),
          Map.entry("vec3", GL_FLOAT_VEC3),
          Map.entry("vec4", GL_FLOAT_VEC4),
          Map.entry("int", GL_INT),
          Map.entry("ivec2", GL_INT_VEC2),
          Map.entry("ivec3", GL_INT_VEC3),
          Map.entry("ivec4", GL_INT_VEC4),
          Map.entry("uint", GL_UNSIGNED_INT),
          Map.entry("uvec2", GL_UNSIGNED_INT_VEC2),
          Map.entry("uvec3", GL_UNSIGNED_INT_VEC3),
          Map.entry("uvec4", GL_UNSIGNED_INT_VEC4),
          Map.entry("mat2", GL_FLOAT_MAT2),
          Map.entry("mat3", GL_FLOAT_MAT3),
          Map.entry("mat4", GL_FLOAT_MAT4),
          Map.entry("mat2x3", GL_FLOAT_MAT2x3),
          Map.entry("mat2x4", GL_FLOAT_MAT2x4),
          Map.entry("mat3x2", GL_FLOAT_MAT3x2),
          Map.entry("mat3x4", GL_FLOAT_MAT3x4),
          Map.entry("mat4x2", GL_FLOAT_MAT4x2),
          Map.entry("mat4x3", GL_FLOAT_MAT4x3));

  private InputType() {}

  /** Returns a type's token, or {@code GL_NONE} for a struct or a type of doubles. */
  static int token(String name) {
    return TOKENS.getOrDefault(name.replaceFirst("mat(\\d)x\\1", "mat$1"), GL_NONE);
  }

  /** Returns a type's name, or null for a type of doubles. */
  static @Nullable String name(int token) {
    return TOKENS.entrySet().stream()
        .filter(type -> type.getValue() == token)
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(null);
  }
}
