package dev.frisket.svg.css.selector;

import dev.frisket.svg.xml.Element;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the keys of an element, under which the rules that may match it are filed. A key is a name,
 * {@code #id}, {@code .class}, {@code :3} for a third child, or {@code [name} followed by an
 * operator and a value in lower case. Only the attributes that some key names are looked at.
 */
final class RuleKeys {
  /** What the keys ask of one attribute: an operator, and for a prefix or a suffix its length. */
  private record Question(char operator, int length) {}

  private final Map<String, Set<Question>> questions = new HashMap<>();
  private boolean asksPosition;

  /** Returns the key of an attribute selector. With the operator {@code *} it is its presence. */
  static String ofAttribute(String name, char operator, String value) {
    String asked = operator == '*' ? "*" : (operator == '|' ? '^' : operator) + folded(value);
    return "[" + name + " " + asked;
  }

  /** Returns the key of the child with a rank, from 1. */
  static String ofPosition(int rank) {
    return ":" + rank;
  }

  static boolean isPosition(String key) {
    return key.startsWith(":");
  }

  /** Notes that a rule is filed under a key, so that the elements that have it say so. */
  void use(String key) {
    asksPosition |= isPosition(key);
    int space = key.indexOf(' ');
    if (key.startsWith("[") && space > 0 && space + 1 < key.length()) {
      char operator = key.charAt(space + 1);
      int length = operator == '^' || operator == '$' ? key.length() - space - 2 : 0;
      questions
          .computeIfAbsent(key.substring(1, space), name -> new HashSet<>())
          .add(new Question(operator, length));
    }
  }

  /** Adds an element's keys, and returns the steps that this took. */
  int addTo(Set<String> keys, Element element, Matcher tree) {
    keys.add(element.localName());
    String id = element.attribute("id");
    if (id != null) {
      keys.add("#" + id);
    }
    if (asksPosition) {
      keys.add(ofPosition(tree.rank(element, false)));
    }
    String classes = element.attribute("class");
    List<String> names = classes == null ? List.of() : SimpleSelectors.tokens(classes);
    names.forEach(name -> keys.add("." + name));
    int steps = names.size();
    if (!questions.isEmpty()) {
      // An animation may give a class to an element that has none written.
      steps += classes == null ? 0 : addAnswers(keys, "class", classes);
      for (int i = 0; i < element.attributeCount(); i++) {
        steps += addAnswers(keys, element.attributeName(i), element.attributeValue(i));
      }
    }
    return steps;
  }

  private int addAnswers(Set<String> keys, String name, String value) {
    Set<Question> asked = questions.getOrDefault(name, Set.of());
    for (Question question : asked) {
      int length = Math.min(question.length(), value.length());
      List<String> answers =
          switch (question.operator()) {
            case '~' -> SimpleSelectors.tokens(value);
            case '^' -> List.of(value.substring(0, length));
            case '$' -> List.of(value.substring(value.length() - length));
            default -> List.of(value);
          };
      answers.forEach(answer -> keys.add(ofAttribute(name, question.operator(), answer)));
    }
    return asked.size();
  }

  /** Lowers each char by itself, so that a part of a value gives the same part of the result. */
  private static String folded(String value) {
    char[] chars = value.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.toLowerCase(chars[i]);
    }
    return new String(chars);
  }
}
