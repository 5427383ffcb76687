package dev.frisket.bench.compare;

import static org.lwjgl.opengl.GL33C.GL_QUERY_RESULT;
import static org.lwjgl.opengl.GL33C.glBeginQuery;
import static org.lwjgl.opengl.GL33C.glDeleteQueries;
import static org.lwjgl.opengl.GL33C.glEndQuery;
import static org.lwjgl.opengl.GL33C.glGenQueries;
import static org.lwjgl.opengl.GL33C.glGetQueryObjecti64;

import dev.frisket.bench.NullDriver;
import org.lwjgl.opengl.ARBPipelineStatisticsQuery;
import org.lwjgl.opengl.GL;

/**
 * How often a frame ran a vertex and a fragment shader, by the driver's own count; NaN without one.
 */
record Shaded(double vertices, double fragments) {
  static final Shaded UNKNOWN = new Shaded(Double.NaN, Double.NaN);

  private static final int VERTICES = ARBPipelineStatisticsQuery.GL_VERTEX_SHADER_INVOCATIONS_ARB;
  private static final int FRAGMENTS =
      ARBPipelineStatisticsQuery.GL_FRAGMENT_SHADER_INVOCATIONS_ARB;

  /** Counts one frame in the current context. */
  static Shaded by(Runnable frame) {
    if (NullDriver.isOn() || !GL.getCapabilities().GL_ARB_pipeline_statistics_query) {
      return UNKNOWN;
    }
    int[] queries = {glGenQueries(), glGenQueries()};
    glBeginQuery(VERTICES, queries[0]);
    glBeginQuery(FRAGMENTS, queries[1]);
    frame.run();
    glEndQuery(VERTICES);
    glEndQuery(FRAGMENTS);
    var shaded =
        new Shaded(
            glGetQueryObjecti64(queries[0], GL_QUERY_RESULT),
            glGetQueryObjecti64(queries[1], GL_QUERY_RESULT));
    glDeleteQueries(queries);
    return shaded;
  }
}
