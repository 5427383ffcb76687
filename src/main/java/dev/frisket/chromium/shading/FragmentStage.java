package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_ATTACHED_SHADERS;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_SHADER_TYPE;
import static org.lwjgl.opengl.GL33C.glGetAttachedShaders;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderSource;
import static org.lwjgl.opengl.GL33C.glGetShaderi;

import dev.frisket.chromium.core.Dialect;
import dev.frisket.chromium.core.ExtensionSet;
import dev.frisket.chromium.core.Profile;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.glsl.Declarations;
import dev.frisket.chromium.glsl.FragmentSource;
import dev.frisket.chromium.glsl.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program's fragment shaders as of its last link, and the generators of their inputs. */
final class FragmentStage {
  private static final Pattern LAYOUT_LOCATION = Pattern.compile("\\blocation = (\\d{1,4})\\b");

  /** A used input, or one element of it. */
  static final class Input {
    /** The name of its interface block, or empty. */
    final String block;

    final String element;

    final Variable variable;

    /** Its place among the {@link FixedInputs}, or -1. */
    final int fixedIndex;

    int location = -1;
    volatile boolean hasOwnGenerator;
    volatile Generator generator = Generator.NONE;

    Input(String block, String element, Variable variable, int fixedIndex) {
      this.block = block;
      this.element = element;
      this.variable = variable;
      this.fixedIndex = fixedIndex;
    }

    /** Returns its name with its block's, given what goes before that. */
    String name(String blockPrefix) {
      return block.isEmpty() ? element : blockPrefix + block + "." + element;
    }

    boolean isGenerated() {
      return variable.components() > 0 && (hasOwnGenerator || fixedIndex >= 0);
    }
  }

  /** The sources as the caller gave them. */
  final List<String> originals;

  final List<FragmentSource> sources;
  final Declarations declarations;

  /** By the names that bind them. */
  final Map<String, Input> inputs = new LinkedHashMap<>();

  /**
   * Whether the sources only describe the inputs of a separable program. A cover then runs that
   * program itself, in a pipeline.
   */
  final boolean isDescription;

  /** The compatibility profile's outputs of a vertex shader, if the stage may read them. */
  final List<Input> builtIns;

  private final Set<Integer> boundLocations;
  private final Map<Integer, Input> byLocation = new HashMap<>();
  private @Nullable String conflict;

  /** Rises whenever another input has to be generated. */
  private final AtomicInteger revision = new AtomicInteger();

  FragmentStage(List<String> originals, Map<String, Integer> bindings) {
    this(originals, bindings, false, List.of());
  }

  private FragmentStage(
      List<String> originals,
      Map<String, Integer> bindings,
      boolean isDescription,
      List<Input> builtIns) {
    this.isDescription = isDescription;
    this.builtIns = builtIns;
    this.originals = originals;
    sources = originals.stream().map(FragmentSource::of).toList();
    declarations = new Declarations(sources, ExtensionSet.ofDriver());
    declarations.inputs().forEach(input -> add(input, ""));
    for (Declarations.Block block : declarations.blocks()) {
      block.members().forEach(member -> add(member, block.name()));
    }
    boundLocations = Set.copyOf(bindings.values());
    bindings.forEach(this::bind);
    locateTheRest();
  }

  /** Returns the fixed-function fragment pipeline as a stage. */
  static FragmentStage ofFixedFunction() {
    return new FragmentStage(List.of(), Map.of(), false, allBuiltIns());
  }

  /** Returns the stage that {@link SeparableInputs} has described. */
  static FragmentStage ofDescription(List<String> description) {
    return new FragmentStage(
        description, Map.of(), true, new Profile().isCompatibility() ? allBuiltIns() : List.of());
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

  /** Returns all that the cover's vertex shader has to write. */
  List<Input> allInputs() {
    return Stream.concat(inputs.values().stream(), builtIns.stream()).toList();
  }

  int revision() {
    return revision.get();
  }

  void setGenerator(Input input, Generator generator) {
    input.generator = generator;
    if (!input.hasOwnGenerator) {
      input.hasOwnGenerator = true;
      revision.incrementAndGet();
    }
  }

  /** Returns the input at a location, or null if what was bound there is absent or unused. */
  @Nullable Input at(int location, Dialect dialect) {
    Input input = byLocation.get(location);
    if (boundLocations.contains(location) || (dialect == Dialect.NV && input != null)) {
      return input;
    }
    throw Refusal.badOperation(
        dialect == Dialect.NV
            ? "no fragment input is at location " + location + "; ask glGetProgramResourceLocation"
            : "nothing was bound to location "
                + location
                + "; call glBindFragmentInputLocationCHROMIUM and then Chromium.glLinkProgram");
  }

  private static List<Input> allBuiltIns() {
    var all = new ArrayList<Input>();
    for (int set = 0; set < FixedInputs.TEXTURE_SETS; set++) {
      all.add(builtIn("vec4", "gl_TexCoord[" + set + "]", set));
    }
    for (String face : List.of("gl_Front", "gl_Back")) {
      all.add(builtIn("vec4", face + "Color", FixedInputs.PRIMARY));
      all.add(builtIn("vec4", face + "SecondaryColor", FixedInputs.SECONDARY));
    }
    all.add(builtIn("float", "gl_FogFragCoord", FixedInputs.FOG));
    return all;
  }

  private static Input builtIn(String type, String name, int fixedIndex) {
    return new Input("", name, new Variable("", type, name, 0, true), fixedIndex);
  }

  private void add(Variable variable, String block) {
    for (String element : variable.used() ? variable.elements() : List.<String>of()) {
      var input =
          new Input(
              block, element, variable, block.isEmpty() ? FixedInputs.NAMES.indexOf(element) : -1);
      inputs.put(key(input.name("")), input);
    }
  }

  /** Gives inputs that were not bound the locations of their layouts, or else the lowest free. */
  private void locateTheRest() {
    for (Input input : inputs.values()) {
      Matcher layout = LAYOUT_LOCATION.matcher(input.variable.qualifiers());
      if (layout.find()) {
        locate(input, Integer.parseInt(layout.group(1)));
      }
    }
    inputs.values().forEach(input -> locate(input, 0));
  }

  private void locate(Input input, int from) {
    for (int location = from; input.location < 0; location++) {
      if (!boundLocations.contains(location) && byLocation.putIfAbsent(location, input) == null) {
        input.location = location;
      }
    }
  }

  private void bind(String name, int location) {
    Input input = inputs.get(name);
    if (input != null) {
      input.hasOwnGenerator = true;
      input.location = location;
      Input rival = byLocation.put(location, input);
      if (rival != null) {
        conflict =
            "fragment inputs %s and %s are both bound to location %s"
                .formatted(rival.name(""), input.name(""), location);
      }
    }
  }
}
