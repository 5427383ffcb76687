package dev.frisket.svg.filter;

import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.resolve.StyleScope;
import dev.frisket.svg.xml.Element;
import java.util.List;

/** Reads the attributes of an element in a filter. An invalid one warns, and counts as missing. */
record Attributes(Element element, StyleScope scope) {
  /** A number for each axis. */
  record Pair(double x, double y) {}

  double number(String name, double fallback) {
    double[] numbers = numbers(name, 1);
    return numbers.length == 0 ? fallback : numbers[0];
  }

  /** Reads a number that must not be negative. */
  double size(String name, double fallback) {
    double number = number(name, fallback);
    if (number < 0) {
      warnInvalid(name);
    }
    return number < 0 ? fallback : number;
  }

  /** Reads one number for both axes, or one for each. A negative one makes both zero. */
  Pair sizes(String name, double fallback) {
    double[] numbers = numbers(name, 2);
    if (numbers.length == 0) {
      return new Pair(fallback, fallback);
    }
    var pair = new Pair(numbers[0], numbers[numbers.length - 1]);
    if (pair.x < 0 || pair.y < 0) {
      warnInvalid(name);
      return new Pair(0, 0);
    }
    return pair;
  }

  /** Reads any number of numbers. */
  double[] numbers(String name) {
    return numbers(name, Integer.MAX_VALUE);
  }

  /** Reads one of some keywords, of which the first is the default. */
  String keyword(String name, String... keywords) {
    String keyword = element.attribute(name, keywords[0]);
    if (List.of(keywords).contains(keyword)) {
      return keyword;
    }
    warnInvalid(name);
    return keywords[0];
  }

  void warnInvalid(String name) {
    scope.warnInvalid(element, name, element.attribute(name, ""));
  }

  private double[] numbers(String name, int most) {
    double[] numbers = Numbers.list(element.attribute(name, ""));
    if (numbers == null || numbers.length > most) {
      warnInvalid(name);
      return new double[0];
    }
    return numbers;
  }
}
