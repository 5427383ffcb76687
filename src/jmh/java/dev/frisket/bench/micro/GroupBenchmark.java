package dev.frisket.bench.micro;

import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.VectorPath;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * A thousand clipped or translucent groups, whose cost follows their size and not the surface's.
 */
public class GroupBenchmark extends Quick {
  @Param({"1024", "4096"})
  public int surfaceSide;

  @Param({"16", "32"})
  public int groupSide;

  private GlContext context;
  private Surface surface;
  private Picture clipped;
  private Picture translucent;

  @Setup
  public void open() {
    context = GlContext.headless();
    surface = Renderer.create().newSurface(surfaceSide, surfaceSide);
    clipped = Picture.record(canvas -> groups(canvas, true));
    translucent = Picture.record(canvas -> groups(canvas, false));
  }

  @TearDown
  public void close() {
    context.close();
  }

  @Benchmark
  public void clipped() {
    surface.draw(canvas -> canvas.draw(clipped));
    glFinish();
  }

  @Benchmark
  public void translucent() {
    surface.draw(canvas -> canvas.draw(translucent));
    glFinish();
  }

  private void groups(Canvas canvas, boolean clip) {
    for (int i = 0; i < 1000; i++) {
      int row = i / 32;
      canvas.save();
      canvas.translate(i % 32 * surfaceSide / 32.0, row * surfaceSide / 32.0);
      canvas.scale(groupSide);
      if (clip) {
        canvas.clip(VectorPath.circle(0.5, 0.5, 0.45));
      } else {
        canvas.saveLayer(Layer.opacity(0.5));
      }
      canvas.fill(VectorPath.rect(0.05, 0.05, 0.6, 0.6), Paint.color(0xFFCC3333));
      canvas.fill(VectorPath.circle(0.6, 0.6, 0.3), Paint.color(0xFF3333CC));
      canvas.restore();
      if (!clip) {
        canvas.restore();
      }
    }
  }
}
