package dev.frisket.chromium.core;

/** Whose rules a path call follows, where the two extensions share its work. */
public enum Dialect {
  CHROMIUM,
  NV
}
