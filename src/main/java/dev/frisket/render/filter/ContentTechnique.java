package dev.frisket.render.filter;

import dev.frisket.gl.device.Target;
import dev.frisket.render.filter.Raster.Space;
import org.joml.Matrix3d;

/** Draws commands, at whatever resolution is asked. */
record ContentTechnique(Content content, FilterJob job) implements Technique {
  @Override
  public Raster run(Task task, Workspace workspace) {
    Area area = task.area;
    Pitch pitch = task.pitch;
    Matrix3d toTexels =
        new Matrix3d()
            .scaling(1 / pitch.x(), 1 / pitch.y(), 1)
            .mul(new Matrix3d(1, 0, 0, 0, 1, 0, -area.left(), -area.top(), 1))
            .mul(job.grid.fromLayer)
            .mul(content.toLayer());
    Target target = workspace.acquire(area, pitch, job.setting.kind());
    workspace.runner.painter.snapshot(
        content.recording(),
        content.from(),
        content.to(),
        toTexels,
        target,
        area.columns(pitch),
        area.rows(pitch));
    Space space = content.isOneColor() ? Space.ONE_COLOR : Space.SRGB;
    return new Raster(target, area, pitch, Area.ALL, space, null);
  }
}
