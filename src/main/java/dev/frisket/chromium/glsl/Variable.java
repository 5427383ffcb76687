package dev.frisket.chromium.glsl;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One input of a fragment shader.
 *
 * @param qualifiers those that the vertex shader must repeat, such as {@code flat}
 * @param length the number of elements, or 0 if it is not an array
 * @param used whether the source names it anywhere else
 */
public record Variable(String qualifiers, String type, String name, int length, boolean used) {
  /** Returns the number of floats in an element, or 0 unless it is a float scalar or vector. */
  public int components() {
    return List.of("float", "vec2", "vec3", "vec4").indexOf(type) + 1;
  }

  /** Returns the name of each element, or the variable's own if it is not an array. */
  public List<String> elements() {
    return length == 0
        ? List.of(name)
        : IntStream.range(0, length).mapToObj(i -> name + "[" + i + "]").toList();
  }

  /** Returns the declaration with a storage qualifier, which may be empty. */
  public String declare(String storage) {
    return "%s %s %s %s%s;"
        .formatted(qualifiers, storage, type, name, length == 0 ? "" : "[" + length + "]");
  }
}
