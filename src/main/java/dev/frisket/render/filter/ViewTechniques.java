package dev.frisket.render.filter;

/** The steps that cost no pass, because they only change how a raster is read. */
final class ViewTechniques {
  private ViewTechniques() {}

  record Flood(int color) implements Technique {
    @Override
    public Raster run(Task task, PassList passes) {
      return Raster.flat(color);
    }
  }

  record Tint(int color) implements Technique {
    @Override
    public void demand(Task task, FilterPlan plan) {
      plan.needAlpha(task);
    }

    @Override
    public Raster run(Task task, PassList passes) {
      return task.input(0).tinted(color);
    }
  }

  record Offset(double x, double y) implements Technique {
    @Override
    public void demand(Task task, FilterPlan plan) {
      plan.needAsIs(task, task.area.moved(-x, -y));
    }

    @Override
    public Raster run(Task task, PassList passes) {
      return task.input(0).moved(x, y);
    }
  }

  record Crop(Area rect) implements Technique {
    @Override
    public void demand(Task task, FilterPlan plan) {
      plan.needAsIs(task, task.area.intersection(rect));
    }

    @Override
    public Raster run(Task task, PassList passes) {
      return task.input(0).cropped(rect);
    }
  }
}
