package dev.frisket.render.shape;

import dev.frisket.canvas.recording.Box;
import dev.frisket.tess.Coverage;
import org.joml.Matrix3dc;

/** One use of a shape in a frame, with what the same use in the next frame may need again. */
public final class Placement {
  /** The edge tiles, which hold for as long as the transform and the clip stay the same. */
  final Coverage coverage = new Coverage();

  /** Which filling of the GPU's mesh buffer holds this use's copy of the mesh; 0 for none. */
  public long generation;

  /** Where that copy's indices start. */
  public int firstIndex;

  /** The entry in the slot table through which that copy finds its transform and paint. */
  public int slot;

  private double m00 = Double.NaN;
  private double m01;
  private double m10;
  private double m11;
  private double m20;
  private double m21;
  private final Box clip = new Box();

  Placement() {}

  boolean isAt(Matrix3dc m, Box otherClip) {
    return m00 == m.m00()
        && m01 == m.m01()
        && m10 == m.m10()
        && m11 == m.m11()
        && m20 == m.m20()
        && m21 == m.m21()
        && clip.contains(otherClip)
        && otherClip.contains(clip);
  }

  void moveTo(Matrix3dc m, Box otherClip) {
    m00 = m.m00();
    m01 = m.m01();
    m10 = m.m10();
    m11 = m.m11();
    m20 = m.m20();
    m21 = m.m21();
    clip.set(otherClip);
  }
}
