package dev.frisket.app;

/** The arguments ask for something that cannot be done. Nothing has been written yet. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }

  static UsageException needs(String what, String wanted, Object given) {
    return new UsageException(what + " needs " + wanted + ", not '" + given + "'");
  }
}
