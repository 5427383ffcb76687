package dev.frisket.render.filter;

import dev.frisket.canvas.recording.Pipeline;
import dev.frisket.canvas.recording.Pipeline.Step;
import java.util.ArrayList;
import java.util.List;

/** The tasks that deliver one area of a filter's result, found by working back from it. */
final class FilterPlan {
  /** The most texels that results may hold at one time: 256 MB in the wider format. */
  private static final double MAX_TEXELS = 32 << 20;

  /** Two needs share a task unless it would be this much larger than both apart. */
  private static final double WASTE = 2;

  /** In the order of running. The last gives the result. */
  final List<Task> tasks = new ArrayList<>();

  private final FilterJob job;
  private final List<List<Task>> byStep = new ArrayList<>();

  FilterPlan(FilterJob job, Area wanted, TexelScale scale) {
    this.job = job;
    for (int i = 0; i <= job.pipeline.last(); i++) {
      byStep.add(new ArrayList<>(1));
    }
    find(job.pipeline.last(), wanted, scale).wantedForAlpha = false;
    for (int i = job.pipeline.last(); i >= 0; i--) {
      for (Task task : byStep.get(i)) {
        job.technique(task.step).demand(task, this);
      }
    }
    for (List<Task> ofStep : byStep) {
      tasks.addAll(ofStep);
    }
    for (int i = 0; i < tasks.size(); i++) {
      tasks.get(i).lastUse = i;
      for (Task input : tasks.get(i).inputs) {
        input.lastUse = i;
      }
    }
  }

  /** Gives a task the same area of each of its step's inputs, in the step's colour space. */
  void needEach(Task task, Area area) {
    if (task.step.first() != Pipeline.NONE) {
      need(task, task.step.first(), area, task.scale);
    }
    if (task.step.second() != Pipeline.NONE) {
      need(task, task.step.second(), area, task.scale);
    }
  }

  /** Gives a task an area of an earlier step as its next input, in its own colour space. */
  void need(Task task, int step, Area area, TexelScale scale) {
    link(task, find(step, area, scale), !task.step.linear(), false);
  }

  /** Gives a task an area of its one input, whose colours it hands on as they are. */
  void needAsIs(Task task, Area area) {
    link(task, find(task.step.first(), area, task.scale), task.wantedInSrgb, task.wantedForAlpha);
  }

  /** Gives a task the same area of its one input, of which it reads only alpha. */
  void needAlpha(Task task) {
    link(task, find(task.step.first(), task.area, task.scale), !task.step.linear(), true);
  }

  /** Returns whether every target is small enough, and all together are. */
  boolean fits(int maxSide) {
    double[] freed = new double[tasks.size()];
    double held = 0;
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      held += task.texels();
      freed[task.lastUse] += task.texels();
      int side = Math.max(task.area.columns(task.scale), task.area.rows(task.scale));
      if (held > MAX_TEXELS || side > maxSide) {
        return false;
      }
      held -= freed[i];
    }
    return true;
  }

  private static void link(Task task, Task input, boolean inSrgb, boolean forAlpha) {
    input.wantedInSrgb &= inSrgb;
    input.wantedForAlpha &= forAlpha;
    task.inputs.add(input);
  }

  private Task find(int index, Area wanted, TexelScale scale) {
    Step step = job.pipeline.steps().get(index);
    Area area = wanted.intersection(job.reach(index)).roundedOut(scale);
    var task = new Task(step, area, scale);
    if (area.isEmpty()) {
      return task;
    }
    List<Task> others = byStep.get(index);
    for (Task other : others) {
      if (other.scale.matches(scale)
          && other.area.union(area).size() <= WASTE * (other.area.size() + area.size())) {
        return widen(other, task);
      }
    }
    if (others.size() >= job.maxTasksPerStep) {
      return widen(others.get(others.size() - 1), task);
    }
    others.add(task);
    return task;
  }

  private static Task widen(Task shared, Task added) {
    shared.scale = shared.scale.finer(added.scale);
    shared.area = shared.area.union(added.area);
    return shared;
  }
}
