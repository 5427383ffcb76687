package dev.frisket.chromium.draw;

import dev.frisket.chromium.path.Boxes;
import dev.frisket.chromium.path.Figure;
import dev.frisket.geom.Rect;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** The figures of one call, each with its transform. A name without a path has no figure. */
final class Instances {
  private static final float[] NO_VALUES = {};

  private final @Nullable Figure[] figures;
  private final TransformType type;
  private final float[] values;

  Instances(@Nullable Figure[] figures, TransformType type, float[] values) {
    this.figures = figures;
    this.type = type;
    this.values = values;
  }

  static Instances of(Figure figure) {
    return new Instances(new Figure[] {figure}, TransformType.NONE, NO_VALUES);
  }

  int count() {
    return figures.length;
  }

  @Nullable Figure figure(int instance) {
    return figures[instance];
  }

  void readTransform(int instance, double[] transform) {
    type.read(values, instance, transform);
  }

  /** Returns the box round all the transformed boxes, with z left out. */
  Rect box() {
    Rect union = null;
    double[] t = new double[TransformType.SIZE];
    var flat = new Matrix3x2d();
    for (int i = 0; i < figures.length; i++) {
      Figure figure = figures[i];
      readTransform(i, t);
      if (figure != null
          && !figure.box().isEmpty()
          && Double.isFinite(t[0] + t[1] + t[3] + t[4] + t[6] + t[7])) {
        Rect box = figure.box().transformed(flat.set(t[0], t[1], t[3], t[4], t[6], t[7]));
        union = union == null ? box : union.union(box);
      }
    }
    return union == null ? Boxes.NONE : union;
  }
}
