package dev.frisket.geom.outline;

/** Reads the numbers of SVG's grammars from a string, without allocating for ordinary ones. */
public final class NumberScanner {
  /** Dividing an exact integer by an exact power of ten rounds correctly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final int EXACT_DIGITS = 15;

  private final String text;
  private int position;

  /** Starts at the beginning of the text. */
  public NumberScanner(String text) {
    this.text = text;
  }

  /** Returns the index of the next character. */
  public int position() {
    return position;
  }

  /** Returns whether no character is left. */
  public boolean atEnd() {
    return position >= text.length();
  }

  /** Returns the next character, or NUL at the end. */
  public char peek() {
    return at(position);
  }

  /** Passes one character. */
  public void advance() {
    position++;
  }

  /** Passes white space. */
  public void skipSpace() {
    for (char c = peek();
        c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
        c = peek()) {
      position++;
    }
  }

  /** Passes white space with at most one comma in it. */
  public void skipSeparator() {
    skipSpace();
    if (peek() == ',') {
      position++;
      skipSpace();
    }
  }

  /** Reads a number, or returns NaN and stays in place if no finite one starts here. */
  public double number() {
    int start = position;
    int i = isSign(at(start)) ? start + 1 : start;
    long mantissa = 0;
    int digits = 0;
    int decimals = 0;
    for (; isDigit(at(i)); i++, digits++) {
      mantissa = mantissa * 10 + (at(i) - '0');
    }
    if (at(i) == '.') {
      for (i++; isDigit(at(i)); i++, digits++, decimals++) {
        mantissa = mantissa * 10 + (at(i) - '0');
      }
    }
    if (digits == 0) {
      return Double.NaN;
    }
    int end = afterExponent(i);
    double value =
        end == i && digits <= EXACT_DIGITS
            ? (at(start) == '-' ? -mantissa : mantissa) / POWERS[decimals]
            : Double.parseDouble(text.substring(start, end));
    if (Double.isInfinite(value)) {
      return Double.NaN;
    }
    position = end;
    return value;
  }

  /** An "e" without digits is not an exponent: it starts a unit such as "em". */
  private int afterExponent(int from) {
    int i = isSign(at(from + 1)) ? from + 2 : from + 1;
    if ((at(from) != 'e' && at(from) != 'E') || !isDigit(at(i))) {
      return from;
    }
    while (isDigit(at(i))) {
      i++;
    }
    return i;
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
