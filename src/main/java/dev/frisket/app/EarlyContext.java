package dev.frisket.app;

import dev.frisket.convert.Daemons;
import dev.frisket.gl.GlContext;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Platform;

/**
 * Starts OpenGL on another core while the arguments are still being read. Loading the driver is the
 * longest step of converting one file, and depends on nothing else.
 */
final class EarlyContext {
  private static @Nullable CompletableFuture<@Nullable GlContext> opening;

  private EarlyContext() {}

  /** Starts to open a context if a command will want the default one. Use this on one thread. */
  static void startIfWanted(String... args) {
    if (args.length < 2 || !args[0].equals("render")) {
      return;
    }
    for (String arg : args) {
      if (arg.equals("--help") || arg.startsWith("--gpu")) {
        return;
      }
    }
    opening =
        CompletableFuture.supplyAsync(
            EarlyContext::open, task -> Daemons.named("frisket-start").newThread(task).start());
  }

  /** Returns a context that is current on this thread: the early one, if there is one. */
  static GlContext take() {
    GlContext context = await();
    if (context == null) {
      return GlContext.headless();
    }
    context.makeCurrent();
    return context;
  }

  /** Closes a context that nobody took. A driver may crash if the process ends as it loads. */
  static void abandon() {
    GlContext context = await();
    if (context != null) {
      context.close();
    }
  }

  /** Returns null where a context may belong to a window, and so to the thread that made it. */
  private static @Nullable GlContext open() {
    if (Platform.get() == Platform.WINDOWS || Platform.get() == Platform.MACOSX) {
      return null;
    }
    GlContext context = GlContext.headless();
    context.release();
    return context;
  }

  private static @Nullable GlContext await() {
    try {
      return opening == null ? null : opening.join();
    } catch (CompletionException e) {
      // Whoever needs a context tries again, and reports the failure in its place.
      return null;
    } finally {
      opening = null;
    }
  }
}
