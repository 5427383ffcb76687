package dev.frisket.render.batch;

import dev.frisket.canvas.recording.Op;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * An upright rounded rectangle that clips, in pixels. Its sides cut the geometry, as a plain
 * rectangle's do, and {@code round-clip.glsl} cuts the draws that reach into a corner.
 */
public record RoundClip(Box outline, double radius) {
  /** The shader treats an arc as straight within one pixel. */
  private static final double MIN_RADIUS = 1;

  /** Floats place an arc of this radius to a thousandth of a pixel. */
  private static final double MAX_RADIUS = 2048;

  /**
   * Returns a recorded clip under a transform, or null if the shader does not suit it.
   *
   * @param seen around all that can show
   */
  public static @Nullable RoundClip of(Op clip, Matrix3dc toPixels, Box seen) {
    double across = Math.abs(toPixels.m00() + toPixels.m10());
    double down = Math.abs(toPixels.m01() + toPixels.m11());
    double radius = clip.cornerRadius * across;
    boolean suits =
        Matrices.keepsUpright(toPixels)
            && radius >= MIN_RADIUS
            && radius <= MAX_RADIUS
            && Math.abs(across - down) * clip.cornerRadius <= 1e-3;
    if (!suits) {
      return null;
    }
    // A side far out of sight is brought near, where floats are accurate.
    Box near = new Box().set(seen).pad(2 * radius + 2);
    return new RoundClip(
        new Box().set(clip.path.bounds()).transform(toPixels).intersect(near), radius);
  }

  /** Returns whether an arc may cut any pixel that some bounds touch. */
  public boolean cuts(Box area) {
    double x =
        Math.max(outline.left - Math.floor(area.left), Math.ceil(area.right) - outline.right)
            + radius;
    double y =
        Math.max(outline.top - Math.floor(area.top), Math.ceil(area.bottom) - outline.bottom)
            + radius;
    return x > 0 && y > 0 && x * x + y * y > radius * radius;
  }
}
