package dev.frisket.chromium.glsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The macros that are defined at a point of a source, and their expansion. */
final class Macros {
  /** A macro; its parameters are null if it has no list of them. */
  private record Macro(@Nullable List<String> parameters, List<String> body) {}

  private static final Pattern WITH_PARAMETERS = Pattern.compile("\\s*\\w+\\(");

  private final Map<String, Macro> defined = new HashMap<>();
  private final Set<String> expanding = new HashSet<>();

  /** Takes what follows {@code #define}. */
  void define(String text) {
    var in = new Tokens(Tokens.split(text));
    String name = in.next();
    List<String> parameters = null;
    if (WITH_PARAMETERS.matcher(text).lookingAt() && in.accept("(")) {
      parameters = in.through(")").stream().filter(token -> !token.equals(",")).toList();
    }
    defined.put(name, new Macro(parameters, in.until()));
  }

  void undefine(String name) {
    defined.remove(name);
  }

  boolean has(String name) {
    return defined.containsKey(name);
  }

  List<String> expand(List<String> tokens) {
    var out = new ArrayList<String>();
    var in = new Tokens(tokens);
    while (!in.atEnd()) {
      String token = in.next();
      Macro macro = expanding.contains(token) ? null : defined.get(token);
      if (macro == null || (macro.parameters != null && !in.accept("("))) {
        out.add(token);
        continue;
      }
      List<String> body = substitute(macro, arguments(macro, in));
      expanding.add(token);
      out.addAll(expand(body));
      expanding.remove(token);
    }
    return out;
  }

  private static Map<String, List<String>> arguments(Macro macro, Tokens in) {
    var arguments = new HashMap<String, List<String>>();
    if (macro.parameters != null) {
      var list = new Tokens(in.through(")"));
      macro.parameters.forEach(parameter -> arguments.put(parameter, list.through(",")));
    }
    return arguments;
  }

  private List<String> substitute(Macro macro, Map<String, List<String>> arguments) {
    var text = new StringBuilder();
    var in = new Tokens(macro.body);
    for (boolean pasted = false; !in.atEnd(); ) {
      String token = in.next();
      boolean pastes = in.accept("##");
      List<String> argument = arguments.get(token);
      if (argument != null) {
        token = String.join(" ", pasted || pastes ? argument : expand(argument));
      }
      text.append(token).append(pastes ? "" : " ");
      pasted = pastes;
    }
    return Tokens.split(text.toString());
  }
}
