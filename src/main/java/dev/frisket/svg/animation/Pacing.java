package dev.frisket.svg.animation;

import dev.frisket.svg.animation.Keyframes.Frame;
import dev.frisket.svg.animation.Keyframes.KeyValue;
import dev.frisket.svg.animation.value.Keyword;
import dev.frisket.svg.animation.value.ValueType;
import dev.frisket.svg.css.value.Easing;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spreads the values of a SMIL animation over an iteration, by its {@code calcMode}, {@code
 * keyTimes} and {@code keySplines}.
 */
final class Pacing {
  /** Keeps a value until the next is reached. */
  static final Easing HOLD = new Easing.Steps(1, false, true);

  /** At the very middle from one keyword to another, browsers still show the first. */
  private static final double INSTANT = 1e-8;

  private Pacing() {}

  /** Returns the items of a list attribute, which may end with a semicolon. */
  static List<String> items(Element element, String attribute) {
    return Arrays.stream(element.attribute(attribute, "").split(";", 0))
        .map(String::strip)
        .filter(item -> !item.isEmpty() || attribute.equals("values"))
        .toList();
  }

  /** Returns an animation's calculation mode. */
  private static String mode(Element element) {
    String mode = element.attribute("calcMode", "");
    if (List.of("discrete", "linear", "paced", "spline").contains(mode)) {
      return mode;
    }
    // Key points with key times would be pointless at an even pace, and browsers do not keep one.
    boolean paced = element.is("animateMotion") && element.attribute("keyPoints") == null;
    return paced ? "paced" : "linear";
  }

  /**
   * Returns the key frames of some values.
   *
   * @param stepwise whether the values allow nothing between them, whatever the mode
   * @throws InvalidAnimationException if the attributes do not fit each other or the values
   */
  static Keyframes spread(Element element, ValueType type, List<KeyValue> keys, boolean stepwise) {
    String mode = mode(element);
    boolean discrete = stepwise || mode.equals("discrete");
    double[] offsets =
        mode.equals("paced") ? byDistance(keys) : keyTimes(element, keys.size(), discrete);
    List<Easing> splines = mode.equals("spline") ? splines(element, keys.size()) : List.of();
    var frames = new ArrayList<Frame>(keys.size());
    for (int i = 0; i < keys.size(); i++) {
      double even = (double) i / Math.max(discrete ? keys.size() : keys.size() - 1, 1);
      even += i > 0 && stepwise && !isListed(element) ? INSTANT : 0;
      Easing easing =
          discrete ? HOLD : i < splines.size() ? splines.get(i) : Easing.Polyline.LINEAR;
      frames.add(new Frame(offsets == null ? even : offsets[i], keys.get(i), easing));
    }
    return new Keyframes(type, frames);
  }

  /** Reads a list of numbers from 0 to 1. */
  static double[] fractions(Element element, String attribute) {
    List<String> items = items(element, attribute);
    double[] fractions = new double[items.size()];
    for (int i = 0; i < fractions.length; i++) {
      Double number = Numbers.number(items.get(i));
      InvalidAnimationException.require(
          number != null && number >= 0 && number <= 1,
          "its " + attribute + " must be numbers from 0 to 1");
      fractions[i] = number == null ? 0 : number;
    }
    return fractions;
  }

  private static double @Nullable [] keyTimes(Element element, int count, boolean discrete) {
    double[] times = fractions(element, "keyTimes");
    // Browsers play from, to and by whatever the key times.
    if (times.length == 0 || (times.length != count && !isListed(element))) {
      return null;
    }
    InvalidAnimationException.require(
        times.length == count, "it has " + times.length + " keyTimes for " + count + " values");
    double[] sorted = Arrays.stream(times).sorted().toArray();
    InvalidAnimationException.require(
        times[0] == 0 && Arrays.equals(times, sorted) && (discrete || times[count - 1] == 1),
        "its keyTimes must rise from 0" + (discrete ? "" : " to 1"));
    return times;
  }

  private static boolean isListed(Element element) {
    return element.attribute("values") != null || element.attribute("keyPoints") != null;
  }

  /** Returns null for values that have no distances. */
  private static double @Nullable [] byDistance(List<KeyValue> keys) {
    double[] travelled = new double[keys.size()];
    for (int i = 1; i < travelled.length; i++) {
      travelled[i] =
          travelled[i - 1]
              + keys.get(i - 1).at(Keyword.ABSENT, 0).distance(keys.get(i).at(Keyword.ABSENT, 0));
    }
    double whole = travelled[travelled.length - 1];
    return whole > 0 && Double.isFinite(whole)
        ? Arrays.stream(travelled).map(distance -> distance / whole).toArray()
        : null;
  }

  private static List<Easing> splines(Element element, int count) {
    var splines = new ArrayList<Easing>();
    for (String item : items(element, "keySplines")) {
      Easing.Bezier spline = Easing.Bezier.parse(item);
      if (spline == null
          || Math.min(spline.y1(), spline.y2()) < 0
          || Math.max(spline.y1(), spline.y2()) > 1) {
        throw new InvalidAnimationException("each of its keySplines must be 4 numbers from 0 to 1");
      }
      splines.add(spline);
    }
    InvalidAnimationException.require(
        splines.size() == count - 1,
        "it has " + splines.size() + " keySplines, and " + count + " values need one fewer");
    return splines;
  }
}
