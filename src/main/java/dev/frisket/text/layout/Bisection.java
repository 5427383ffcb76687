package dev.frisket.text.layout;

import java.util.List;
import java.util.function.Predicate;

/** Searches sorted lists by a test, where the JDK's search needs a key of the items' own type. */
public final class Bisection {
  private Bisection() {}

  /** Returns how many items pass a test, given that all which do come first. */
  public static <T> int count(List<T> items, Predicate<? super T> test) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(items.get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
