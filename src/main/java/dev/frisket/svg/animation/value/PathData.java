package dev.frisket.svg.animation.value;

import dev.frisket.geom.outline.NumberScanner;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Path data, with its commands as they are written but absolute. Two paths have one form if their
 * commands are the same.
 */
final class PathData implements Value {
  /** What each command's numbers are: coordinates, other numbers and flags. */
  private static final String[] ARGUMENTS = {
    "xy", "xy", "x", "y", "xyxyxy", "xyxy", "xyxy", "xy", "nnnffxy", ""
  };

  private static final String COMMANDS = "MLHVCSQTAZ";

  private final String commands;
  private final double[] numbers;

  private PathData(String commands, double[] numbers) {
    this.commands = commands;
    this.numbers = numbers;
  }

  /** Reads path data, or returns null if it is empty or has an error. */
  static @Nullable PathData parse(String data) {
    var reader = new Reader(data);
    return reader.readAll() && !reader.commands.isEmpty()
        ? new PathData(reader.commands.toString(), reader.numbers.build().toArray())
        : null;
  }

  @Override
  public @Nullable Value combine(double weight, Value other, double otherWeight) {
    if (!(other instanceof PathData that) || !commands.equals(that.commands)) {
      return null;
    }
    double[] sums = new double[numbers.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = numbers[i] * weight + that.numbers[i] * otherWeight;
    }
    return new PathData(commands, sums);
  }

  @Override
  public void write(StringBuilder out) {
    int next = 0;
    for (int i = 0; i < commands.length(); i++) {
      String kinds = arguments(commands.charAt(i));
      out.append(commands.charAt(i));
      for (int k = 0; k < kinds.length(); k++) {
        double number = numbers[next++];
        Quantity.write(kinds.charAt(k) != 'f' ? number : number < 0.5 ? 0 : 1, out.append(' '));
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PathData that
        && commands.equals(that.commands)
        && Arrays.equals(numbers, that.numbers);
  }

  @Override
  public int hashCode() {
    return 31 * commands.hashCode() + Arrays.hashCode(numbers);
  }

  private static String arguments(char command) {
    return ARGUMENTS[COMMANDS.indexOf(command)];
  }

  /** The geometry's own parser turns all commands into a few, which loses the form. */
  private static final class Reader {
    final StringBuilder commands = new StringBuilder();
    final DoubleStream.Builder numbers = DoubleStream.builder();
    private final NumberScanner in;
    private double[] pen = new double[2];
    private double[] start = pen;

    Reader(String data) {
      in = new NumberScanner(data);
    }

    boolean readAll() {
      char letter = 'Z';
      for (in.skipSpace(); !in.atEnd(); in.skipSpace()) {
        if (COMMANDS.indexOf(Character.toUpperCase(in.peek())) >= 0) {
          letter = in.peek();
          in.advance();
          in.skipSpace();
        } else if (letter == 'Z' || letter == 'z') {
          return false;
        } else if (letter == 'M' || letter == 'm') {
          letter = letter == 'M' ? 'L' : 'l';
        }
        if (!readSegment(Character.toUpperCase(letter), Character.isLowerCase(letter))) {
          return false;
        }
      }
      return true;
    }

    private boolean readSegment(char command, boolean relative) {
      double[] end = pen.clone();
      for (char kind : arguments(command).toCharArray()) {
        double number = kind == 'f' ? flag() : in.number();
        if (Double.isNaN(number)) {
          return false;
        }
        if (kind == 'x' || kind == 'y') {
          number += relative ? pen[kind - 'x'] : 0;
          end[kind - 'x'] = number;
        }
        numbers.add(number);
        in.skipSeparator();
      }
      commands.append(command);
      pen = command == 'Z' ? start : end;
      start = command == 'M' ? end : start;
      return true;
    }

    private double flag() {
      char digit = in.peek();
      in.advance();
      return digit == '0' || digit == '1' ? digit - '0' : Double.NaN;
    }
  }
}
