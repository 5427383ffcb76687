package dev.frisket.chromium.command;

import static dev.frisket.chromium.token.NVTokens.GL_PATH_ERROR_POSITION_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FORMAT_PS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FORMAT_SVG_NV;

import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Refusal;
import org.jspecify.annotations.Nullable;

/** One context's reading of path strings, and where the last one went wrong. */
public final class PathStrings {
  private static final int NO_ERROR = -1;

  /** Ends the reading of a string that breaks its grammar. */
  static final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int position;

    SyntaxError(int position, String wanted) {
      super("the path string needs " + wanted + " at offset " + position, null, false, false);
      this.position = position;
    }
  }

  private final ErrorFlags errors;
  private int errorPosition = NO_ERROR;

  /** Starts with no error. */
  public PathStrings(ErrorFlags errors) {
    this.errors = errors;
  }

  /**
   * Returns a string's commands, or null if it breaks its grammar. That sets no flag, but it is
   * refused in throwing mode, where the caller has asked to be told.
   */
  public @Nullable Commands parse(int format, String text) {
    try {
      Commands commands =
          switch (format) {
            case GL_PATH_FORMAT_SVG_NV -> SvgPathString.parse(text);
            case GL_PATH_FORMAT_PS_NV -> PostScriptPathString.parse(text);
            default ->
                throw Refusal.badEnum(
                    "format", format, "GL_PATH_FORMAT_SVG_NV or GL_PATH_FORMAT_PS_NV");
          };
      errorPosition = NO_ERROR;
      return commands;
    } catch (SyntaxError e) {
      errorPosition = e.position;
      if (errors.isThrowing()) {
        throw Refusal.badValue(String.valueOf(e.getMessage()));
      }
      return null;
    }
  }

  /** Returns the values of a query, or null if it is not about path strings. */
  public double @Nullable [] query(int pname) {
    return pname == GL_PATH_ERROR_POSITION_NV ? new double[] {errorPosition} : null;
  }
}
