package dev.frisket.chromium.core;

import static org.lwjgl.opengl.GL11.GL_ATTRIB_STACK_DEPTH;
import static org.lwjgl.opengl.GL11.glPushAttrib;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.GL11;

/** Adds the state that Frisket keeps to a compatibility context's attribute stack. */
public final class AttributeStack {
  /** State that the driver does not know. */
  public interface Source {
    /** Returns what restores the state in the groups of a {@code glPushAttrib} mask. */
    Runnable save(int groups);
  }

  private final ErrorFlags errors;
  private final Profile profile;
  private final List<Source> sources;

  /** By the depth of the driver's stack, which the caller may also push and pop directly. */
  private final Map<Integer, List<Runnable>> saved = new HashMap<>();

  /** Lists the sources. */
  public AttributeStack(ErrorFlags errors, Profile profile, Source... sources) {
    this.errors = errors;
    this.profile = profile;
    this.sources = List.of(sources);
  }

  /** Saves the driver's state and Frisket's in some groups. */
  public void push(int groups) {
    int depth = depth();
    errors.check("to push attributes; pop some first", () -> glPushAttrib(groups));
    saved.put(depth + 1, sources.stream().map(source -> source.save(groups)).toList());
  }

  /** Restores what the last push saved. */
  public void pop() {
    int depth = depth();
    errors.check("to pop attributes; match each pop with a push", GL11::glPopAttrib);
    saved.getOrDefault(depth, List.of()).forEach(Runnable::run);
    saved.keySet().removeIf(level -> level >= depth);
  }

  private int depth() {
    if (!profile.isCompatibility()) {
      throw Refusal.badOperation(
          "a core profile has no attribute stack; ask for a compatibility context");
    }
    profile.requireNoDisplayList();
    return glGetInteger(GL_ATTRIB_STACK_DEPTH);
  }
}
