package dev.frisket.svg.animation.timing;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Schedules the SMIL animations of a document, each after its sync bases. Those that wait for each
 * other in a cycle are scheduled together: they are the graph's strongly connected components,
 * found by Tarjan's algorithm. It has a stack of its own, as a chain may be thousands long.
 */
public final class TimeGraph {
  private static final class Visit {
    final Schedule schedule;
    final Iterator<TimeList.SyncBase> bases;
    final int order;
    int lowest;
    boolean scheduled;

    Visit(Schedule schedule, int order) {
      this.schedule = schedule;
      this.order = order;
      bases = schedule.timing.syncBases().iterator();
      lowest = order;
    }
  }

  private final Map<Element, Schedule> schedules = new LinkedHashMap<>();
  private final Instances instances;
  private final Map<Element, Visit> visits = new HashMap<>();
  private final Deque<Visit> path = new ArrayDeque<>();
  private final Deque<Visit> unscheduled = new ArrayDeque<>();

  private TimeGraph(Report report) {
    instances = new Instances(schedules, report);
  }

  /** Returns the schedule of every SMIL animation, in document order. */
  public static Map<Element, Schedule> solve(Document document, Report report) {
    var graph = new TimeGraph(report);
    for (Element element : document.elements()) {
      if (element.isAnimation()) {
        report.spend(SvgLimit.ANIMATIONS, 1, element.line());
        graph.schedules.put(element, new Schedule(new Timing(element, document.ids(), report)));
      }
    }
    for (Element element : graph.schedules.keySet()) {
      if (!graph.visits.containsKey(element)) {
        graph.explore(element);
      }
    }
    return graph.schedules;
  }

  private void explore(Element start) {
    enter(start);
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (!visit.bases.hasNext()) {
        leave();
        continue;
      }
      Element base = visit.bases.next().base();
      Visit seen = visits.get(base);
      if (seen == null) {
        enter(base);
      } else if (!seen.scheduled) {
        visit.lowest = Math.min(visit.lowest, seen.order);
      }
    }
  }

  private void enter(Element element) {
    var visit = new Visit(Objects.requireNonNull(schedules.get(element)), visits.size());
    visits.put(element, visit);
    path.push(visit);
    unscheduled.push(visit);
  }

  private void leave() {
    Visit visit = path.pop();
    if (visit.lowest < visit.order) {
      path.element().lowest = Math.min(path.element().lowest, visit.lowest);
      return;
    }
    List<Schedule> component = new ArrayList<>();
    while (!visit.scheduled) {
      Visit member = unscheduled.pop();
      member.scheduled = true;
      component.add(member.schedule);
    }
    new Simulation(component, instances).run();
  }
}
