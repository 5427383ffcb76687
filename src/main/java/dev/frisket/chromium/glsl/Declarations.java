package dev.frisket.chromium.glsl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The global inputs and outputs of one or more fragment shaders that are linked together. */
public final class Declarations {
  /** An interface block of inputs. */
  public record Block(String qualifiers, String name, List<Variable> members) {}

  private static final Set<String> STORAGE = Set.of("in", "varying", "out", "const");
  private static final Set<String> MATCHED =
      Set.of("flat", "smooth", "noperspective", "centroid", "sample", "invariant");
  private static final Set<String> UNMATCHED = Set.of("highp", "mediump", "lowp", "precise");

  private record Qualifiers(String storage, String others) {}

  private final Map<String, Variable> inputs = new LinkedHashMap<>();
  private final Map<String, Block> blocks = new LinkedHashMap<>();
  private final Set<String> outputs = new LinkedHashSet<>();
  private final Set<String> extensions = new LinkedHashSet<>();
  private final Map<String, Long> constants = new HashMap<>();
  private List<String> tokens = List.of();

  /** Reads sources, given the driver's extensions, each of which is also a macro. */
  public Declarations(List<FragmentSource> sources, List<String> driverExtensions) {
    for (FragmentSource source : sources) {
      var macros = new ArrayList<>(List.of("__VERSION__ " + source.version(), "GL_core_profile 1"));
      driverExtensions.forEach(extension -> macros.add(extension + " 1"));
      var preprocessor = new Preprocessor(source.text(), macros);
      preprocessor.extensionLines.forEach(line -> extensions.add(Tokens.split(line).get(0)));
      tokens = preprocessor.tokens;
      readGlobals(new Tokens(tokens));
    }
    extensions.retainAll(driverExtensions);
  }

  /** Returns the inputs outside blocks. */
  public Collection<Variable> inputs() {
    return inputs.values();
  }

  /** Returns the blocks of inputs. */
  public Collection<Block> blocks() {
    return blocks.values();
  }

  /** Returns the names of the outputs. */
  public Set<String> outputs() {
    return outputs;
  }

  /** Returns the extensions that the sources ask for and the driver has. */
  public Set<String> extensions() {
    return extensions;
  }

  private void readGlobals(Tokens in) {
    while (!in.atEnd()) {
      Qualifiers qualifiers = qualifiers(in);
      switch (qualifiers.storage) {
        case "in", "varying" -> input(qualifiers.others, new Tokens(in.through(";")));
        case "out" ->
            variables("", new Tokens(in.through(";"))).forEach(v -> outputs.add(v.name()));
        case "const" -> constants(new Tokens(in.through(";")));
        default -> skipStatement(in);
      }
    }
  }

  /** Passes a declaration, or anything up to the end of its braces. */
  private static void skipStatement(Tokens in) {
    in.until(";", "{");
    if (in.next().equals("{")) {
      in.through("}");
    }
  }

  private Qualifiers qualifiers(Tokens in) {
    String storage = "";
    var others = new StringJoiner(" ");
    while (true) {
      if (in.accept("layout") && in.accept("(")) {
        others.add("layout(" + String.join(" ", in.through(")")) + ")");
      } else if (MATCHED.contains(in.peek())) {
        others.add(in.next());
      } else if (STORAGE.contains(in.peek())) {
        storage = in.next();
      } else if (UNMATCHED.contains(in.peek())) {
        in.next();
      } else {
        return new Qualifiers(storage, others.toString());
      }
    }
  }

  private void input(String qualifiers, Tokens statement) {
    List<String> head = statement.until("{");
    if (!statement.accept("{")) {
      for (Variable input : variables(qualifiers, new Tokens(head))) {
        inputs.merge(input.name(), input, (a, b) -> a.used() ? a : b);
      }
      return;
    }
    var members = new ArrayList<Variable>();
    for (var body = new Tokens(statement.through("}")); !body.atEnd(); ) {
      members.addAll(variables(qualifiers(body).others, new Tokens(body.through(";"))));
    }
    String name = String.join("", head);
    if (!name.startsWith("gl_")) {
      blocks.put(name, new Block(qualifiers, name, members));
    }
  }

  /** Reads a type and the names declared with it, apart from redeclared built-in ones. */
  private List<Variable> variables(String qualifiers, Tokens in) {
    String type = in.next();
    List<String> typeSize = in.accept("[") ? in.through("]") : null;
    var variables = new ArrayList<Variable>();
    while (!in.atEnd()) {
      var declarator = new Tokens(in.through(","));
      String name = declarator.next();
      List<String> size = declarator.accept("[") ? declarator.through("]") : typeSize;
      if (!name.startsWith("gl_")) {
        boolean used = Collections.frequency(tokens, name) > 1;
        variables.add(
            new Variable(qualifiers, type, name, size == null ? 0 : length(name, size), used));
      }
    }
    return variables;
  }

  /** An array without a size reaches to the highest index that is used, which must be constant. */
  private int length(String name, List<String> size) {
    long length = IntegerExpression.evaluate(size, constants);
    for (var in = new Tokens(tokens); size.isEmpty() && !in.atEnd(); ) {
      if (in.next().equals(name) && in.accept("[")) {
        length = Math.max(length, IntegerExpression.evaluate(in.through("]"), constants) + 1);
      }
    }
    return (int) length;
  }

  private void constants(Tokens in) {
    String type = in.next();
    while (!in.atEnd() && (type.equals("int") || type.equals("uint"))) {
      var declarator = new Tokens(in.through(","));
      String name = declarator.next();
      if (declarator.accept("=")) {
        constants.put(name, IntegerExpression.evaluate(declarator.until(), constants));
      }
    }
  }
}
