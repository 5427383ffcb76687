package dev.frisket.render.shape;

import dev.frisket.canvas.recording.Box;
import dev.frisket.tess.Coverage;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * One use of a shape in a frame, with what the same use in the next frame may need again: its
 * coverage, which holds while the transform and the clip stay the same, and its mesh on the GPU.
 */
public final class Placement extends Coverage {
  /** Which filling of the GPU's mesh buffer holds this use's copy of the mesh; 0 for none. */
  public long generation;

  /** Where that copy's indices start. */
  public int firstIndex;

  /** The entry in the slot table through which that copy finds its transform and paint. */
  public int slot;

  /** The shape's next use. */
  @Nullable Placement next;

  private double m00 = Double.NaN;
  private double m01;
  private double m10;
  private double m11;
  private double m20;
  private double m21;
  private double left;
  private double top;
  private double right;
  private double bottom;

  Placement() {}

  boolean isAt(Matrix3dc m, Box clip) {
    return m00 == m.m00()
        && m01 == m.m01()
        && m10 == m.m10()
        && m11 == m.m11()
        && m20 == m.m20()
        && m21 == m.m21()
        && left == clip.left
        && top == clip.top
        && right == clip.right
        && bottom == clip.bottom;
  }

  void moveTo(Matrix3dc m, Box clip) {
    m00 = m.m00();
    m01 = m.m01();
    m10 = m.m10();
    m11 = m.m11();
    m20 = m.m20();
    m21 = m.m21();
    left = clip.left;
    top = clip.top;
    right = clip.right;
    bottom = clip.bottom;
  }
}
