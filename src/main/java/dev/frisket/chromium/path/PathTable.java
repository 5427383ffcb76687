package dev.frisket.chromium.path;

import dev.frisket.chromium.command.Commands;
import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NumberType;
import dev.frisket.chromium.core.Refusal;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A share group's path names and the objects behind them. Any thread may use it. */
public final class PathTable {
  /** A longer run of names gets its objects only when they are asked for. */
  private static final int LONG_RUN = 1024;

  /** The names of a long run that have not been deleted, and what makes the object of each. */
  private record PendingRun(NameRanges names, IntFunction<@Nullable PathObject> maker) {}

  private final List<PendingRun> pending = new ArrayList<>();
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
    long first = requireRun(path, range);
    reserved.free(first, first + range);
    pending.forEach(run -> run.names.free(first, first + range));
    pending.removeIf(run -> run.names.isEmpty());
    IntStream candidates =
        range < objects.size()
            ? IntStream.range(0, range).map(i -> path + i)
            : objects.keySet().stream().mapToInt(Integer::intValue);
    candidates.filter(name -> Integer.toUnsignedLong(name - path) < range).forEach(objects::remove);
  }

  /** Returns a name's object, or null if it has none. */
  public @Nullable PathObject find(int path) {
    PathObject object = objects.get(path);
    return object != null ? object : makePending(path);
  }

  /** Returns a name's object, which must exist, by NV_path_rendering's rules. */
  public PathObject existing(int path) {
    PathObject object = find(path);
    if (object == null) {
      throw Refusal.badOperation(
          describe(path) + " does not exist; specify it first, as with glPathCommandsNV");
    }
    return object;
  }

  /**
   * Gives an object to each name of a run that has none. The maker is asked by the place in the
   * run, and may answer null to leave a name as it is.
   */
  public synchronized void fill(int path, int range, IntFunction<@Nullable PathObject> maker) {
    long first = requireRun(path, range);
    if (range > LONG_RUN) {
      var run = new PendingRun(new NameRanges(), name -> maker.apply(name - path));
      run.names.add(first, first + range);
      reserved.add(first, first + range);
      pending.add(run);
      return;
    }
    for (int i = 0; i < range; i++) {
      PathObject made = find(path + i) == null ? maker.apply(i) : null;
      if (made != null) {
        put(path + i, made);
      }
    }
  }

  /** Gives a name an object, and reserves it. */
  synchronized void put(int path, PathObject object) {
    PathObject old = objects.put(path, object);
    if (old == null) {
      reserved.add(Integer.toUnsignedLong(path), Integer.toUnsignedLong(path) + 1);
    }
  }

  synchronized void update(int path, UnaryOperator<PathObject> change) {
    put(path, change.apply(existing(path)));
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
    put(path, new PathObject(outline.get(), PathParameters.CHROMIUM, null));
  }

  /** Changes a path's stroke. A bad change is reported before a missing outline is. */
  public synchronized void restyle(int path, UnaryOperator<PathParameters> change) {
    requireReserved(path);
    PathObject found = find(path);
    PathParameters changed =
        change.apply(found == null ? PathParameters.CHROMIUM : found.parameters());
    put(path, require(path).with(changed));
  }

  /** An earlier run comes first, since a later one leaves the paths that exist alone. */
  private synchronized @Nullable PathObject makePending(int path) {
    for (PendingRun run : pending) {
      if (run.names.contains(Integer.toUnsignedLong(path))) {
        objects.computeIfAbsent(path, run.maker::apply);
      }
    }
    return objects.get(path);
  }

  /** Refuses a run that does not fit, and returns its first name. */
  private static long requireRun(int path, int range) {
    Arguments.notNegative("range", range);
    long first = Integer.toUnsignedLong(path);
    if (first + range - 1 > NameRanges.LAST_NAME) {
      throw Refusal.badOperation(range + " names from " + first + " pass the last, 4294967295");
    }
    return first;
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

  private static String describe(int path) {
    return "path " + Integer.toUnsignedString(path);
  }
}
