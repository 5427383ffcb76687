package dev.frisket.bench.micro;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBlendFunc;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glVertexAttribI1ui;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.gl.GlContext;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Programs.Variant;
import dev.frisket.gl.device.Target;
import dev.frisket.stencil.CoverStep;
import dev.frisket.stencil.StencilStep;
import dev.frisket.tess.Mesh;
import dev.frisket.tess.Tessellator;
import java.util.function.IntUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The two steps on the GPU for one path whose triangles are there already, and a fan to compare.
 */
public class StencilCoverBenchmark extends Quick {
  private static final Variant STENCIL =
      Variant.of("path.vert", "stencil.frag", "STREAM", "STENCIL");
  private static final Variant COVER =
      Variant.of("path.vert", "paint.frag", "COVER", "SOLID", "SCALE 1");

  @Param({"1", "4"})
  public int samples;

  private GlContext context;
  private Device device;
  private int corners;
  private int middleOut;
  private int fan;
  private int box;

  @Setup
  public void open() {
    context = GlContext.headless();
    device = new Device();
    new Target(Flower.SIZE, Flower.SIZE, Target.Kind.forPaths(samples), device.limits).clear(0);
    Polygon polygon =
        new Tessellator().outline(Flower.PATH, null, Flower.TOLERANCE, Box.unbounded());
    var mesh = new Mesh();
    mesh.addFill(polygon);
    corners = mesh.indexCount();
    middleOut = upload(mesh, mesh::index);
    fan = upload(mesh, corner -> corner % 3 == 0 ? 0 : corner / 3 + corner % 3);
    box = upload(new float[] {0, 0, Flower.SIZE, 0, 0, Flower.SIZE, Flower.SIZE, Flower.SIZE});
    glVertexAttribI1ui(1, 0x803366CC);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  }

  @TearDown
  public void close() {
    context.close();
  }

  @Benchmark
  public void stencilMiddleOut() {
    stencil(middleOut);
    glFinish();
  }

  @Benchmark
  public void stencilFan() {
    stencil(fan);
    glFinish();
  }

  @Benchmark
  public void stencilThenCover() {
    stencil(middleOut);
    CoverStep.interior();
    use(COVER, box);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glFinish();
  }

  private void stencil(int triangles) {
    StencilStep.fill(StencilStep.Fill.COUNT_UP, 0xFF, StencilStep.Test.ALWAYS);
    use(STENCIL, triangles);
    glDrawArrays(GL_TRIANGLES, 0, corners);
  }

  private void use(Variant variant, int vertexArray) {
    glUniform2f(
        device.programs.use(variant).uniform("pixelToClip"), 2f / Flower.SIZE, 2f / Flower.SIZE);
    glBindVertexArray(vertexArray);
  }

  private int upload(Mesh mesh, IntUnaryOperator vertexAt) {
    float[] coordinates = new float[2 * corners];
    for (int i = 0; i < corners; i++) {
      coordinates[2 * i] = mesh.x(vertexAt.applyAsInt(i));
      coordinates[2 * i + 1] = mesh.y(vertexAt.applyAsInt(i));
    }
    return upload(coordinates);
  }

  private static int upload(float[] coordinates) {
    int vertexArray = glGenVertexArrays();
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, coordinates, GL_STATIC_DRAW);
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
    return vertexArray;
  }
}
