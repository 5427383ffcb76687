package dev.frisket.render.filter;

import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.recording.Box;
import dev.frisket.gl.device.Target;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.Shading;
import dev.frisket.render.batch.TextureSource;
import java.util.Objects;
import org.joml.Matrix3d;

/** Part of a filter's result, in a pooled target that the caller gives back. */
public final class FilterResult implements TextureSource {
  private final Raster raster;
  private final Grid grid;

  FilterResult(Raster raster, Grid grid) {
    this.raster = raster;
    this.grid = grid;
  }

  /** Returns what holds the texels. */
  public Target target() {
    return Objects.requireNonNull(raster.target());
  }

  /** Returns whether the outline is an upright rectangle of whole pixels. */
  public boolean isAligned() {
    return grid.aligned;
  }

  /** Returns the transform from the unit square to the outline, in the target's pixels. */
  public Matrix3d outline() {
    Area extent = raster.extent();
    return placing(extent, extent.width(), extent.height());
  }

  /** Returns the bounds of the outline. */
  public Box bounds() {
    return raster.extent().toBox().transform(grid.toTarget);
  }

  /** Makes a draw take its colour from this. */
  public void paint(Draw draw) {
    Pitch pitch = raster.pitch();
    double width = target().width();
    double height = target().height();
    placing(raster.area(), width * pitch.x(), height * pitch.y()).invert(draw.toPaint);
    draw.texels.set(
        0.5 / width,
        0.5 / height,
        (raster.area().columns(pitch) - 0.5) / width,
        (raster.area().rows(pitch) - 0.5) / height);
    draw.material.shading = Shading.IMAGE;
    draw.material.texture = this;
    draw.material.sampling =
        grid.aligned && pitch.matches(Pitch.FULL) ? Sampling.NEAREST : Sampling.LINEAR;
  }

  @Override
  public int textureId() {
    return target().texture().id();
  }

  private Matrix3d placing(Area corner, double width, double height) {
    var onGrid = new Matrix3d(width, 0, 0, 0, height, 0, corner.left(), corner.top(), 1);
    return grid.toTarget.mul(onGrid, onGrid);
  }
}
