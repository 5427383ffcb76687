package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glGetShaderSource;
import static org.lwjgl.opengl.GL33C.glIsShader;
import static org.lwjgl.opengl.GL33C.glShaderSource;

import dev.frisket.gl.GlContext;
import dev.frisket.gl.GlUnavailableException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The contexts that share OpenGL objects, and what the extensions keep for all of them.
 *
 * <p>OpenGL cannot say which contexts share. So each group owns a shader object with a random text,
 * and a context belongs to the group whose text it can read.
 */
public final class ShareGroup {
  /** Weak, so that a group whose contexts were destroyed without notice does not stay for good. */
  private static final List<WeakReference<ShareGroup>> GROUPS = new ArrayList<>();

  private final String text = "// " + UUID.randomUUID();
  private final int marker = glCreateShader(GL_VERTEX_SHADER);
  private final Map<Class<?>, Object> parts = new ConcurrentHashMap<>();

  /** Those members' contexts that can open others. */
  private final List<GlContext> contexts = new CopyOnWriteArrayList<>();

  private int members;

  private ShareGroup() {
    glShaderSource(marker, text);
    glFinish();
  }

  /** Joins the current context's group, which begins here if this is its first member. */
  public static ShareGroup join() {
    synchronized (GROUPS) {
      GROUPS.removeIf(reference -> reference.get() == null);
      ShareGroup group = find();
      if (group == null) {
        group = new ShareGroup();
        GROUPS.add(new WeakReference<>(group));
      }
      group.members++;
      GlContext.current().ifPresent(group.contexts::add);
      return group;
    }
  }

  /** Returns the group's one object of a class, which must be safe for many threads. */
  public <T> T part(Class<T> type, Supplier<T> factory) {
    return type.cast(parts.computeIfAbsent(type, key -> factory.get()));
  }

  /** Returns the other groups in which the extensions are in use. */
  public List<ShareGroup> neighbours() {
    synchronized (GROUPS) {
      return GROUPS.stream()
          .map(WeakReference::get)
          .filter(other -> other != null && other != this)
          .toList();
    }
  }

  /**
   * Runs a task in a passing context of this group, on a thread of its own, and waits for it. It
   * does not run if no such context can be opened.
   */
  public void visit(Runnable task) {
    for (GlContext member : contexts) {
      GlContext visitor = openBeside(member);
      if (visitor != null) {
        try (visitor) {
          CompletableFuture.runAsync(
                  () -> runIn(visitor, task),
                  work -> new Thread(work, "frisket-share-group").start())
              .join();
        }
        return;
      }
    }
  }

  /** Leaves the group, with the member's context current, and returns whether it was the last. */
  public boolean leave() {
    synchronized (GROUPS) {
      GlContext.current().ifPresent(contexts::remove);
      if (--members > 0) {
        return false;
      }
      glDeleteShader(marker);
      GROUPS.removeIf(reference -> reference.refersTo(this));
      return true;
    }
  }

  private static @Nullable GlContext openBeside(GlContext member) {
    try {
      return member.newSharedContext();
    } catch (IllegalStateException | GlUnavailableException closedOrRefused) {
      return null;
    }
  }

  private static void runIn(GlContext context, Runnable task) {
    context.makeCurrent();
    try {
      task.run();
    } finally {
      context.release();
    }
  }

  private static @Nullable ShareGroup find() {
    for (WeakReference<ShareGroup> reference : GROUPS) {
      ShareGroup group = reference.get();
      if (group != null
          && glIsShader(group.marker)
          && glGetShaderSource(group.marker).equals(group.text)) {
        return group;
      }
    }
    return null;
  }
}
