package dev.frisket.render.filter;

/** How one kind of step is drawn. */
interface Technique {
  /** Asks for the inputs that a task needs. By default those are the same pixels of each. */
  default void demand(Task task, FilterPlan plan) {
    plan.needEach(task, task.area);
  }

  /** Returns a task's result, once its inputs have theirs. */
  Raster run(Task task, PassList passes);
}
