package dev.frisket.gl.device;

import static org.lwjgl.opengl.GL14.GL_POINT_DISTANCE_ATTENUATION;
import static org.lwjgl.opengl.GL14.GL_POINT_SIZE_MAX;
import static org.lwjgl.opengl.GL14.GL_POINT_SIZE_MIN;
import static org.lwjgl.opengl.GL14.glGetFloat;
import static org.lwjgl.opengl.GL14.glGetFloatv;
import static org.lwjgl.opengl.GL14.glPointParameterf;
import static org.lwjgl.opengl.GL14.glPointParameterfv;

/** The parameters by which a compatibility profile resizes points, and so edge tiles. */
final class LegacyPoints {
  private static final float[] UNATTENUATED = {1, 0, 0};

  /** Wider than any tile. */
  private static final float WIDEST = 256;

  private final float[] attenuation = new float[3];
  private float min;
  private float max;

  void save() {
    min = glGetFloat(GL_POINT_SIZE_MIN);
    max = glGetFloat(GL_POINT_SIZE_MAX);
    glGetFloatv(GL_POINT_DISTANCE_ATTENUATION, attenuation);
  }

  void reset() {
    set(0, WIDEST, UNATTENUATED);
  }

  void restore() {
    set(min, max, attenuation);
  }

  private static void set(float min, float max, float[] attenuation) {
    glPointParameterf(GL_POINT_SIZE_MIN, min);
    glPointParameterf(GL_POINT_SIZE_MAX, max);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, attenuation);
  }
}
