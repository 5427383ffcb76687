package dev.frisket.bench.contender;

import static org.lwjgl.opengl.GL11C.glFinish;

import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.canvas.Canvas;
import dev.frisket.gl.GlContext;
import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.util.function.ObjIntConsumer;

/** Frisket, working out each frame of a document while it is timed. */
public final class SvgContender implements Contender {
  private final GlContext context = GlContext.headless();
  private final Renderer renderer = Renderer.create();
  private final Surface surface;
  private final ObjIntConsumer<Canvas> drawing;

  /** Prepares to draw on a square, by a function of the frame's number. */
  public SvgContender(int side, ObjIntConsumer<Canvas> drawing) {
    this.drawing = drawing;
    surface = renderer.newSurface(side, side);
  }

  @Override
  public void activate() {
    context.makeCurrent();
  }

  @Override
  public void frame(View view) {
    surface.clear(Scene.BACKGROUND);
    surface.draw(canvas -> drawing.accept(canvas, view.frame()));
    glFinish();
  }

  @Override
  public void check(View view) {
    activate();
    frame(view);
    PlainCheck.require(surface, Antialias.ANALYTIC, canvas -> drawing.accept(canvas, view.frame()));
  }

  @Override
  public int[] pixels() {
    int[] colors = new int[surface.width() * surface.height()];
    surface.readPixels().colors().get(colors);
    return colors;
  }

  @Override
  public void close() {
    activate();
    renderer.close();
    context.close();
  }
}
