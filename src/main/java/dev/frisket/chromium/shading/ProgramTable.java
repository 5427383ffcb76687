package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_DELETE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_MAX_FRAGMENT_INPUT_COMPONENTS;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glDetachShader;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glIsProgram;
import static org.lwjgl.opengl.GL33C.glLinkProgram;

import dev.frisket.chromium.core.Arguments;
import dev.frisket.chromium.core.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a share group knows of its callers' programs. Any thread may use it. */
public final class ProgramTable {
  private static final class Entry {
    final Map<String, Integer> bindings = new HashMap<>();
    @Nullable FragmentStage stage;

    /** Whether the last link went through this table, so that its stage is known to be current. */
    boolean linkedHere;

    /** Whether the caller has deleted it, and it stays only because it is in use. */
    boolean deleted;

    /** Whether the driver has been told so too, and keeps it only for a pipeline. */
    boolean orphaned;
  }

  private final Map<Integer, Entry> entries = new HashMap<>();

  /** Creates an empty table. */
  public ProgramTable() {}

  /** Binds an input's name to a location, from the next link on. */
  public synchronized void bind(int program, int location, @Nullable String name) {
    String given = Arguments.present("name", name);
    if (given.startsWith("gl_")) {
      throw Refusal.badOperation(given + " is built in; bind an input that the shader declares");
    }
    Entry entry = require(program);
    int limit = glGetInteger(GL_MAX_FRAGMENT_INPUT_COMPONENTS);
    if (location < 0 || location >= limit) {
      throw Refusal.badValue("location is " + location + "; use one from 0 to " + (limit - 1));
    }
    entry.bindings.put(FragmentStage.key(given), location);
  }

  /** Links a program and keeps its fragment stage. Returns that, or null if the link failed. */
  synchronized @Nullable FragmentStage link(int program) {
    entries.keySet().removeIf(name -> !glIsProgram(name));
    Entry entry = require(program);
    glLinkProgram(program);
    entry.stage = null;
    entry.linkedHere = isLinked(program);
    if (entry.linkedHere) {
      entry.stage = new FragmentStage(FragmentStage.attachedSources(program), entry.bindings);
      if (entry.stage.conflict() != null) {
        entry.linkedHere = false;
        failLink(program);
      }
    }
    return entry.linkedHere ? entry.stage : null;
  }

  /** Keeps the fragment source of a program that the driver has just made from it. */
  synchronized void adopt(int program, String source) {
    var entry = new Entry();
    entries.put(program, entry);
    if (isLinked(program)) {
      entry.stage = new FragmentStage(List.of(source), Map.of());
      entry.linkedHere = true;
    }
  }

  /** Returns a program's log, or why its bindings failed the link. */
  public synchronized String log(int program) {
    FragmentStage stage = require(program).stage;
    String conflict = stage == null || isLinked(program) ? null : stage.conflict();
    return conflict == null ? glGetProgramInfoLog(program) : conflict;
  }

  /** Returns whether a program's last link went through this table. */
  synchronized boolean isLinkedHere(int program) {
    Entry entry = entries.get(program);
    return entry != null && entry.linkedHere;
  }

  /** Notes that the caller has deleted a program. */
  synchronized void markDeleted(int program) {
    require(program).deleted = true;
  }

  synchronized void delete(int program) {
    if (glIsProgram(program)) {
      glDeleteProgram(program);
    }
    if (glIsProgram(program)) {
      entry(program).orphaned = true;
    } else {
      entries.remove(program);
    }
  }

  /** Returns the stage of a program that is linked and not deleted. */
  synchronized FragmentStage linkedStage(int program) {
    if (require(program).deleted || glGetProgrami(program, GL_DELETE_STATUS) == GL_TRUE) {
      throw Refusal.badOperation("program " + program + " is deleted");
    }
    if (!isLinked(program)) {
      throw Refusal.badOperation(
          "program " + program + " is not linked; call Frisket's glLinkProgram");
    }
    return stage(program);
  }

  /** Returns a linked program's stage. If it was linked elsewhere, its shaders are read again. */
  synchronized FragmentStage stage(int program) {
    Entry entry = entry(program);
    if (entry.linkedHere && entry.stage != null) {
      return entry.stage;
    }
    List<String> sources = FragmentStage.attachedSources(program);
    boolean described = sources.isEmpty() && SeparableInputs.canDescribe(program);
    if (described) {
      sources = List.of(SeparableInputs.describe(program));
    } else if (sources.isEmpty()) {
      throw Refusal.badOperation(
          "program "
              + program
              + " has no fragment shader attached any more; use Frisket's"
              + " glLinkProgram or glCreateShaderProgramv, which keep the source");
    }
    if (entry.stage == null || !entry.stage.originals.equals(sources)) {
      entry.stage =
          described ? FragmentStage.ofDescription(sources) : new FragmentStage(sources, Map.of());
    }
    return entry.stage;
  }

  private Entry require(int program) {
    if (!glIsProgram(program)) {
      throw Refusal.badOperation(program + " is not a program; take a name from glCreateProgram");
    }
    return entry(program);
  }

  /** The driver frees an orphan without notice, and may give its name to a new program. */
  private Entry entry(int program) {
    Entry known = entries.get(program);
    if (known == null || (known.orphaned && glGetProgrami(program, GL_DELETE_STATUS) != GL_TRUE)) {
      known = new Entry();
      entries.put(program, known);
    }
    return known;
  }

  private static boolean isLinked(int program) {
    return glGetProgrami(program, GL_LINK_STATUS) == GL_TRUE;
  }

  /** Links with a shader that is not compiled, so that the driver itself reports a failure. */
  private static void failLink(int program) {
    int spoiler = glCreateShader(GL_FRAGMENT_SHADER);
    glAttachShader(program, spoiler);
    glLinkProgram(program);
    glDetachShader(program, spoiler);
    glDeleteShader(spoiler);
  }
}
