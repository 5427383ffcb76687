package dev.frisket.bench.compare;

import com.sun.management.ThreadMXBean;
import dev.frisket.bench.contender.Contender;
import dev.frisket.bench.contender.FrisketContender;
import dev.frisket.bench.scene.View;
import dev.frisket.render.FrameStats;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** One renderer's timed frames in one heat. */
final class Lane {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final long SPELL_NANOS = 500_000_000L;
  private static final int MAX_SPELLS = 30;
  private static final int SETTLED_MILLIS = 25;

  /** A compilation counts only once it ends, and a long one can outlast a spell. */
  private static final int SETTLED_SPELLS = 2;

  private record Frame(double ms, double prepareMs, double heapBytes) {}

  private final Contender contender;
  private final IntFunction<View> views;
  private final List<Frame> frames = new ArrayList<>();

  Lane(Contender contender, IntFunction<View> views) {
    this.contender = contender;
    this.views = views;
  }

  /** Draws for half a second at a time, until the JIT compiler has nearly nothing left to do. */
  void warmUp() {
    contender.activate();
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    int settled = 0;
    for (int spell = 0, frame = -1; spell < MAX_SPELLS && settled < SETTLED_SPELLS; spell++) {
      long before = compiler.getTotalCompilationTime();
      for (long end = System.nanoTime() + SPELL_NANOS; System.nanoTime() < end; frame--) {
        contender.frame(views.apply(frame));
      }
      settled = compiler.getTotalCompilationTime() - before > SETTLED_MILLIS ? 0 : settled + 1;
    }
  }

  void time(int frame) {
    View view = views.apply(frame);
    contender.activate();
    long[] threads = THREADS.getAllThreadIds();
    long[] before = THREADS.getThreadAllocatedBytes(threads);
    long start = System.nanoTime();
    contender.frame(view);
    double ms = (System.nanoTime() - start) / 1e6;
    long[] after = THREADS.getThreadAllocatedBytes(threads);
    double prepareMs = contender instanceof FrisketContender f ? f.stats().prepareNanos() / 1e6 : 0;
    frames.add(new Frame(ms, prepareMs, Arrays.stream(after).sum() - Arrays.stream(before).sum()));
  }

  /** Checks the picture of one more frame, with the caches as the timed ones have left them. */
  void check() {
    contender.check(views.apply(frames.size() + 1));
  }

  /** Has the driver count what it shades in one more frame. The contender must draw with OpenGL. */
  Shaded shaded() {
    contender.activate();
    return Shaded.by(() -> contender.frame(views.apply(1)));
  }

  double medianMs() {
    return median(Frame::ms);
  }

  String detail() {
    if (!(contender instanceof FrisketContender frisket)) {
      return "";
    }
    FrameStats stats = frisket.stats();
    return String.format(
        Locale.ROOT,
        "prepare %.1f ms, %d draw calls, %d passes, upload %d KB, heap %.1f KB",
        median(Frame::prepareMs),
        stats.drawCalls(),
        stats.renderPasses(),
        stats.uploadedBytes() / 1024,
        median(Frame::heapBytes) / 1024);
  }

  private double median(ToDoubleFunction<Frame> figure) {
    return frames.stream().mapToDouble(figure).sorted().toArray()[frames.size() / 2];
  }
}
