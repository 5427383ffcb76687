package dev.frisket.bench.contender;

import static dev.frisket.chromium.token.NVTokens.GL_BEVEL_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.token.NVTokens.GL_COUNT_UP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MITER_REVERT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_END_CAPS_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_JOIN_STYLE_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MITER_LIMIT_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_MODELVIEW_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_PROJECTION_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_STROKE_WIDTH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_ROUND_NV;
import static dev.frisket.chromium.token.NVTokens.GL_SQUARE_NV;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilOp;

import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.chromium.NVPathRendering;
import dev.frisket.chromium.StateScope;
import dev.frisket.geom.Stroke;
import dev.frisket.gl.GlContext;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.Limits;
import dev.frisket.gl.device.Target;
import org.joml.Matrix3x2dc;
import org.joml.Matrix4f;
import org.lwjgl.opengl.GL11;

/**
 * Frisket's NV_path_rendering calls in a scope, with 4 samples: one call for each solid, retained
 * path.
 */
final class NvContender implements Contender {
  private final GlContext context = GlContext.headless();
  private final NVPathRendering nv = NVPathRendering.create();
  private final Scene scene;
  private final Target target;
  private final Matrix4f matrix = new Matrix4f();
  private final float[] values = new float[16];

  NvContender(Scene scene) {
    this.scene = scene;
    target = new Target(scene.width(), scene.height(), Target.Kind.forPaths(4), Limits.query());
    for (int i = 0; i < scene.items().size(); i++) {
      define(i + 1, scene.items().get(i));
    }
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    if (scene.items().stream().anyMatch(item -> item.color() >>> 24 < 255)) {
      glEnable(GL_BLEND);
    }
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  }

  @Override
  public void activate() {
    context.makeCurrent();
  }

  @Override
  public void frame(View view) {
    if (view.morphs() || scene.items().isEmpty()) {
      throw new IllegalArgumentException(
          "frisket-nv draws only retained paths, which cannot morph");
    }
    target.clear(Scene.BACKGROUND);
    try (StateScope scope = nv.beginScope()) {
      matrix
          .setOrtho2D(0, scene.width(), 0, scene.height())
          .translate((float) view.x(), (float) view.y(), 0)
          .scale((float) view.scale());
      nv.glMatrixLoadfEXT(GL_PATH_PROJECTION_NV, matrix.get(values));
      for (int i = 0; i < scene.items().size(); i++) {
        draw(i + 1, scene.items().get(i));
      }
    }
    target.resolve();
    glFinish();
  }

  @Override
  public int[] pixels() {
    int[] colors = new int[scene.width() * scene.height()];
    target.bindForReading();
    Dialect.readArgb(scene.width(), scene.height(), colors);
    return colors;
  }

  @Override
  public void close() {
    activate();
    nv.close();
    context.close();
  }

  private void define(int name, Scene.Item item) {
    nv.glPathStringNV(name, GL_PATH_FORMAT_SVG_NV, item.path().toPathData());
    Stroke stroke = item.stroke();
    if (stroke != null) {
      nv.glPathParameterfNV(name, GL_PATH_STROKE_WIDTH_NV, (float) stroke.width());
      nv.glPathParameterfNV(name, GL_PATH_MITER_LIMIT_NV, (float) stroke.miterLimit());
      nv.glPathParameteriNV(
          name,
          GL_PATH_END_CAPS_NV,
          switch (stroke.cap()) {
            case BUTT -> GL11.GL_FLAT;
            case ROUND -> GL_ROUND_NV;
            case SQUARE -> GL_SQUARE_NV;
          });
      nv.glPathParameteriNV(
          name,
          GL_PATH_JOIN_STYLE_NV,
          switch (stroke.join()) {
            case MITER, MITER_CLIP -> GL_MITER_REVERT_NV;
            case ROUND -> GL_ROUND_NV;
            case BEVEL -> GL_BEVEL_NV;
          });
    }
  }

  private void draw(int name, Scene.Item item) {
    Matrix3x2dc m = item.matrix();
    matrix
        .identity()
        .m00((float) m.m00())
        .m01((float) m.m01())
        .m10((float) m.m10())
        .m11((float) m.m11())
        .m30((float) m.m20())
        .m31((float) m.m21());
    nv.glMatrixLoadfEXT(GL_PATH_MODELVIEW_NV, matrix.get(values));
    int color = item.color();
    nv.glColor4ub((byte) (color >> 16), (byte) (color >> 8), (byte) color, (byte) (color >> 24));
    if (item.stroke() == null) {
      nv.glStencilThenCoverFillPathNV(name, GL_COUNT_UP_NV, 0xFF, GL_CONVEX_HULL_NV);
    } else {
      nv.glStencilThenCoverStrokePathNV(name, 1, 0xFF, GL_CONVEX_HULL_NV);
    }
  }
}
