package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_ATTACHED_SHADERS;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_SHADER_TYPE;
import static org.lwjgl.opengl.GL33C.glGetAttachedShaders;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderSource;
import static org.lwjgl.opengl.GL33C.glGetShaderi;

import dev.frisket.chromium.core.ExtensionSet;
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
import org.jspecify.annotations.Nullable;

/** A program's fragment shaders as of its last link, and the generators of their inputs. */
final class FragmentStage {
  /** The input array that {@code glPathTexGenCHROMIUM} feeds. */
  private static final String TEXTURE_COORDINATES = "pathTexCoord";

  /** A used input, or one element of it. */
  static final class Input {
    /** The name of its interface block, or empty. */
    final String block;

    final String element;

    final Variable variable;

    /** Its texture coordinate set, or -1. */
    final int set;

    boolean bound;
    volatile Generator generator = Generator.NONE;

    Input(String block, String element, Variable variable, int set) {
      this.block = block;
      this.element = element;
      this.variable = variable;
      this.set = set;
    }

    /** Returns its name with its block's, given what goes before that. */
    String name(String blockPrefix) {
      return block.isEmpty() ? element : blockPrefix + block + "." + element;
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
    declarations = new Declarations(sources, ExtensionSet.ofDriver());
    declarations.inputs().forEach(input -> add(input, ""));
    for (Declarations.Block block : declarations.blocks()) {
      block.members().forEach(member -> add(member, block.name()));
    }
    boundLocations = Set.copyOf(bindings.values());
    bindings.forEach(this::bind);
  }

  /** Returns the sources of the fragment shaders that are attached to a program now. */
  static List<String> attachedSources(int program) {
    return Arrays.stream(attached(program, GL_FRAGMENT_SHADER))
        .mapToObj(shader -> glGetShaderSource(shader))
        .toList();
  }

  static int[] attached(int program, int type) {
    int[] shaders = new int[glGetProgrami(program, GL_ATTACHED_SHADERS)];
    if (shaders.length > 0) {
      glGetAttachedShaders(program, null, shaders);
    }
    return Arrays.stream(shaders)
        .filter(shader -> glGetShaderi(shader, GL_SHADER_TYPE) == type)
        .toArray();
  }

  /** Returns the name under which an input is bound: an array and its first element are one. */
  static String key(String name) {
    return name.endsWith("[0]") ? name.substring(0, name.length() - "[0]".length()) : name;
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

  private void add(Variable variable, String block) {
    List<String> elements = variable.used() ? variable.elements() : List.of();
    for (int i = 0; i < elements.size(); i++) {
      boolean isSet =
          variable.name().equals(TEXTURE_COORDINATES) && i < CoverShading.TEXTURE_COORDINATE_SETS;
      var input = new Input(block, elements.get(i), variable, isSet ? i : -1);
      inputs.put(key(input.name("")), input);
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
                .formatted(rival.name(""), input.name(""), location);
      }
    }
  }
}
