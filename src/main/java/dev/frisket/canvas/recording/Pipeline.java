package dev.frisket.canvas.recording;

import dev.frisket.canvas.recording.FilterGraph.Node;
import dev.frisket.geom.outline.Box;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A filter's steps in a list, each after its inputs. The last gives the result. */
public record Pipeline(List<Step> steps) {
  /** Stands for the index of an input that a step does not have. */
  public static final int NONE = -1;

  /**
   * An operation, with the indices of its inputs.
   *
   * @param linear whether it works in linear light
   * @param pixelReach how many pixels past its bounds it may paint, counting the steps before it
   */
  public record Step(
      Operation operation, boolean linear, int first, int second, double pixelReach) {}

  /** Lists a graph depth first, so that few results wait to be used at any time. */
  static Pipeline of(FilterGraph graph) {
    var steps = new ArrayList<Step>();
    var indices = new IdentityHashMap<Node, Integer>();
    var open = new ArrayDeque<Node>();
    open.push(graph.last);
    while (!open.isEmpty()) {
      Node node = open.element();
      int ready = 0;
      while (ready < node.inputs.size() && indices.containsKey(node.inputs.get(ready))) {
        ready++;
      }
      if (ready < node.inputs.size()) {
        open.push(node.inputs.get(ready));
      } else {
        indices.put(open.pop(), steps.size());
        steps.add(step(node, indices, steps));
      }
    }
    return new Pipeline(List.copyOf(steps));
  }

  /** Returns bounds around what each step paints, given those of the layer's content. */
  public List<Box> bounds(Box content) {
    var bounds = new ArrayList<Box>(steps.size());
    for (Step step : steps) {
      Box first = new Box().set(step.first == NONE ? content : bounds.get(step.first));
      Box second = new Box().set(step.second == NONE ? content : bounds.get(step.second));
      bounds.add(step.operation.bound(first, second));
    }
    return bounds;
  }

  /** Returns whether a step shows a texture of the host's, whose pixels may change. */
  public boolean showsHostTexture() {
    for (Step step : steps) {
      if (step.operation instanceof Operation.Drawing drawing
          && drawing.picture().showsHostTexture()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the index of the step that gives the result. */
  public int last() {
    return steps.size() - 1;
  }

  private static Step step(Node node, Map<Node, Integer> indices, List<Step> before) {
    int[] inputs = {NONE, NONE};
    double reach = 0;
    for (int i = 0; i < node.inputs.size(); i++) {
      inputs[i] = indices.getOrDefault(node.inputs.get(i), NONE);
      reach = Math.max(reach, before.get(inputs[i]).pixelReach);
    }
    return new Step(
        node.operation, node.linear, inputs[0], inputs[1], reach + node.operation.pixelReach());
  }
}
