import dev.frisket.Frisket;
import dev.frisket.RenderOptions;
import dev.frisket.svg.SvgException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.DynamicLinkLoader;

/**
 * Converts the same files over and over, as a server does, and prints where the memory is after
 * each round. Arguments: a folder, the number of rounds, and the pictures' size. For x64 Linux.
 */
final class Soak {
  private static final int THREADS = 8;
  private static final int FILES = 300;

  private Soak() {}

  public static void main(String[] args) throws Exception {
    int size = Integer.parseInt(args[2]);
    RenderOptions options = RenderOptions.defaults().withWidth(size).withHeight(size);
    var conversions = new ArrayList<Callable<Boolean>>();
    for (Path file : spread(Path.of(args[0]))) {
      conversions.add(() -> convert(file, options));
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    System.out.println(
        "round  drawn  resident  Java heap  code and classes  malloc used  malloc free (MB)");
    try {
      for (int round = 1; round <= Integer.parseInt(args[1]); round++) {
        int drawn = 0;
        for (Future<Boolean> result : pool.invokeAll(conversions)) {
          drawn += result.get() ? 1 : 0;
        }
        report(round, drawn);
      }
    } finally {
      pool.shutdown();
    }
  }

  /** Takes files evenly from all over a folder. */
  private static List<Path> spread(Path folder) throws IOException {
    try (var walk = Files.walk(folder)) {
      List<Path> all = walk.filter(file -> file.toString().endsWith(".svg")).sorted().toList();
      int count = Math.min(FILES, all.size());
      return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
    }
  }

  private static boolean convert(Path file, RenderOptions options) {
    try {
      return Frisket.toPng(file, options).length > 0;
    } catch (SvgException refused) {
      return false;
    }
  }

  private static void report(int round, int drawn) throws IOException {
    long residentPages =
        Long.parseLong(Files.readString(Path.of("/proc/self/statm")).split(" ")[1]);
    var memory = ManagementFactory.getMemoryMXBean();
    ByteBuffer malloc = mallinfo();
    System.out.printf(
        "%5d %6d %9.1f %10.1f %17.1f %12.1f %12.1f%n",
        round,
        drawn,
        residentPages * 4096 / 1e6,
        memory.getHeapMemoryUsage().getCommitted() / 1e6,
        memory.getNonHeapMemoryUsage().getCommitted() / 1e6,
        (malloc.getLong(4 * Long.BYTES) + malloc.getLong(7 * Long.BYTES)) / 1e6,
        malloc.getLong(8 * Long.BYTES) / 1e6);
  }

  /** Returns glibc's {@code struct mallinfo2}, which comes back through a hidden argument. */
  private static ByteBuffer mallinfo() {
    long libc = DynamicLinkLoader.dlopen("libc.so.6", DynamicLinkLoader.RTLD_LAZY);
    ByteBuffer info = BufferUtils.createByteBuffer(10 * Long.BYTES);
    JNI.invokePV(MemoryUtil.memAddress(info), DynamicLinkLoader.dlsym(libc, "mallinfo2"));
    return info;
  }
}
