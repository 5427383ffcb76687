package dev.frisket.svg.animation;

/** Says why an animation element has no effect. The document is drawn without it. */
final class InvalidAnimationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  InvalidAnimationException(String reason) {
    super(reason, null, false, false);
  }

  static void require(boolean condition, String reason) {
    if (!condition) {
      throw new InvalidAnimationException(reason);
    }
  }
}
