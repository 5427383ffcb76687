package dev.frisket.check;

import static dev.frisket.check.Scene.SIZE;
import static dev.frisket.chromium.token.ChromiumTokens.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;
import static dev.frisket.chromium.token.NVTokens.GL_BOUNDING_BOX_NV;
import static dev.frisket.chromium.token.NVTokens.GL_COUNT_UP_NV;
import static dev.frisket.chromium.token.NVTokens.GL_OBJECT_LINEAR_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_FORMAT_SVG_NV;
import static dev.frisket.chromium.token.NVTokens.GL_PATH_PROJECTION_NV;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_FUNC;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_RANGE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glDepthRange;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGetBoolean;
import static org.lwjgl.opengl.GL33C.glGetDoublev;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilOp;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import dev.frisket.chromium.Chromium;
import dev.frisket.chromium.NVPathRendering;
import dev.frisket.geom.Rect;
import dev.frisket.render.Antialias;
import dev.frisket.render.Surface;
import java.util.List;

/**
 * Scenes for the shaders of NV_path_rendering and the CHROMIUM extensions. They are drawn as a host
 * would, into a framebuffer of one sample.
 */
final class ExtensionScenes {
  /** From a scene's pixels to clip space. Depth grows to the right, and is 0.5 in the middle. */
  private static final float[] PROJECTION = {
    2f / SIZE, 0, 1f / SIZE, 0, 0, -2f / SIZE, 0, 0, 0, 0, 1, 0, -1, 1, -0.5f, 1
  };

  private static final int COLOR = 0xFF00FFFF;

  /** Draws with the extensions, given a texture that holds {@link PaintScenes#IMAGE}. */
  private interface Drawing {
    void draw(Chromium gl, int texture);
  }

  private ExtensionScenes() {}

  static List<Scene> all() {
    Field texels = Field.repeating(PaintScenes.IMAGE);
    int texel = PaintScenes.ENLARGEMENT;
    Figure left = Figure.roundRect(new Rect(-4, -4, SIZE / 2.0 + 4, SIZE + 8), 0);
    return List.of(
        scene(
            "NV fill with a texture",
            new Sheet()
                .expect(
                    Figure.SLAB,
                    (x, y) ->
                        texels.at(x / texel, y / texel).with(Rgba.of(COLOR), (a, b) -> a * b)),
            ExtensionScenes::fillWithTexture),
        scene(
            "NV fill with a depth test",
            new Sheet().clip(left, inside -> inside.fill(Figure.SLAB, Swatch.of(COLOR))),
            (gl, texture) -> fillWithDepthTest(gl)),
        scene(
            "CHROMIUM overlay plane",
            new Sheet().expect(Figure.roundRect(new Rect(20, 40, 4, 4), 0), texels),
            (gl, texture) -> {
              gl.glScheduleOverlayPlaneCHROMIUM(
                  1, GL_OVERLAY_TRANSFORM_NONE_CHROMIUM, texture, 20, 40, 4, 4, 0, 0, 1, 1);
              gl.present(SIZE, SIZE);
            }));
  }

  private static Scene scene(String name, Sheet expected, Drawing drawing) {
    return new Scene(
        name,
        List.of(Antialias.NONE),
        expected.reference(),
        (renderer, surface) -> {
          // A renderer leaves the depth state alone, so nothing else puts this back.
          boolean wroteDepth = glGetBoolean(GL_DEPTH_WRITEMASK);
          try (Surface image = PaintScenes.imageOn(renderer);
              var host = new HostBuffer(renderer);
              Chromium gl = Chromium.create()) {
            gl.setThrowing(true);
            host.bind(0.5f);
            glUseProgram(0);
            drawing.draw(gl, image.texture());
            host.showOn(surface);
          } finally {
            glDepthMask(wroteDepth);
            glDisable(GL_DEPTH_TEST);
            glDisable(GL_STENCIL_TEST);
          }
        });
  }

  private static void fillWithTexture(Chromium gl, int texture) {
    NVPathRendering nv = NVPathRendering.of(gl);
    float perPixel = 1f / (PaintScenes.IMAGE.width() * PaintScenes.ENLARGEMENT);
    glBindTexture(GL_TEXTURE_2D, texture);
    nv.glPathTexGenNV(
        GL_TEXTURE0, GL_OBJECT_LINEAR_NV, 2, new float[] {perPixel, 0, 0, 0, perPixel, 0});
    nv.glEnable(GL_TEXTURE_2D);
    fill(nv);
  }

  private static void fillWithDepthTest(Chromium gl) {
    int function = glGetInteger(GL_DEPTH_FUNC);
    double[] range = new double[2];
    glGetDoublev(GL_DEPTH_RANGE, range);
    try {
      glEnable(GL_DEPTH_TEST);
      glDepthFunc(GL_LESS);
      glDepthRange(0, 1);
      fill(NVPathRendering.of(gl));
    } finally {
      glDepthFunc(function);
      glDepthRange(range[0], range[1]);
    }
  }

  private static void fill(NVPathRendering nv) {
    int path = nv.glGenPathsNV(1);
    try {
      nv.glPathStringNV(path, GL_PATH_FORMAT_SVG_NV, Figure.SLAB.path.toPathData());
      nv.glMatrixLoadfEXT(GL_PATH_PROJECTION_NV, PROJECTION);
      Rgba color = Rgba.of(COLOR);
      nv.glColor3f((float) color.red(), (float) color.green(), (float) color.blue());
      glEnable(GL_STENCIL_TEST);
      glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
      glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
      nv.glStencilThenCoverFillPathNV(path, GL_COUNT_UP_NV, 0xFF, GL_BOUNDING_BOX_NV);
    } finally {
      nv.glDeletePathsNV(path, 1);
    }
  }
}
