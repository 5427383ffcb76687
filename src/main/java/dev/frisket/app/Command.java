package dev.frisket.app;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One thing that the command line does. */
interface Command {
  int DONE = 0;
  int INPUT_FAILED = 1;
  int CHECK_FAILED = 1;
  int USAGE = 2;
  int NO_OPENGL = 3;

  /** Returns the name, options and help; the same object each time. */
  CommandSpec spec();

  /** Returns the exit status. */
  int run(ParseResult arguments, Streams streams);
}
