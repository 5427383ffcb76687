package dev.frisket.render.filter;

/** The steps that cost no pass, because they only change how a raster is read. */
final class ViewStages {
  private ViewStages() {}

  record Flood(int color) implements Stage {
    @Override
    public Raster run(Task task, Bench bench) {
      return Raster.flat(color);
    }
  }

  record Tint(int color) implements Stage {
    @Override
    public Raster run(Task task, Bench bench) {
      return task.input(0).tinted(color);
    }
  }

  record Offset(double x, double y) implements Stage {
    @Override
    public void demand(Task task, Plan plan) {
      plan.needAsIs(task, task.area.moved(-x, -y));
    }

    @Override
    public Raster run(Task task, Bench bench) {
      return task.input(0).moved(x, y);
    }
  }

  record Crop(Area rect) implements Stage {
    @Override
    public void demand(Task task, Plan plan) {
      plan.needAsIs(task, task.area.intersection(rect));
    }

    @Override
    public Raster run(Task task, Bench bench) {
      return task.input(0).cropped(rect);
    }
  }
}
