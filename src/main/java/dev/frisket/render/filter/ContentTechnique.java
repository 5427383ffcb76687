package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Monochrome;
import dev.frisket.render.filter.Raster.Space;
import org.joml.Matrix3d;

/** Draws commands, at whatever resolution is asked. */
record ContentTechnique(Content content, FilterJob job) implements Technique {
  @Override
  public Raster run(Task task, PassList passes) {
    Area area = task.area;
    TexelScale scale = task.scale;
    Matrix3d toTexels =
        new Matrix3d()
            .scaling(1 / scale.x(), 1 / scale.y(), 1)
            .mul(new Matrix3d(1, 0, 0, 0, 1, 0, -area.left(), -area.top(), 1))
            .mul(job.grid.fromLayer)
            .mul(content.transform());
    Slot slot = passes.addSlot(area, scale, job.setting.kind());
    slot.content = new Content(content.recording(), content.from(), content.to(), toTexels);
    Space space =
        Monochrome.test(content.recording(), content.from(), content.to())
            ? Space.ONE_COLOR
            : Space.SRGB;
    return new Raster(slot, area, scale, Area.ALL, space, null);
  }
}
