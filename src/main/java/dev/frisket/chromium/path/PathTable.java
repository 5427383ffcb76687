package dev.frisket.chromium.path;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NumberType;
import dev.frisket.chromium.core.Refusal;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A share group's path names and the objects behind them. Any thread may use it. */
public final class PathTable {
  private final NameRanges reserved = new NameRanges();
  private final Map<Integer, PathObject> objects = new ConcurrentHashMap<>();

  /** Creates a table with no names. */
  public PathTable() {}

  /** Reserves a run of names and returns the first, or 0. */
  public synchronized int generate(int range) {
    Arguments.notNegative("range", range);
    return (int) reserved.reserve(range);
  }

  /** Frees a run of names and their objects. */
  public synchronized void delete(int path, int range) {
    Arguments.notNegative("range", range);
    long first = Integer.toUnsignedLong(path);
    if (first + range - 1 > NameRanges.LAST_NAME) {
      throw Refusal.badOperation(range + " names from " + first + " pass the last, 4294967295");
    }
    reserved.free(first, first + range);
    IntStream candidates =
        range < objects.size()
            ? IntStream.range(0, range).map(i -> path + i)
            : objects.keySet().stream().mapToInt(Integer::intValue);
    candidates
        .filter(name -> Integer.toUnsignedLong(name - path) < range)
        .forEach(name -> retire(objects.remove(name)));
  }

  /** Returns a name's object, or null if it has none. */
  public @Nullable PathObject find(int path) {
    return objects.get(path);
  }

  /** Returns a name's object, or null if the name is not even reserved. */
  public @Nullable PathObject findForDrawing(int path) {
    PathObject object = find(path);
    return object == null && isReserved(path) ? require(path) : object;
  }

  /** Returns a name's object, which must exist. */
  public PathObject require(int path) {
    PathObject object = find(path);
    if (object == null) {
      requireReserved(path);
      throw Refusal.badOperation(
          describe(path) + " has no outline yet; give it one with glPathCommandsCHROMIUM");
    }
    return object;
  }

  /** Gives a name an outline from arrays of commands and coordinates. */
  public void specify(
      int path,
      int numCommands,
      @Nullable ByteBuffer commands,
      int numCoords,
      int coordType,
      @Nullable Buffer coords) {
    requireNotZero(path);
    requireArray("commands", numCommands, commands);
    requireArray("coords", numCoords, coords);
    NumberType type = NumberType.ofCoordinates(coordType);
    Arguments.fitsIn32Bits(numCommands + (long) type.bytes() * numCoords);
    specify(path, () -> Commands.decode(numCommands, commands, numCoords, type, coords));
  }

  /** Gives a name an outline and the default parameters. The name is checked first. */
  public synchronized void specify(int path, Supplier<Commands> outline) {
    requireNotZero(path);
    requireReserved(path);
    retire(objects.put(path, PathObject.of(outline.get())));
  }

  /** Changes a path's stroke. A bad change is reported before a missing outline is. */
  public synchronized void restyle(int path, UnaryOperator<StrokeParameters> change) {
    requireReserved(path);
    PathObject found = find(path);
    StrokeParameters changed =
        change.apply(found == null ? StrokeParameters.DEFAULT : found.parameters());
    PathObject object = require(path);
    if (!changed.equals(object.parameters())) {
      objects.put(path, object.with(changed));
      object.stroke().retire();
    }
  }

  private synchronized boolean isReserved(int path) {
    return reserved.contains(Integer.toUnsignedLong(path));
  }

  private void requireReserved(int path) {
    if (!isReserved(path)) {
      throw Refusal.badOperation(
          describe(path) + " is not reserved; take a name from glGenPathsCHROMIUM");
    }
  }

  private static void requireNotZero(int path) {
    if (path == 0) {
      throw Refusal.badValue("path 0 cannot be specified; take a name from glGenPathsCHROMIUM");
    }
  }

  private static void requireArray(String name, int count, @Nullable Buffer array) {
    Arguments.notNegative("the count of " + name, count);
    if (count > 0) {
      Arguments.present(name, array);
    }
  }

  private static void retire(@Nullable PathObject object) {
    if (object != null) {
      object.fill().retire();
      object.stroke().retire();
    }
  }

  private static String describe(int path) {
    return "path " + Integer.toUnsignedString(path);
  }
}
