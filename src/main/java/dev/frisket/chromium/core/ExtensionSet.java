package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_EXTENSIONS;
import static org.lwjgl.opengl.GL33C.GL_NUM_EXTENSIONS;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetStringi;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The extensions that are on in one context. */
public final class ExtensionSet {
  private final Set<Extension> enabled;

  /** Starts with all of them, or if strict with only the means to ask for more. */
  public ExtensionSet(boolean strict) {
    enabled = strict ? EnumSet.of(Extension.REQUEST_EXTENSION) : EnumSet.allOf(Extension.class);
  }

  /** Returns all that can be turned on, as an extension string. */
  public static String requestable() {
    return Arrays.stream(Extension.values())
        .map(Extension::glName)
        .collect(Collectors.joining(" "));
  }

  /** Turns on each extension that a list names, with or without {@code GL_}. Others are ignored. */
  public void request(@Nullable CharSequence names) {
    List<String> wanted = List.of(String.valueOf(names).split("\\s+", -1));
    for (Extension extension : Extension.values()) {
      String name = extension.glName();
      if (wanted.contains(name) || wanted.contains(name.substring("GL_".length()))) {
        enabled.add(extension);
      }
    }
  }

  /** Refuses a call of an extension that is off. */
  public void require(Extension extension) {
    if (!enabled.contains(extension)) {
      throw Refusal.badOperation(
          extension.glName() + " is off; turn it on with glRequestExtensionCHROMIUM");
    }
  }

  /** Returns the driver's extensions and these, as an extension string. */
  public String withDrivers() {
    return Stream.concat(ofDriver().stream(), enabled.stream().map(Extension::glName))
        .collect(Collectors.joining(" "));
  }

  /** Returns the current context's own extensions. */
  public static List<String> ofDriver() {
    return IntStream.range(0, glGetInteger(GL_NUM_EXTENSIONS))
        .mapToObj(i -> String.valueOf(glGetStringi(GL_EXTENSIONS, i)))
        .toList();
  }
}
