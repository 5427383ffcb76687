package dev.frisket.geom.outline;

/**
 * Reads SVG path data one command at a time, and gives each both as it is written and in absolute
 * coordinates. This is the only reader of that grammar.
 */
public final class PathDataReader {
  /** Says where path data goes wrong. */
  public static final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The index of the character. */
    public final int position;

    /** What should have stood there, such as "a number". */
    public final String expected;

    private SyntaxException(int position, String expected, String found) {
      super("path data needs " + expected + " at character " + (position + 1) + ", not " + found);
      this.position = position;
      this.expected = expected;
    }
  }

  /** The forms of path data. */
  public enum Dialect {
    /** SVG's own. */
    SVG,
    /** With the command K for a conic, as {@link PathWriter} writes it. */
    WITH_CONICS,
    /** With numbers that must fit in a float, as in NV_path_rendering. */
    FLOATS
  }

  private static final String SVG_COMMANDS = "MmLlHhVvCcSsQqTtAaZz";
  private static final int MAX_ARGUMENTS = 7;

  private final NumberScanner in;
  private final Dialect dialect;
  private final double[] written = new double[MAX_ARGUMENTS];
  private final double[] absolute = new double[MAX_ARGUMENTS];

  /** The current command's letter as it is written, or 0 before the first. */
  private char letter;

  private double endX;
  private double endY;
  private double subpathX;
  private double subpathY;

  /** Starts before the first command. */
  public PathDataReader(String data, Dialect dialect) {
    in = new NumberScanner(data);
    this.dialect = dialect;
    in.skipSpace();
  }

  /**
   * Returns a letter for each argument of an upper-case command: x or y for a coordinate, f for a
   * flag, and n for any other number.
   */
  public static String argumentKinds(char command) {
    return switch (command) {
      case 'M', 'L', 'T' -> "xy";
      case 'H' -> "x";
      case 'V' -> "y";
      case 'S', 'Q' -> "xyxy";
      case 'C' -> "xyxyxy";
      case 'K' -> "xyxyn";
      case 'A' -> "nnnffxy";
      default -> "";
    };
  }

  /**
   * Reads the next command, and returns whether there was one.
   *
   * @throws SyntaxException at an error
   */
  public boolean next() {
    if (in.atEnd()) {
      return false;
    }
    letter = nextLetter();
    readArguments();
    if (command() == 'M') {
      subpathX = endX;
      subpathY = endY;
    } else if (command() == 'Z') {
      endX = subpathX;
      endY = subpathY;
    }
    return true;
  }

  /** Returns the command's letter, which is in lower case if its coordinates are relative. */
  public char letter() {
    return letter;
  }

  /** Returns the command's letter in upper case. */
  public char command() {
    return Character.toUpperCase(letter);
  }

  /** Returns the arguments as they are written, in an array that the next command overwrites. */
  public double[] writtenArguments() {
    return written;
  }

  /** Returns the same with coordinates made absolute. */
  public double[] absoluteArguments() {
    return absolute;
  }

  /** Returns the x of the point at which the command ends. */
  public double endX() {
    return endX;
  }

  /** Returns the y of the point at which the command ends. */
  public double endY() {
    return endY;
  }

  /** Numbers with no letter before them repeat the last command, and a move goes on as lines. */
  private char nextLetter() {
    char next = in.peek();
    if (letter == 0 && next != 'M' && next != 'm') {
      throw expected("M or m");
    }
    if (SVG_COMMANDS.indexOf(next) >= 0 || (next == 'K' && dialect == Dialect.WITH_CONICS)) {
      in.advance();
      in.skipSpace();
      return next;
    }
    if (command() == 'Z' || Character.isLetter(next)) {
      throw expected("a path command");
    }
    return letter == 'M' ? 'L' : letter == 'm' ? 'l' : letter;
  }

  private void readArguments() {
    String kinds = argumentKinds(command());
    boolean relative = Character.isLowerCase(letter);
    double originX = endX;
    double originY = endY;
    for (int i = 0; i < kinds.length(); i++) {
      char kind = kinds.charAt(i);
      double value = kind == 'f' ? flag() : number();
      in.skipSeparator();
      written[i] = value;
      if (kind == 'x') {
        value = relative ? originX + value : value;
        endX = value;
      } else if (kind == 'y') {
        value = relative ? originY + value : value;
        endY = value;
      }
      absolute[i] = value;
    }
  }

  private double number() {
    int start = in.position();
    double value = in.number();
    if (dialect == Dialect.FLOATS && !Float.isFinite((float) value)) {
      throw new SyntaxException(start, "a number that a float can hold", "what stands there");
    }
    if (Double.isNaN(value)) {
      throw expected("a number");
    }
    return value;
  }

  private double flag() {
    char digit = in.peek();
    if (digit != '0' && digit != '1') {
      throw expected("an arc flag, 0 or 1");
    }
    in.advance();
    return digit - '0';
  }

  private SyntaxException expected(String what) {
    return new SyntaxException(in.position(), what, in.atEnd() ? "its end" : "'" + in.peek() + "'");
  }
}
