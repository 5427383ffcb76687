package dev.frisket.bench.contender;

import static org.lwjgl.nanovg.NanoVG.NVG_BEVEL;
import static org.lwjgl.nanovg.NanoVG.NVG_BUTT;
import static org.lwjgl.nanovg.NanoVG.NVG_MITER;
import static org.lwjgl.nanovg.NanoVG.NVG_ROUND;
import static org.lwjgl.nanovg.NanoVG.NVG_SQUARE;
import static org.lwjgl.nanovg.NanoVG.nvgBeginFrame;
import static org.lwjgl.nanovg.NanoVG.nvgBeginPath;
import static org.lwjgl.nanovg.NanoVG.nvgEndFrame;
import static org.lwjgl.nanovg.NanoVG.nvgFill;
import static org.lwjgl.nanovg.NanoVG.nvgFillColor;
import static org.lwjgl.nanovg.NanoVG.nvgLineCap;
import static org.lwjgl.nanovg.NanoVG.nvgLineJoin;
import static org.lwjgl.nanovg.NanoVG.nvgMiterLimit;
import static org.lwjgl.nanovg.NanoVG.nvgRestore;
import static org.lwjgl.nanovg.NanoVG.nvgRoundedRect;
import static org.lwjgl.nanovg.NanoVG.nvgSave;
import static org.lwjgl.nanovg.NanoVG.nvgStroke;
import static org.lwjgl.nanovg.NanoVG.nvgStrokeColor;
import static org.lwjgl.nanovg.NanoVG.nvgStrokeWidth;
import static org.lwjgl.nanovg.NanoVG.nvgTransform;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glReadPixels;

import dev.frisket.bench.scene.Outlines;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.geom.Stroke;
import dev.frisket.gl.GlContext;
import dev.frisket.gl.device.Limits;
import dev.frisket.gl.device.Target;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NanoVGGL3;

/**
 * NanoVG with its fringe smoothing, and without stencilled strokes, which is its faster setting.
 */
final class NanoVgContender implements Contender {
  private record Prepared(Scene.Item item, NanoVgPath path, @Nullable Stroke stroke) {}

  private final GlContext context = GlContext.headless();
  private final long vg = NanoVGGL3.nvgCreate(NanoVGGL3.NVG_ANTIALIAS);
  private final NVGColor color = NVGColor.create();
  private final List<Prepared> items;
  private final List<List<Prepared>> icons;
  private final Matrix3x2d placement = new Matrix3x2d();
  private final Scene scene;
  private final Target target;

  NanoVgContender(Scene scene) {
    this.scene = scene;
    target = new Target(scene.width(), scene.height(), Target.Kind.forPaths(1), Limits.query());
    items = prepare(scene.items());
    icons = scene.sprites().icons().stream().map(NanoVgContender::prepare).toList();
  }

  private static List<Prepared> prepare(List<Scene.Item> drawn) {
    var items = new ArrayList<Prepared>();
    for (Scene.Item item : drawn) {
      Shape shape = Outlines.shape(item.path());
      Stroke stroke = item.stroke();
      items.add(
          stroke == null || stroke.dash().isSolid()
              ? new Prepared(item, new NanoVgPath(shape, item.matrix()), stroke)
              : new Prepared(
                  item,
                  new NanoVgPath(Outlines.stroke(stroke).createStrokedShape(shape), item.matrix()),
                  null));
    }
    return items;
  }

  @Override
  public void activate() {
    context.makeCurrent();
  }

  @Override
  public void frame(View view) {
    target.clear(Scene.BACKGROUND);
    nvgBeginFrame(vg, scene.width(), scene.height(), 1);
    nvgTransform(
        vg, (float) view.scale(), 0, 0, (float) view.scale(), (float) view.x(), (float) view.y());
    items.forEach(item -> draw(item, view));
    var still = new View(1, 0, 0, 0, view.frame());
    for (int i = 0; i < scene.sprites().count(); i++) {
      saveAndTransform(scene.sprites().place(i, view, placement));
      icons.get(scene.sprites().icon(i)).forEach(item -> draw(item, still));
      nvgRestore(vg);
    }
    for (Scene.Widget w : scene.widgets()) {
      nvgBeginPath(vg);
      nvgRoundedRect(vg, w.x(), w.y(), w.width(view), w.height(), w.radius());
      paint(w.color(), w.lineWidth());
    }
    nvgEndFrame(vg);
    glFinish();
  }

  @Override
  public int[] pixels() {
    int width = scene.width();
    int[] colors = new int[width * scene.height()];
    int[] row = new int[width];
    target.bindForReading();
    for (int y = 0; y < scene.height(); y++) {
      glReadPixels(0, scene.height() - 1 - y, width, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, row);
      System.arraycopy(row, 0, colors, y * width, width);
    }
    return colors;
  }

  @Override
  public void close() {
    activate();
    NanoVGGL3.nvgDelete(vg);
    context.close();
  }

  private void saveAndTransform(Matrix3x2dc m) {
    nvgSave(vg);
    nvgTransform(
        vg,
        (float) m.m00(),
        (float) m.m01(),
        (float) m.m10(),
        (float) m.m11(),
        (float) m.m20(),
        (float) m.m21());
  }

  private void draw(Prepared prepared, View view) {
    saveAndTransform(prepared.item().matrix());
    prepared.path().send(vg, view);
    Stroke stroke = prepared.stroke();
    if (stroke != null) {
      nvgMiterLimit(vg, (float) stroke.miterLimit());
      nvgLineCap(
          vg,
          switch (stroke.cap()) {
            case BUTT -> NVG_BUTT;
            case ROUND -> NVG_ROUND;
            case SQUARE -> NVG_SQUARE;
          });
      nvgLineJoin(
          vg,
          switch (stroke.join()) {
            case MITER, MITER_CLIP -> NVG_MITER;
            case ROUND -> NVG_ROUND;
            case BEVEL -> NVG_BEVEL;
          });
    }
    paint(prepared.item().color(), stroke == null ? 0 : (float) stroke.width());
    nvgRestore(vg);
  }

  private void paint(int argb, float lineWidth) {
    color
        .r((argb >> 16 & 255) / 255f)
        .g((argb >> 8 & 255) / 255f)
        .b((argb & 255) / 255f)
        .a((argb >>> 24) / 255f);
    if (lineWidth == 0) {
      nvgFillColor(vg, color);
      nvgFill(vg);
    } else {
      nvgStrokeWidth(vg, lineWidth);
      nvgStrokeColor(vg, color);
      nvgStroke(vg);
    }
  }
}
