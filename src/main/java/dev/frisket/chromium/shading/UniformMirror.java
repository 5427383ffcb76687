package dev.frisket.chromium.shading;

import static org.lwjgl.opengl.GL33C.GL_ACTIVE_UNIFORMS;
import static org.lwjgl.opengl.GL33C.GL_ACTIVE_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL33C.GL_INVALID_INDEX;
import static org.lwjgl.opengl.GL33C.GL_UNIFORM_BLOCK_BINDING;
import static org.lwjgl.opengl.GL33C.glGetActiveUniform;
import static org.lwjgl.opengl.GL33C.glGetActiveUniformBlockName;
import static org.lwjgl.opengl.GL33C.glGetActiveUniformBlocki;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetUniformBlockIndex;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glUniformBlockBinding;

import dev.frisket.chromium.core.ProgramInfo;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryUtil;

/**
 * Copies uniforms from a caller's program to its twin. They are read before every cover, so the
 * caller sets them with plain OpenGL.
 */
final class UniformMirror {
  private static final String OWN_PREFIX = "frisket_";

  private final int original;
  private final int twin;
  private final List<Uniform> uniforms = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<String> uniformNames = new ArrayList<>();
  private final List<String> blockNames = new ArrayList<>();
  private final IntBuffer scratch = BufferUtils.createIntBuffer(16);

  /** Whether values have been read that differ from those taken. */
  boolean changed;

  /** A uniform that the twin uses and the original's link has dropped. */
  @Nullable String lost;

  /** A uniform, or one element of an array. */
  private final class Uniform {
    final UniformType type;
    final int from;
    final int to;
    final int[] latest;
    final int[] held;
    boolean copied;

    Uniform(UniformType type, int from, int to) {
      this.type = type;
      this.from = from;
      this.to = to;
      latest = new int[type.words()];
      held = new int[type.words()];
    }

    void read() {
      type.reader().read(original, from, MemoryUtil.memAddress(scratch));
      scratch.get(0, latest);
      changed |= !Arrays.equals(latest, held);
    }

    void take() {
      copied &= Arrays.equals(latest, held);
      System.arraycopy(latest, 0, held, 0, held.length);
    }

    void write() {
      if (!copied) {
        type.writer().write(to, 1, MemoryUtil.memAddress(scratch.put(0, held)));
        copied = true;
      }
    }
  }

  private final class Block {
    final int from;
    final int to;
    int latest;
    int binding = -1;

    Block(int from, int to) {
      this.from = from;
      this.to = to;
    }

    void read() {
      latest = glGetActiveUniformBlocki(original, from, GL_UNIFORM_BLOCK_BINDING);
      changed |= latest != binding;
    }

    void take() {
      if (latest != binding) {
        glUniformBlockBinding(twin, to, latest);
        binding = latest;
      }
    }
  }

  UniformMirror(int original, int twin) {
    this.original = original;
    this.twin = twin;
    addUniforms();
    addBlocks();
  }

  /** Reads the original's values. Covers that wait keep the old ones until {@link #take}. */
  void read() {
    uniforms.forEach(Uniform::read);
    blocks.forEach(Block::read);
  }

  void take() {
    uniforms.forEach(Uniform::take);
    blocks.forEach(Block::take);
    changed = false;
  }

  /** Copies the values that have changed. The twin must be current. */
  void write() {
    uniforms.forEach(Uniform::write);
  }

  /** Returns whether a sampler reads a texture unit. */
  boolean samples(int unit) {
    for (Uniform uniform : uniforms) {
      if (uniform.type.opaque() && uniform.held[0] == unit) {
        return true;
      }
    }
    return false;
  }

  /** Returns where the original now has each of the twin's uniforms and blocks. */
  List<Integer> findInOriginal() {
    var places = new ArrayList<Integer>();
    uniformNames.forEach(name -> places.add(glGetUniformLocation(original, name)));
    blockNames.forEach(name -> places.add(glGetUniformBlockIndex(original, name)));
    return places;
  }

  private void addUniforms() {
    IntBuffer size = BufferUtils.createIntBuffer(1);
    IntBuffer type = BufferUtils.createIntBuffer(1);
    for (int i = glGetProgrami(twin, GL_ACTIVE_UNIFORMS) - 1; i >= 0; i--) {
      String name = glGetActiveUniform(twin, i, size, type);
      for (int element = 0; !name.startsWith(OWN_PREFIX) && element < size.get(0); element++) {
        addUniform(ProgramInfo.element(name, element), type.get(0));
      }
    }
  }

  private void addBlocks() {
    for (int i = glGetProgrami(twin, GL_ACTIVE_UNIFORM_BLOCKS) - 1; i >= 0; i--) {
      String name = glGetActiveUniformBlockName(twin, i);
      blockNames.add(name);
      int from = glGetUniformBlockIndex(original, name);
      if (from != GL_INVALID_INDEX) {
        blocks.add(new Block(from, i));
      }
    }
  }

  /** Members of blocks have no location. */
  private void addUniform(String name, int type) {
    int to = glGetUniformLocation(twin, name);
    if (to < 0) {
      return;
    }
    uniformNames.add(name);
    int from = glGetUniformLocation(original, name);
    if (from < 0) {
      lost = name;
    } else {
      uniforms.add(new Uniform(UniformType.of(name, type), from, to));
    }
  }
}
