package dev.frisket.canvas.recording;

import dev.frisket.canvas.Light;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A light. The position of a distant one is the direction towards it. */
public record LightSource(boolean distant, Vector3dc position, @Nullable Beam beam, int color)
    implements Light {
  /** What makes a light a spotlight. */
  public record Beam(Vector3dc aim, double focus, double cone) {
    /** Checks the numbers. */
    public Beam {
      Operation.requireFinite("a spotlight", aim.x(), aim.y(), aim.z(), focus, cone);
    }
  }

  /** Returns a white light. */
  public static LightSource of(boolean distant, Vector3dc position, @Nullable Beam beam) {
    Operation.requireFinite("a light", position.x(), position.y(), position.z());
    return new LightSource(distant, position, beam, 0xFFFFFFFF);
  }

  @Override
  public LightSource withColor(int color) {
    return new LightSource(distant, position, beam, color | 0xFF000000);
  }
}
