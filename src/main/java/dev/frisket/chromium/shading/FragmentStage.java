package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_ATTACHED_SHADERS;
import static org.lwjgl.opengl.GL33C.GL_EXTENSIONS;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_NUM_EXTENSIONS;
import static org.lwjgl.opengl.GL33C.GL_SHADER_TYPE;
import static org.lwjgl.opengl.GL33C.glGetAttachedShaders;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderSource;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetStringi;

import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.glsl.Declarations;
import dev.frisket.chromium.glsl.FragmentSource;
import dev.frisket.chromium.glsl.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A program's fragment shaders as of its last link, and the generators of their inputs. */
final class FragmentStage {
  /** The input array that {@code glPathTexGenCHROMIUM} feeds. */
  private static final String TEXTURE_COORDINATES = "pathTexCoord";

  /** A used input, or one element of it. */
  static final class Input {
    /** How the vertex shader names it. */
    final String target;

    final Variable variable;

    /** Its texture coordinate set, or -1. */
    final int set;

    boolean bound;
    volatile Generator generator = Generator.NONE;

    Input(String target, Variable variable, int set) {
      this.target = target;
      this.variable = variable;
      this.set = set;
    }

    boolean isGenerated() {
      return variable.components() > 0 && (bound || set >= 0);
    }
  }

  /** The sources as the caller gave them. */
  final List<String> originals;

  final List<FragmentSource> sources;
  final Declarations declarations;

  /** By the names that bind them. */
  final Map<String, Input> inputs = new LinkedHashMap<>();

  private final Set<Integer> boundLocations;
  private final Map<Integer, Input> byLocation = new HashMap<>();
  private @Nullable String conflict;

  FragmentStage(List<String> originals, Map<String, Integer> bindings) {
    this.originals = originals;
    sources = originals.stream().map(FragmentSource::of).toList();
    declarations = new Declarations(sources, driverExtensions());
    declarations.inputs().forEach(input -> add(input, "", ""));
    for (Declarations.Block block : declarations.blocks()) {
      block.members().forEach(member -> add(member, block.name() + ".", instanceOf(block) + "."));
    }
    boundLocations = Set.copyOf(bindings.values());
    bindings.forEach(this::bind);
  }

  /** Returns the sources of the fragment shaders that are attached to a program now. */
  static List<String> attachedSources(int program) {
    int[] shaders = new int[glGetProgrami(program, GL_ATTACHED_SHADERS)];
    if (shaders.length > 0) {
      glGetAttachedShaders(program, null, shaders);
    }
    return Arrays.stream(shaders)
        .filter(shader -> glGetShaderi(shader, GL_SHADER_TYPE) == GL_FRAGMENT_SHADER)
        .mapToObj(shader -> glGetShaderSource(shader))
        .toList();
  }

  /** Returns the name under which an input is bound: an array and its first element are one. */
  static String key(String name) {
    return name.endsWith("[0]") ? name.substring(0, name.length() - "[0]".length()) : name;
  }

  /** Returns the vertex shader's name for a block. */
  static String instanceOf(Declarations.Block block) {
    return "frisket_block" + block.name();
  }

  /** Returns why the bindings fail the link, or null if they do not. */
  @Nullable String conflict() {
    return conflict;
  }

  /** Returns the input at a location, or null if what was bound there is absent or unused. */
  @Nullable Input at(int location) {
    if (!boundLocations.contains(location)) {
      throw Refusal.badOperation(
          "nothing was bound to location "
              + location
              + "; call glBindFragmentInputLocationCHROMIUM and then Chromium.glLinkProgram");
    }
    return byLocation.get(location);
  }

  private void add(Variable variable, String namePrefix, String targetPrefix) {
    List<String> elements = variable.used() ? variable.elements() : List.of();
    for (int i = 0; i < elements.size(); i++) {
      boolean isSet =
          variable.name().equals(TEXTURE_COORDINATES) && i < Shading.TEXTURE_COORDINATE_SETS;
      inputs.put(
          key(namePrefix + elements.get(i)),
          new Input(targetPrefix + elements.get(i), variable, isSet ? i : -1));
    }
  }

  private void bind(String name, int location) {
    Input input = inputs.get(name);
    if (input != null) {
      input.bound = true;
      Input rival = byLocation.put(location, input);
      if (rival != null) {
        conflict =
            "fragment inputs %s and %s are both bound to location %s"
                .formatted(rival.target, input.target, location);
      }
    }
  }

  private static List<String> driverExtensions() {
    return IntStream.range(0, glGetInteger(GL_NUM_EXTENSIONS))
        .mapToObj(i -> String.valueOf(glGetStringi(GL_EXTENSIONS, i)))
        .toList();
  }
}
