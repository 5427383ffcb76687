package dev.frisket.render.filter;

import dev.frisket.canvas.recording.LightSource;
import dev.frisket.canvas.recording.Operation;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Lights the input's alpha as a relief. */
record LightTechnique(Operation.Lighting lighting, Grid grid) implements Technique {
  /** The Sobel operator's, and one for the height. */
  private static final int FETCHES = 10;

  @Override
  public void demand(Task task, FilterPlan plan) {
    plan.needEach(task, task.area.padded(task.scale.x(), task.scale.y()));
  }

  @Override
  public Raster run(Task task, PassList passes) {
    LightSource source = lighting.source();
    double[] color = FilterPass.premultiplied(source.color(), task.step.linear());
    double height = lighting.inUnits() ? up(lighting.height()) : lighting.height();
    FilterPass pass =
        passes
            .pass(Shader.LIGHT, task)
            .set(task.scale.x(), task.scale.y(), height, lighting.reflectance())
            .set(color[0], color[1], color[2], lighting.shininess())
            .setFetches(FETCHES);
    place(source, task.area, pass);
    // The tint spares converting colours of which only alpha is read.
    return pass.draw(task.input(0).tinted(0xFF000000));
  }

  private void place(LightSource source, Area area, FilterPass pass) {
    Vector3dc at = source.position();
    if (source.distant()) {
      pass.set(at.x(), at.y(), at.z(), 0);
    } else {
      Vector3d pixel = onGrid(at);
      pass.set(pixel.x - area.left(), pixel.y - area.top(), pixel.z, 1);
    }
    LightSource.Beam beam = source.beam();
    double specular = lighting.specular() ? 1 : 0;
    if (beam == null) {
      pass.set(0, 0, 0, 0).set(specular, 0, 0, 0);
    } else {
      Vector3d axis = onGrid(beam.aim()).sub(onGrid(at));
      axis.div(Math.max(axis.length(), Double.MIN_NORMAL));
      pass.set(axis.x, axis.y, axis.z, beam.focus())
          .set(specular, 1, Math.cos(Math.min(Math.abs(beam.cone()), Math.PI)), 0);
    }
  }

  private Vector3d onGrid(Vector3dc point) {

    return new Vector3d(grid.x(point.x()), grid.y(point.y()), up(point.z()));
  }

  /** Returns a height of the layer in pixels. */
  private double up(double z) {
    return Math.copySign(Math.hypot(grid.across(z), grid.down(z)) / Math.sqrt(2), z);
  }
}
