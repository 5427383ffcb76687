package dev.frisket.render.batch;

import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform4f;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3fv;

import dev.frisket.geom.outline.Box;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Dialect;
import dev.frisket.gl.device.OutputState;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.PathPrograms.VertexKind;
import dev.frisket.render.curve.CurveBatch.Part;
import dev.frisket.render.curve.CurveDraw;
import dev.frisket.render.curve.CurveTable;
import dev.frisket.render.curve.CurveView;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.Router;
import dev.frisket.render.route.Step;
import dev.frisket.stencil.CoverStep;
import dev.frisket.stencil.PatchRange;
import dev.frisket.stencil.PathStore;
import dev.frisket.stencil.RangeMerger;
import dev.frisket.stencil.TemplateBuffer;
import dev.frisket.tess.patch.Patches;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3d;
import org.jspecify.annotations.Nullable;

/** Puts the patches of a run's batches on the GPU, and draws them and its retained sections. */
final class CurvePainter implements AutoCloseable {
  private static final int CLIP_SIDES = 8;
  private static final Step[] STEPS = Step.values();

  final PathStore store;

  private final Device device;
  private final PathPrograms programs;
  private final RangeMerger ranges;
  private final TemplateBuffer templates;
  private final CurveTable runTable;
  private final List<Patches> blocks = new ArrayList<>();
  private final CurveView inPixels = new CurveView();
  private final CurveView sectionView = new CurveView();
  private final Matrix3d inverse = new Matrix3d();
  private final float[] floats = new float[9];
  private int vertexArray;

  // What is being drawn: the run's own batches, or a section's.
  private CurveTable table;
  private CurveView view = inPixels;
  private @Nullable Section section;
  private boolean viewClips;

  /** The programs that have the uniforms of that view. */
  private final List<Program> aimed = new ArrayList<>();

  private boolean bound;
  private boolean clipping;

  CurvePainter(Device device, PathPrograms programs, CostModel costs) {
    this.device = device;
    this.programs = programs;

    store = new PathStore(device);
    templates = new TemplateBuffer(device.counters);
    ranges = new RangeMerger(templates, costs.verticesPerCall());
    runTable = new CurveTable(costs, false);
    table = runTable;
  }

  /** Uploads the patches of a run that the store lacks, and the table that places them. */
  void upload(DrawList.Run run, List<Batch> batches, int samples) {
    for (int i = 0; i < run.size(); i++) {
      Draw draw = run.get(i);
      if (draw.isVisible() && (draw.hasCurves() || draw.section != null)) {
        blocks.add(draw.section != null ? draw.section.patches : draw.curves().path.patches);
      }
    }
    if (blocks.isEmpty()) {
      return;
    }
    glActiveTexture(GL_TEXTURE0 + PathPrograms.PATCH_UNIT);
    try {
      store.load(blocks);
    } finally {
      blocks.clear();
    }
    runTable.clear();
    for (int i = 0; i < batches.size(); i++) {
      if (batches.get(i).hasCurves) {
        runTable.add(batches.get(i).curves(), Router.thinnest(samples));
      }
    }
    runTable.finish();
    device.counters.setPreparing(false);
    aim(runTable, inPixels, null);
  }

  /**
   * Runs a step of a batch, unless it is not one that draws patches. Call {@link #finish} after.
   */
  void run(Step step, Batch batch) {
    switch (step) {
      case CONVEX_FILLS -> {
        if (shows(batch, Part.CONVEX)) {
          CoverStep.direct();
          draw(batch, Part.CONVEX, usePaint(VertexKind.FILL, batch));
        }
      }
      case FILL_STENCIL -> {
        stencilFills(batch, Part.NON_ZERO, StencilMode.NON_ZERO);
        stencilFills(batch, Part.EVEN_ODD, StencilMode.EVEN_ODD);
      }
      case FILL_COVERS -> {
        if (shows(batch, Part.COVERS)) {
          CoverStep.marked();
          draw(batch, Part.COVERS, usePaint(VertexKind.BOUNDS, batch));
        }
      }
      case STROKES -> {
        if (shows(batch, Part.DIRECT_STROKES)) {
          CoverStep.direct();
          draw(batch, Part.DIRECT_STROKES, usePaint(VertexKind.STROKE, batch));
        }
      }
      case STROKE_STENCIL, STROKE_COVERS -> {
        // One program serves both, which is all that promises them the same samples.
        if (shows(batch, Part.STENCILLED_STROKES)) {
          if (step == Step.STROKE_STENCIL) {
            StencilMode.STROKE.begin();
          } else {
            CoverStep.marked();
          }
          draw(batch, Part.STENCILLED_STROKES, usePaint(VertexKind.STROKE, batch));
        }
      }
      default -> {}
    }
  }

  /** Paints all batches of a draw's section, and then binds the run's tables again. */
  void paintSection(Draw draw, Target target, PaintTable runPaints) {
    Section shown = Objects.requireNonNull(draw.section);
    CurveDraw place = draw.curves();
    if (!sectionView.look(place.matrix, place.clip, shown.bounds, shown.pixelReach)) {
      return;
    }
    shown.paints.bind(PathPrograms.PAINT_UNIT, device.uploads);
    aim(shown.table, sectionView, shown);
    viewClips =
        !place.clip.contains(place.bounds) && !draw.clipHolds(target.width(), target.height());
    for (int i = 0; i < shown.batches.size(); i++) {
      for (Step step : STEPS) {
        run(step, shown.batches.get(i));
      }
    }
    runPaints.bind(PathPrograms.PAINT_UNIT, device.uploads);
    aim(runTable, inPixels, null);
  }

  /** Draws a part of a batch with whatever state is set, in a program for its kind of vertex. */
  void draw(Batch batch, Part part, Program program) {
    bind(isClipped(batch));
    if (!aimed.contains(program)) {
      aimed.add(program);
      sendView(program);
    }
    ranges.begin(part.shape, table.firstItem(), 1, program.uniform("run"));
    for (int i = batch.curves().firstRange(part); i < batch.curves().endRange(part); i++) {
      ranges.add(table.range(i), scaleOf(table.range(i)));
    }
    ranges.end();
  }

  /** Leaves the state as the steps that draw no patches expect it. */
  void finish() {
    setClipping(false);
    bound = false;
  }

  @Override
  public void close() {
    glDeleteVertexArrays(vertexArray);
    templates.close();
    runTable.close();
    store.close();
  }

  private void stencilFills(Batch batch, Part part, StencilMode mode) {
    if (shows(batch, part)) {
      mode.begin();
      draw(
          batch,
          part,
          programs.useStencil(VertexKind.FILL, isClipped(batch), inPerspective(batch)));
    }
  }

  private Program usePaint(VertexKind kind, Batch batch) {
    // A thin stroke is faded.
    OutputState.setBlending(kind == VertexKind.STROKE || !batch.opaque);
    ShaderVariant variant = view.isAffine() ? batch.variant : ShaderVariant.GENERAL;
    return programs.usePaint(kind, isClipped(batch), inPerspective(batch), batch.state, variant);
  }

  private boolean isClipped(Batch batch) {
    return viewClips || batch.curves().clipped;
  }

  private boolean inPerspective(Batch batch) {
    return !view.isAffine() || batch.curves().perspective;
  }

  private boolean shows(Batch batch, Part part) {
    for (int i = batch.curves().firstRange(part); i < batch.curves().endRange(part); i++) {
      if (table.range(i).showsAt(scaleOf(table.range(i)))) {
        return true;
      }
    }
    return false;
  }

  private double scaleOf(PatchRange range) {
    return section == null ? 1 : view.scaleOf(range.bounds);
  }

  private void aim(CurveTable nextTable, CurveView nextView, @Nullable Section nextSection) {
    table = nextTable;
    view = nextView;
    section = nextSection;
    viewClips = false;
    aimed.clear();
    table.bind(PathPrograms.ITEM_UNIT, device.uploads);
  }

  private void sendView(Program program) {
    glUniformMatrix3fv(program.uniform("view"), false, view.matrix.get(floats));
    glUniformMatrix3fv(
        program.uniform("inverseView"), false, view.matrix.invert(inverse).get(floats));
    Box clip = view.clip;
    glUniform4f(
        program.uniform("viewClip"),
        (float) clip.left,
        (float) clip.top,
        (float) clip.right,
        (float) clip.bottom);
    glUniform1i(program.uniform("firstPatch"), section == null ? 0 : section.patches.base);
  }

  private void bind(boolean clipped) {
    if (vertexArray == 0) {
      vertexArray = glGenVertexArrays();
      glBindVertexArray(vertexArray);
      templates.attach();
    } else if (!bound) {
      glBindVertexArray(vertexArray);
    }
    bound = true;
    setClipping(clipped);
  }

  private void setClipping(boolean clipped) {
    for (int side = 0; side < CLIP_SIDES && clipped != clipping; side++) {
      Dialect.setEnabled(GL_CLIP_DISTANCE0 + side, clipped);
    }
    clipping = clipped;
  }
}
