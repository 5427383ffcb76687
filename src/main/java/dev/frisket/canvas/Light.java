package dev.frisket.canvas;

import dev.frisket.canvas.recording.LightSource;
import org.joml.Vector3d;

/**
 * A light, white at first, for {@link Filter#litDiffusely} and {@link Filter#litSpecularly}. The z
 * axis points at the viewer, and angles are in radians.
 */
public sealed interface Light permits LightSource {
  /** Returns parallel light from a bearing, clockwise from the x axis, and an angle above it. */
  static Light distant(double azimuth, double elevation) {
    double level = Math.cos(elevation);
    return LightSource.of(
        true,
        new Vector3d(Math.cos(azimuth) * level, Math.sin(azimuth) * level, Math.sin(elevation)),
        null);
  }

  /** Returns light that shines every way from a point. */
  static Light point(double x, double y, double z) {
    return LightSource.of(false, new Vector3d(x, y, z), null);
  }

  /**
   * Returns light that shines from one point towards another.
   *
   * @param focus the power of the cosine by which it fades away from its axis
   * @param cone the angle from its axis past which there is no light
   */
  static Light spot(
      double x, double y, double z, double toX, double toY, double toZ, double focus, double cone) {
    return LightSource.of(
        false,
        new Vector3d(x, y, z),
        new LightSource.Beam(new Vector3d(toX, toY, toZ), focus, cone));
  }

  /** Returns this light in another colour, whose alpha is ignored. */
  Light withColor(int color);
}
