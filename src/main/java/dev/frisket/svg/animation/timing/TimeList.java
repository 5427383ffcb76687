package dev.frisket.svg.animation.timing;

import dev.frisket.svg.load.Printable;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of {@code begin} or {@code end}. */
final class TimeList {
  /**
   * A time that follows from each interval of another animation.
   *
   * @param repeats for a time from the interval's begin, how many iterations after it
   */
  record SyncBase(Element base, boolean fromEnd, int repeats, long offset) {}

  private static final Pattern SYNC_BASE =
      Pattern.compile("(?s)(.+)\\.(begin|end|repeat\\((\\d{1,9})\\))\\s*+([-+].*)?");
  private static final Pattern EVENT = Pattern.compile("(?s)[\\p{L}_].*");

  private final NavigableSet<Long> offsets = new TreeSet<>();
  private final List<SyncBase> syncBases = new ArrayList<>();
  private boolean open;

  private TimeList() {}

  /** Reads an attribute, or else a default, and warns of the times in it that never come. */
  static TimeList read(
      Element element, String name, String fallback, Map<String, Element> ids, Report report) {
    var list = new TimeList();
    String text = element.attribute(name, "");
    for (String part : (text.isEmpty() ? fallback : text).split(";", -1)) {
      String item = part.strip();
      String fault = item.isEmpty() ? "" : list.add(item, name, ids);
      if (!fault.isEmpty()) {
        report.warn(
            element.line(),
            "the " + name + " of " + element + " at " + Printable.quote(item) + " " + fault);
      }
    }
    return list;
  }

  /** Returns the times that are fixed. */
  NavigableSet<Long> offsets() {
    return offsets;
  }

  List<SyncBase> syncBases() {
    return syncBases;
  }

  /** Returns whether it has a time that is indefinite, or waits for an event. */
  boolean isOpen() {
    return open;
  }

  /** Adds one time, and returns what is wrong with it, if anything. */
  private String add(String item, String name, Map<String, Element> ids) {
    Long offset = Clock.parseOffset(item);
    if (offset != null) {
      offsets.add(offset);
      return "";
    }
    Matcher sync = SYNC_BASE.matcher(item);
    if (sync.matches()) {
      return addSyncBase(sync, ids);
    }
    if (!EVENT.matcher(item).matches()) {
      return "is not a valid time, and is ignored";
    }
    open = true;
    if (item.equals("indefinite")) {
      return name.equals("begin") ? "waits for a script, and never comes" : "";
    }
    return "waits for an event, and never comes";
  }

  private String addSyncBase(Matcher sync, Map<String, Element> ids) {
    Long offset = Clock.parseOffset(sync.group(4) == null ? "0" : sync.group(4));
    Element base = ids.get(sync.group(1).replace("\\", ""));
    if (offset == null) {
      return "is not a valid time, and is ignored";
    }
    if (base == null || !base.isAnimation()) {
      return "names no animation, and never comes";
    }
    int repeats = sync.group(3) == null ? 0 : Integer.parseInt(sync.group(3));
    open |= sync.group(3) != null;
    syncBases.add(new SyncBase(base, sync.group(2).equals("end"), repeats, offset));
    return "";
  }
}
