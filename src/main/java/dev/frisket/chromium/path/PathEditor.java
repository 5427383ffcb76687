package dev.frisket.chromium.path;

import dev.frisket.chromium.command.Commands;
import dev.frisket.chromium.command.PathStrings;
import dev.frisket.chromium.command.TransformType;
import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.NumberType;
import dev.frisket.chromium.core.Refusal;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes and changes path objects by NV_path_rendering's rules, under which any name will do. */
public final class PathEditor {
  private final PathTable table;
  private final PathStrings strings;

  /** Creates an editor of a share group's paths. */
  public PathEditor(PathTable table, PathStrings strings) {
    this.table = table;
    this.strings = strings;
  }

  /** Gives a name commands and the first parameters. */
  public void specify(int path, Commands commands) {
    table.put(path, new PathObject(commands, PathParameters.NV, null));
  }

  /** The same from a string, unless it breaks its grammar. */
  public void specify(int path, int format, String text) {
    Commands commands = strings.parse(format, text);
    if (commands != null) {
      specify(path, commands);
    }
  }

  /** Replaces all of a path's coordinates. */
  public void replaceCoordinates(int path, int coordType, @Nullable Buffer coords) {
    edit(
        path,
        commands -> {
          double[] values = read(coordType, coords);
          if (values.length != commands.coordinateCount()) {
            throw Refusal.badOperation(
                "the path has %s coordinates, and coords has %s"
                    .formatted(commands.coordinateCount(), values.length));
          }
          return commands.withCoordinates(0, values);
        });
  }

  /** Replaces a run of a path's coordinates. */
  public void replaceCoordinates(int path, int start, int coordType, @Nullable Buffer coords) {
    edit(path, commands -> commands.withCoordinates(start, read(coordType, coords)));
  }

  /** Replaces a run of a path's commands. */
  public void replaceCommands(
      int path,
      int start,
      int count,
      @Nullable ByteBuffer commands,
      int coordType,
      @Nullable Buffer coords) {
    table.update(
        path,
        object -> object.withReplaced(start, count, Commands.decode(commands, coordType, coords)));
  }

  /** Changes a path's parameters. */
  public void restyle(int path, UnaryOperator<PathParameters> change) {
    table.update(path, object -> object.with(change.apply(object.parameters())));
  }

  /** Gives a name a copy of a path. */
  public void copy(int result, int source) {
    PathObject object = table.existing(source);
    table.put(result, object.with(object.commands()));
  }

  /** Gives a name a path's image in the plane z = 0, with its parameters and metrics. */
  public void transform(int result, int source, int transformType, @Nullable FloatBuffer values) {
    TransformType type = TransformType.of(transformType);
    double[] t = new double[TransformType.SIZE];
    type.read(Arguments.floats("transformValues", values, type.floats), 0, t);
    PathObject object = table.existing(source);
    table.put(result, object.with(object.commands().transformed(TransformType.flatten(t))));
  }

  /** Gives a name the weighted sum of paths, with the first one's parameters. */
  public void weigh(int result, @Nullable IntBuffer paths, @Nullable FloatBuffer weights) {
    IntBuffer names = Arguments.holding("paths", paths, 1);
    float[] shares = Arguments.floats("weights", weights, names.remaining());
    List<PathObject> objects =
        IntStream.range(names.position(), names.limit())
            .mapToObj(i -> table.existing(names.get(i)))
            .toList();
    Commands sum = Commands.weighted(objects.stream().map(PathObject::commands).toList(), shares);
    table.put(result, new PathObject(sum, objects.get(0).parameters(), null));
  }

  /** Changes a path's commands, and keeps its parameters and metrics. */
  private void edit(int path, UnaryOperator<Commands> change) {
    table.update(path, object -> object.with(change.apply(object.commands())));
  }

  private static double[] read(int coordType, @Nullable Buffer coords) {
    NumberType type = NumberType.ofCoordinates(coordType);
    return type.read("coords", Arguments.asDriverReads(coords), type.countIn(coords));
  }
}
