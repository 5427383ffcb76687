package dev.frisket.text;

/** A class of typefaces, which a family list names as CSS does, such as {@code sans-serif}. */
public enum GenericFamily {
  /** Like Times. */
  SERIF,
  /** Like Helvetica. */
  SANS_SERIF,
  /** Like Courier: all letters are equally wide. */
  MONOSPACE,
  /** Like handwriting. */
  CURSIVE,
  /** Decorative. */
  FANTASY
}
