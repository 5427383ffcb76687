package dev.frisket.chromium.command;

import dev.frisket.geom.outline.PathDataReader;

/**
 * Reads SVG path data into the commands that it is written with: relative ones and arcs stay so.
 */
final class SvgPathString {
  private SvgPathString() {}

  static Commands parse(String text) {
    var in = new PathDataReader(text, PathDataReader.Dialect.FLOATS);
    var out = new CommandWriter();
    try {
      while (in.next()) {
        out.add(Command.tokenOf((byte) in.letter()), in.writtenArguments());
      }
    } catch (PathDataReader.SyntaxException e) {
      throw new PathStrings.SyntaxError(e.position, e.expected);
    }
    return out.build();
  }
}
