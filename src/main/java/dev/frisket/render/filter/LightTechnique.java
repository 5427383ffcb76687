package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Lamp;
import dev.frisket.canvas.recording.Operation;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Lights the input's alpha as a relief. */
record LightTechnique(Operation.Lighting lighting, Grid grid) implements Technique {
  @Override
  public void demand(Task task, FilterPlan plan) {
    plan.needEach(task, task.area.padded(task.pitch.x(), task.pitch.y()));
  }

  @Override
  public Raster run(Task task, Workspace workspace) {
    Lamp lamp = lighting.lamp();
    double[] color = FilterPass.premultiplied(lamp.color(), task.step.linear());
    FilterPass pass =
        workspace
            .pass(Shader.LIGHT, task)
            .set("pitch", task.pitch.x(), task.pitch.y())
            .set("height", lighting.height())
            .set("reflectance", lighting.reflectance())
            .setFlag("specular", lighting.specular())
            .set("shininess", lighting.shininess())
            .set("color", color[0], color[1], color[2]);
    place(lamp, task.area, pass);
    // The tint spares converting colours of which only alpha is read.
    return pass.draw(task.input(0).tinted(0xFF000000));
  }

  private void place(Lamp lamp, Area area, FilterPass pass) {
    Vector3dc at = lamp.position();
    if (lamp.distant()) {
      pass.set("position", at.x(), at.y(), at.z(), 0);
    } else {
      Vector3d pixel = onGrid(at);
      pass.set("position", pixel.x - area.left(), pixel.y - area.top(), pixel.z, 1);
    }
    Lamp.Beam beam = lamp.beam();
    pass.setFlag("spot", beam != null);
    if (beam != null) {
      Vector3d axis = onGrid(beam.aim()).sub(onGrid(at));
      axis.div(Math.max(axis.length(), Double.MIN_NORMAL));
      pass.set("axis", axis.x, axis.y, axis.z)
          .set("focus", beam.focus())
          .set("coneCosine", Math.cos(Math.min(Math.abs(beam.cone()), Math.PI)));
    }
  }

  private Vector3d onGrid(Vector3dc point) {
    double z = Math.hypot(grid.across(point.z()), grid.down(point.z())) / Math.sqrt(2);
    return new Vector3d(grid.x(point.x()), grid.y(point.y()), Math.copySign(z, point.z()));
  }
}
