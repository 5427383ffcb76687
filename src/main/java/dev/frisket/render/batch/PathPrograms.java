package dev.frisket.render.batch;

import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;

import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Programs;
import dev.frisket.gl.device.Programs.Variant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Picks the variant of {@code path.vert} and its fragment shader, and gives it the target's size.
 */
final class PathPrograms {
  static final int IMAGE_UNIT = 0;
  static final int PAINT_UNIT = 1;
  static final int SLOT_UNIT = 2;
  static final int BACKDROP_UNIT = 3;

  /** A glyph that reads its backdrop is drawn as a path, so the two never meet. */
  static final int ATLAS_UNIT = BACKDROP_UNIT;

  /** The kinds of vertex. */
  enum VertexKind {
    TILE,
    GLYPH,
    COVER,
    ROUND_RECT,
    STREAM,
    MESH,
    CLIPPED_MESH;

    Variant variant(String fragmentFile, String... paint) {
      var defines = new ArrayList<>(List.of(paint));
      defines.add(this == CLIPPED_MESH ? "MESH" : name());
      if (this == CLIPPED_MESH) {
        defines.add("CLIPPED");
      }
      return new Variant("path.vert", fragmentFile, defines);
    }
  }

  private final Programs programs;
  private final Map<VertexKind, Variant> stencils = new EnumMap<>(VertexKind.class);
  private final Map<Integer, Variant> paints = new HashMap<>();

  /** Those that have their uniforms for this pass. */
  private final List<Program> primed = new ArrayList<>();

  private int width;
  private int height;
  private int scale;

  PathPrograms(Programs programs) {
    this.programs = programs;
    for (VertexKind kind : VertexKind.values()) {
      stencils.put(kind, kind.variant("stencil.frag", "STENCIL"));
    }
  }

  /** Starts a pass with a viewport of this many pixels, each {@code scale} fragments wide. */
  void begin(int width, int height, int scale) {
    this.width = width;
    this.height = height;
    this.scale = scale;
    primed.clear();
  }

  void useStencil(VertexKind kind) {
    use(Objects.requireNonNull(stencils.get(kind)));
  }

  Program useTint(VertexKind kind) {
    return use(kind.variant("inspect.frag", "STENCIL"));
  }

  @SuppressWarnings("EnumOrdinal")
  Program usePaint(VertexKind kind, PipelineState state, ShaderVariant shaderVariant) {
    int key =
        kind.ordinal() << 24
            | state.shading.ordinal() << 16
            | shaderVariant.ordinal() << 8
            | scale << 1
            | (state.readsBackdrop ? 1 : 0);
    Variant variant = paints.get(key);
    if (variant == null) {
      variant = kind.variant("paint.frag", macros(state, shaderVariant));
      paints.put(key, variant);
    }
    return use(variant);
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
      glUniform1i(program.uniform("slots"), SLOT_UNIT);
      glUniform1i(program.uniform("backdrop"), BACKDROP_UNIT);
      glUniform1i(program.uniform("atlas"), ATLAS_UNIT);
    }
    return program;
  }
}
