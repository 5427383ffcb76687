package dev.frisket.gl.device;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The switch that keeps Frisket to what OpenGL 3.3 itself has. */
public final class PlainGl {
  private static final ThreadLocal<@Nullable Boolean> OVERRIDE = new ThreadLocal<>();

  private PlainGl() {}

  /** Returns whether it is on for what this thread creates now. */
  public static boolean isOn() {
    Boolean override = OVERRIDE.get();
    return override != null ? override : Boolean.getBoolean(Limits.PLAIN_PROPERTY);
  }

  /** Makes a call with it on or off, whatever the system property says, on this thread alone. */
  public static <T> T during(boolean on, Supplier<T> call) {
    Boolean outer = OVERRIDE.get();
    OVERRIDE.set(on);
    try {
      return call.get();
    } finally {
      OVERRIDE.set(outer);
    }
  }
}
