package dev.frisket.svg.animation.value;

import dev.frisket.geom.outline.PathDataReader;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Path data, with its commands as they are written but absolute. Two paths have one form if their
 * commands are the same.
 */
final class PathData implements Value {

  private final String commands;
  private final double[] numbers;

  private PathData(String commands, double[] numbers) {
    this.commands = commands;
    this.numbers = numbers;
  }

  /** Reads path data, or returns null if it is empty or has an error. */
  static @Nullable PathData parse(String data) {
    var in = new PathDataReader(data, PathDataReader.Dialect.SVG);
    var commands = new StringBuilder();
    DoubleStream.Builder numbers = DoubleStream.builder();
    try {
      while (in.next()) {
        commands.append(in.command());
        int count = PathDataReader.argumentKinds(in.command()).length();
        Arrays.stream(in.absoluteArguments(), 0, count).forEach(numbers);
      }
    } catch (PathDataReader.SyntaxException invalid) {
      return null;
    }
    return commands.isEmpty() ? null : new PathData(commands.toString(), numbers.build().toArray());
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
      String kinds = PathDataReader.argumentKinds(commands.charAt(i));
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
}
