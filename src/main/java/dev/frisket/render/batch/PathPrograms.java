package dev.frisket.render.batch;

import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;

import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Programs;
import dev.frisket.gl.device.Programs.Variant;
import dev.frisket.render.route.Router;
import dev.frisket.stencil.TemplateBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Picks the variant of {@code path.vert} or {@code curve.vert} and its fragment shader, and gives
 * it the target's size.
 */
final class PathPrograms {
  static final int IMAGE_UNIT = 0;
  static final int PAINT_UNIT = 1;
  static final int ITEM_UNIT = 2;
  static final int BACKDROP_UNIT = 3;
  static final int PATCH_UNIT = 4;

  /** A glyph that reads its backdrop is drawn as a path, so the two never meet. */
  static final int ATLAS_UNIT = BACKDROP_UNIT;

  /** The kinds of vertex. */
  enum VertexKind {
    TILE,
    GLYPH,
    COVER,
    ROUND_RECT,
    STREAM,
    // These three come from patches.
    FILL,
    STROKE,
    BOUNDS;

    Variant variant(boolean clipped, boolean perspective, String fragmentFile, String... paint) {
      var defines = new ArrayList<>(List.of(paint));
      defines.add(name());
      if (clipped) {
        defines.add("CLIPPED");
      }
      if (perspective) {
        defines.add("PERSPECTIVE");
      }
      return new Variant(compareTo(FILL) >= 0 ? "curve.vert" : "path.vert", fragmentFile, defines);
    }

    @SuppressWarnings("EnumOrdinal")
    int key(boolean clipped, boolean perspective) {
      return ordinal() << 2 | (clipped ? 2 : 0) | (perspective ? 1 : 0);
    }
  }

  private final Programs programs;
  private final double snapping = TemplateBuffer.snapping();
  private final Map<Integer, Variant> stencils = new HashMap<>();
  private final Map<Integer, Variant> paints = new HashMap<>();

  /** Those that have their uniforms for this pass. */
  private final List<Program> primed = new ArrayList<>();

  private int width;
  private int height;
  private int scale;
  private double thinnest;

  PathPrograms(Programs programs) {
    this.programs = programs;
  }

  /** Starts a pass with a viewport of this many pixels, each {@code scale} fragments wide. */
  void begin(int width, int height, int scale, int samples) {
    thinnest = Router.thinnest(samples);
    this.width = width;
    this.height = height;
    this.scale = scale;
    primed.clear();
  }

  Program useStencil(VertexKind kind, boolean clipped, boolean perspective) {
    Variant variant = stencils.get(kind.key(clipped, perspective));
    if (variant == null) {
      variant = kind.variant(clipped, perspective, "stencil.frag", "STENCIL");
      stencils.put(kind.key(clipped, perspective), variant);
    }
    return use(variant);
  }

  Program useTint(VertexKind kind, boolean clipped, boolean perspective) {
    return use(kind.variant(clipped, perspective, "inspect.frag", "STENCIL"));
  }

  @SuppressWarnings("EnumOrdinal")
  Program usePaint(
      VertexKind kind,
      boolean clipped,
      boolean perspective,
      PipelineState state,
      ShaderVariant shaderVariant) {
    int key =
        kind.key(clipped, perspective) << 24
            | state.shading.ordinal() << 16
            | shaderVariant.ordinal() << 8
            | scale << 1
            | (state.readsBackdrop ? 1 : 0);
    Variant variant = paints.get(key);
    if (variant == null) {
      variant = kind.variant(clipped, perspective, "paint.frag", macros(state, shaderVariant));
      paints.put(key, variant);
    }
    Program program = use(variant);
    if (state.readsBackdrop) {
      glUniform1i(program.uniform("blendMode"), Blending.shaderCode(state.blendMode));
    }
    return program;
  }

  private String[] macros(PipelineState state, ShaderVariant shaderVariant) {
    var macros = new ArrayList<>(List.of(state.shading.name(), shaderVariant.name()));
    macros.add("SCALE ".concat(Integer.toString(scale)));

    if (state.readsBackdrop) {
      macros.add("BACKDROP");
    }
    return macros.toArray(new String[0]);
  }

  private Program use(Variant variant) {
    Program program = programs.use(variant);
    if (!primed.contains(program)) {
      primed.add(program);
      glUniform2f(program.uniform("pixelToClip"), 2f / width, 2f / height);
      glUniform1f(program.uniform("fragmentsPerPixel"), scale);
      glUniform1i(program.uniform("image"), IMAGE_UNIT);
      glUniform1i(program.uniform("paints"), PAINT_UNIT);
      glUniform1i(program.uniform("items"), ITEM_UNIT);
      glUniform1i(program.uniform("patches"), PATCH_UNIT);
      glUniform1f(program.uniform("snapping"), (float) snapping);
      glUniform1f(program.uniform("thinnest"), (float) thinnest);
      glUniform1i(program.uniform("backdrop"), BACKDROP_UNIT);
      glUniform1i(program.uniform("atlas"), ATLAS_UNIT);
    }
    return program;
  }
}
