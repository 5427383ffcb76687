package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_BOOL;
import static org.lwjgl.opengl.GL33C.GL_BOOL_VEC2;
import static org.lwjgl.opengl.GL33C.GL_BOOL_VEC3;
import static org.lwjgl.opengl.GL33C.GL_BOOL_VEC4;
import static org.lwjgl.opengl.GL33C.GL_DOUBLE;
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
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_VEC2;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_VEC3;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_VEC4;

import dev.frisket.chromium.core.Refusal;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GL40C;

/**
 * How to read and write a uniform of one GLSL type.
 *
 * @param words its size in units of 32 bits
 * @param opaque whether it is a sampler or an image, whose value is a unit
 */
record UniformType(int words, Reader reader, Writer writer, boolean opaque) {
  /** A {@code glGetUniform} function. */
  interface Reader {
    void read(int program, int location, long address);
  }

  /** A {@code glUniform} function. */
  interface Writer {
    void write(int location, int count, long address);
  }

  private interface MatrixWriter {
    void write(int location, int count, boolean transpose, long address);
  }

  static UniformType of(String name, int type) {
    return switch (type) {
      case GL_FLOAT -> floats(1, GL33C::nglUniform1fv);
      case GL_FLOAT_VEC2 -> floats(2, GL33C::nglUniform2fv);
      case GL_FLOAT_VEC3 -> floats(3, GL33C::nglUniform3fv);
      case GL_FLOAT_VEC4 -> floats(4, GL33C::nglUniform4fv);
      case GL_INT, GL_BOOL -> ints(1, GL33C::nglUniform1iv);
      case GL_INT_VEC2, GL_BOOL_VEC2 -> ints(2, GL33C::nglUniform2iv);
      case GL_INT_VEC3, GL_BOOL_VEC3 -> ints(3, GL33C::nglUniform3iv);
      case GL_INT_VEC4, GL_BOOL_VEC4 -> ints(4, GL33C::nglUniform4iv);
      case GL_UNSIGNED_INT -> unsigned(1, GL33C::nglUniform1uiv);
      case GL_UNSIGNED_INT_VEC2 -> unsigned(2, GL33C::nglUniform2uiv);
      case GL_UNSIGNED_INT_VEC3 -> unsigned(3, GL33C::nglUniform3uiv);
      case GL_UNSIGNED_INT_VEC4 -> unsigned(4, GL33C::nglUniform4uiv);
      case GL_FLOAT_MAT2 -> matrix(4, GL33C::nglUniformMatrix2fv);
      case GL_FLOAT_MAT3 -> matrix(9, GL33C::nglUniformMatrix3fv);
      case GL_FLOAT_MAT4 -> matrix(16, GL33C::nglUniformMatrix4fv);
      case GL_FLOAT_MAT2x3 -> matrix(6, GL33C::nglUniformMatrix2x3fv);
      case GL_FLOAT_MAT3x2 -> matrix(6, GL33C::nglUniformMatrix3x2fv);
      case GL_FLOAT_MAT2x4 -> matrix(8, GL33C::nglUniformMatrix2x4fv);
      case GL_FLOAT_MAT4x2 -> matrix(8, GL33C::nglUniformMatrix4x2fv);
      case GL_FLOAT_MAT3x4 -> matrix(12, GL33C::nglUniformMatrix3x4fv);
      case GL_FLOAT_MAT4x3 -> matrix(12, GL33C::nglUniformMatrix4x3fv);
      default -> opaque(name, type);
    };
  }

  private static UniformType opaque(String name, int type) {
    if (type == GL_DOUBLE
        || (type >= GL40C.GL_DOUBLE_VEC2 && type <= GL40C.GL_DOUBLE_VEC4)
        || (type >= GL40C.GL_DOUBLE_MAT2 && type <= GL40C.GL_DOUBLE_MAT4x3)) {
      throw Refusal.badOperation(
          "uniform " + name + " has doubles, which covers do not copy; put it in a uniform block");
    }
    return new UniformType(1, GL33C::nglGetUniformiv, GL33C::nglUniform1iv, true);
  }

  private static UniformType floats(int words, Writer writer) {
    return new UniformType(words, GL33C::nglGetUniformfv, writer, false);
  }

  private static UniformType ints(int words, Writer writer) {
    return new UniformType(words, GL33C::nglGetUniformiv, writer, false);
  }

  private static UniformType unsigned(int words, Writer writer) {
    return new UniformType(words, GL33C::nglGetUniformuiv, writer, false);
  }

  private static UniformType matrix(int words, MatrixWriter writer) {
    return floats(
        words, (location, count, address) -> writer.write(location, count, false, address));
  }
}
