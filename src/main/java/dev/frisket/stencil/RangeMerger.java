package dev.frisket.stencil;

/**
 * Draws ranges of patches at their scales, and joins neighbours into one draw call where that pays.
 */
public final class RangeMerger {
  private final TemplateBuffer templates;
  private final int verticesPerCall;
  private PatchRange pending = new PatchRange();
  private PatchRange next = new PatchRange();
  private Template.Shape shape = Template.Shape.POLYGON;
  private int base;
  private int instances;
  private int runUniform;

  /**
   * Creates a merger that draws with some templates.
   *
   * @param verticesPerCall how many vertices cost as much as a draw call
   */
  public RangeMerger(TemplateBuffer templates, int verticesPerCall) {
    this.templates = templates;
    this.verticesPerCall = verticesPerCall;
  }

  /**
   * Starts on ranges for the current program.
   *
   * @param base what to add to their indices
   * @param runUniform the place of the program's uniform {@code run}
   */
  public void begin(Template.Shape shape, int base, int instances, int runUniform) {
    this.shape = shape;
    this.base = base;
    this.instances = instances;
    this.runUniform = runUniform;
    pending.count = 0;
  }

  /** Takes the next range, unless it is too small to show at its scale. */
  public void add(PatchRange range, double scale) {
    if (!range.showsAt(scale)) {
      return;
    }
    next.setScaled(range, scale);
    if (pending.count == 0 || !pending.tryAbsorb(next, shape, verticesPerCall / instances)) {
      end();
      PatchRange free = pending;
      pending = next;
      next = free;
    }
  }

  /** Draws what waits. */
  public void end() {
    if (pending.count > 0) {
      templates.draw(
          pending.template(shape), base + pending.first, pending.count, instances, runUniform);
      pending.count = 0;
    }
  }
}
