package dev.frisket.chromium.command;

import dev.frisket.chromium.core.Arguments;
import org.jspecify.annotations.Nullable;

/**
 * A path's commands as a chain of pieces, so that an edit at the end costs only what it adds. The
 * pieces are joined when the whole is first read. It is immutable to its users.
 */
public final class CommandChain {
  /** A piece and those before it, with the totals up to its end. */
  private record Link(@Nullable Link previous, Commands piece, int count, int coordinateCount) {
    static Link after(@Nullable Link previous, Commands piece) {
      return previous == null
          ? new Link(null, piece, piece.count(), piece.coordinateCount())
          : new Link(
              previous,
              piece,
              Arguments.bufferSize((double) previous.count + piece.count()),
              Arguments.bufferSize((double) previous.coordinateCount + piece.coordinateCount()));
    }

    int start() {
      return count - piece.count();
    }
  }

  private volatile Link last;

  /** Creates a chain of one piece. */
  public CommandChain(Commands commands) {
    this(Link.after(null, commands));
  }

  private CommandChain(Link last) {
    this.last = last;
  }

  /** Returns the number of commands. */
  public int count() {
    return last.count;
  }

  /** Returns the number of coordinates. */
  public int coordinateCount() {
    return last.coordinateCount;
  }

  /** Returns all the commands in one piece. */
  public Commands joined() {
    Link end = last;
    if (end.previous == null) {
      return end.piece;
    }
    byte[] tokens = new byte[end.count];
    double[] coordinates = new double[end.coordinateCount];
    for (Link link = end; link != null; link = link.previous) {
      Commands piece = link.piece;
      int values = piece.coordinateCount();
      System.arraycopy(piece.tokens, 0, tokens, link.start(), piece.count());
      System.arraycopy(piece.coordinates, 0, coordinates, link.coordinateCount - values, values);
    }
    var whole = new Commands(tokens, coordinates);
    last = Link.after(null, whole);
    return whole;
  }

  /** Returns these commands with others in place of a run, which is cut to the path's end. */
  public CommandChain replace(int start, int count, Commands others) {
    Arguments.notNegative("commandStart", start);
    Arguments.notNegative("commandsToDelete", count);
    int from = Math.min(start, count());
    int to = from + Math.min(count, count() - from);
    Link replaced = Link.after(firstCommands(from), others);
    return new CommandChain(
        to == count() ? replaced : Link.after(replaced, joined().slice(to, count())));
  }

  /** Returns the links that hold the first so many commands. Only the last of them is copied. */
  private @Nullable Link firstCommands(int count) {
    Link link = last;
    while (link != null && link.start() >= count) {
      link = link.previous;
    }
    return link == null || link.count == count
        ? link
        : Link.after(link.previous, link.piece.slice(0, count - link.start()));
  }
}
