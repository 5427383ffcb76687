package dev.frisket.render.filter;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.render.batch.Draw;
import dev.frisket.render.batch.Shading;
import java.util.Objects;
import org.joml.Matrix3d;

/** Part of a filter's result, and where it lies on the target. */
public final class FilterResult {
  private static final Op UNIT_SQUARE =
      ((Recording) Picture.record(c -> c.fill(VectorPath.rect(0, 0, 1, 1), Paint.color(-1)))).op(0);

  private final Raster raster;
  private final Grid grid;

  FilterResult(Raster raster, Grid grid) {
    this.raster = raster;
    this.grid = grid;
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

  /** Returns the whole pixels inside an outline that is aligned. */
  public Box bounds() {
    return raster.extent().toBox().roundIn(1).transform(grid.toTarget);
  }

  /** Returns a command that fills the unit square, to be placed by {@link #outline}. */
  public static Op unitSquare() {
    return UNIT_SQUARE;
  }

  /** Makes a draw take its colour from this. */
  public void paint(Draw draw) {
    Slot slot = Objects.requireNonNull(raster.slot());
    placing(raster.area(), raster.scale().x(), raster.scale().y()).invert(draw.toPaint);
    draw.parameters.set(slot.x, slot.y, slot.columns, slot.rows);
    draw.state.shading = Shading.FILTERED;
    draw.state.texture = slot.page();
    draw.state.sampling = Sampling.LINEAR;
  }

  private Matrix3d placing(Area corner, double width, double height) {
    var onGrid = new Matrix3d(width, 0, 0, 0, height, 0, corner.left(), corner.top(), 1);
    return grid.toTarget.mul(onGrid, onGrid);
  }
}
