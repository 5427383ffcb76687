package dev.frisket.bench.scene;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/**
 * A path as the numbers that an application would build it from. Each point sways by up to a pixel,
 * along a direction that changes slowly across the scene, so that smooth curves stay smooth.
 */
public final class MorphingPath {
  /** The number of coordinates that each of {@link PathIterator}'s verbs takes. */
  public static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private static final double WAVE = 2 * Math.PI / 150;

  private byte[] verbs = new byte[8];
  private float[] rest = new float[48];
  private final float[] sway;
  private final float[] swayed;

  /** Takes the segments of a shape that a matrix places in the scene. */
  public MorphingPath(Shape shape, Matrix3x2dc matrix) {
    read(shape);
    sway = new float[rest.length];
    swayed = new float[rest.length];
    Matrix3x2d inverse = matrix.invert(new Matrix3x2d());
    for (int i = 0; i < rest.length && inverse.isFinite(); i += 2) {
      Vector2d p = matrix.transformPosition(new Vector2d(rest[i], rest[i + 1]));
      inverse.transformDirection(p.set(Math.sin(WAVE * p.y + 1), Math.sin(WAVE * p.x + 2)));
      sway[i] = (float) p.x;
      sway[i + 1] = (float) p.y;
    }
  }

  /** Returns the verbs, which are {@link PathIterator}'s. */
  public byte[] verbs() {
    return verbs;
  }

  /** Returns the verbs' coordinates in a view, valid until the next call. */
  public float[] coordinates(View view) {
    if (!view.morphs()) {
      return rest;
    }
    float amount = (float) view.sway();
    for (int i = 0; i < rest.length; i++) {
      swayed[i] = rest[i] + amount * sway[i];
    }
    return swayed;
  }

  private void read(Shape shape) {
    float[] segment = new float[6];
    int size = 0;
    int end = 0;
    for (PathIterator it = shape.getPathIterator(null); !it.isDone(); it.next(), size++) {
      if (size == verbs.length) {
        verbs = Arrays.copyOf(verbs, 2 * size);
        rest = Arrays.copyOf(rest, 12 * size);
      }
      verbs[size] = (byte) it.currentSegment(segment);
      System.arraycopy(segment, 0, rest, end, 6);
      end += COORDINATES[verbs[size]];
    }
    verbs = Arrays.copyOf(verbs, size);
    rest = Arrays.copyOf(rest, end);
  }
}
