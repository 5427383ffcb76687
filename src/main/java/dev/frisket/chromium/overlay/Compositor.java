package dev.frisket.chromium.overlay;

import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_FRAMEBUFFER_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_DST_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.glBindSampler;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBlendFunc;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteSamplers;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenSamplers;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glIsFramebuffer;
import static org.lwjgl.opengl.GL33C.glIsTexture;
import static org.lwjgl.opengl.GL33C.glSamplerParameteri;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2f;
import static org.lwjgl.opengl.GL33C.glUniform4f;
import static org.lwjgl.opengl.GL33C.glUniformMatrix2fv;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.frisket.chromium.core.CurrentProgram;
import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.core.Textures;
import dev.frisket.chromium.sync.Fences;
import dev.frisket.geom.Rect;
import dev.frisket.gl.device.Corners;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Framebuffers;
import dev.frisket.gl.device.HostState;
import dev.frisket.gl.device.OutputState;
import dev.frisket.gl.device.Program;
import dev.frisket.gl.device.Programs;
import dev.frisket.gl.device.Texture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the planes that are scheduled, and draws them below and above a framebuffer. */
public final class Compositor implements AutoCloseable {
  private static final Programs.Variant PROGRAM =
      Programs.Variant.of("chromium/overlay.vert", "chromium/overlay.frag");
  private static final Rect WHOLE = new Rect(0, 0, 1, 1);

  private final Device device;
  private final ErrorFlags errors;
  private final Fences fences;
  private final List<OverlayPlane> planes = new ArrayList<>();
  private final HostState host = new HostState();
  private final Corners corners = new Corners();
  private final int sampler = glGenSamplers();
  private final int copyFramebuffer = glGenFramebuffers();
  private @Nullable Texture copy;

  /** Creates a compositor in the current context. */
  public Compositor(Device device, ErrorFlags errors, Fences fences) {
    this.device = device;
    this.errors = errors;
    this.fences = fences;
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  }

  /** Adds a plane. Its bounds and its crop are each x, y, width and height. */
  public void schedule(
      int z, int transform, int texture, double[] bounds, double[] crop, boolean blend, int fence) {
    if (!Textures.is2d(texture, errors)) {
      throw Refusal.badValue(texture + " is not a 2D texture of this share group");
    }
    Orientation orientation = Orientation.of(transform);
    Runnable awaitFence = fence == 0 ? () -> {} : fences.waiterFor(fence, GL_INVALID_ENUM);
    planes.add(
        new OverlayPlane(
            z, orientation, texture, rect("bounds", bounds), rect("uv", crop), blend, awaitFence));
  }

  /** Composites the planes into the bound draw framebuffer. */
  public void present(int width, int height) {
    int bound = glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING);
    present(bound, bound, width, height);
  }

  /** Composites a framebuffer and the planes into a target, which may be itself; forgets them. */
  public void present(int framebuffer, int target, int width, int height) {
    if (Math.min(width, height) < 0 || Math.max(width, height) > device.limits.maxSize()) {
      throw Refusal.badValue(
          "the size is %s x %s; each side must be from 0 to %s"
              .formatted(width, height, device.limits.maxSize()));
    }
    if (width == 0 || height == 0 || (planes.isEmpty() && framebuffer == target)) {
      planes.clear();
      return;
    }
    CurrentProgram.borrow();
    host.save();
    try {
      host.reset();
      bind(GL_READ_FRAMEBUFFER, framebuffer);
      bind(GL_DRAW_FRAMEBUFFER, target);
      planes.sort(Comparator.comparingInt(OverlayPlane::z));
      composite(framebuffer, target, new Rect(0, 0, width, height));
      planes.clear();
    } finally {
      host.restore();
    }
  }

  @Override
  public void close() {
    dropCopy();
    glDeleteFramebuffers(copyFramebuffer);
    glDeleteSamplers(sampler);
    corners.close();
  }

  private void composite(int framebuffer, int target, Rect screen) {
    List<OverlayPlane> below = planes.stream().filter(plane -> plane.z() < 0).toList();
    if (framebuffer == target) {
      // Drawing behind what is there, nearest first, gives the same picture and needs no copy.
      Program program = begin(screen, GL_ONE_MINUS_DST_ALPHA, GL_ONE);
      for (int i = below.size() - 1; i >= 0; i--) {
        draw(below.get(i), program);
      }
    } else if (below.isEmpty()) {
      blit(screen);
    } else {
      // The target may have no alpha, as windows often do not, so this goes from back to front.
      OverlayPlane primary = copyAsPlane(screen);
      Framebuffers.bind(GL_DRAW_FRAMEBUFFER, target);
      clear(screen);
      Program program = begin(screen, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
      below.forEach(plane -> draw(plane, program));
      draw(primary, program);
    }
    Program program = begin(screen, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    planes.subList(below.size(), planes.size()).forEach(plane -> draw(plane, program));
  }

  private Program begin(Rect screen, int sourceFactor, int targetFactor) {
    glViewport(0, 0, (int) screen.width(), (int) screen.height());
    OutputState.setBlending(true);
    glBlendFunc(sourceFactor, targetFactor);
    glBindSampler(0, sampler);
    Program program = device.programs.use(PROGRAM);
    glUniform2f(program.uniform("screen"), (float) screen.width(), (float) screen.height());
    return program;
  }

  private void draw(OverlayPlane plane, Program program) {
    plane.awaitFence().run();
    if (!glIsTexture(plane.texture())) {
      return;
    }
    glBindTexture(GL_TEXTURE_2D, plane.texture());
    if (Textures.width(GL_TEXTURE_2D) > 0) {
      set(program.uniform("bounds"), plane.bounds());
      set(program.uniform("crop"), plane.crop());
      glUniformMatrix2fv(program.uniform("turn"), false, plane.orientation().matrix());
      glUniform1i(program.uniform("opaque"), plane.blend() ? 0 : 1);
      corners.draw(device.counters);
    }
  }

  private OverlayPlane copyAsPlane(Rect screen) {
    Framebuffers.bind(GL_DRAW_FRAMEBUFFER, copyFramebuffer);
    Texture texture = copy;
    if (texture == null
        || texture.width() != screen.width()
        || texture.height() != screen.height()) {
      dropCopy();
      texture = new Texture((int) screen.width(), (int) screen.height(), Texture.Format.RGBA8);
      glFramebufferTexture2D(
          GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture.id(), 0);
      copy = texture;
    }
    blit(screen);
    // A framebuffer's first row is its bottom one.
    return new OverlayPlane(
        0, Orientation.FLIP_VERTICAL, texture.id(), screen, WHOLE, true, () -> {});
  }

  private void blit(Rect screen) {
    int width = (int) screen.width();
    int height = (int) screen.height();
    errors.forward(
        "to copy the framebuffer; give it and the target one format, and the target one sample",
        () ->
            glBlitFramebuffer(
                0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST));
  }

  private void dropCopy() {
    if (copy != null) {
      copy.close();
      copy = null;
    }
  }

  private static void clear(Rect screen) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, (int) screen.width(), (int) screen.height());
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
  }

  private static void bind(int binding, int framebuffer) {
    if (framebuffer != 0 && !glIsFramebuffer(framebuffer)) {
      throw Refusal.badValue(framebuffer + " is not a framebuffer of this context");
    }
    Framebuffers.bind(binding, framebuffer);
    if (glCheckFramebufferStatus(binding) != GL_FRAMEBUFFER_COMPLETE) {
      throw new Refusal(
          GL_INVALID_FRAMEBUFFER_OPERATION,
          "framebuffer "
              + framebuffer
              + " is not complete; give it storage, or a window if it is 0");
    }
  }

  private static void set(int uniform, Rect rect) {
    glUniform4f(
        uniform, (float) rect.x(), (float) rect.y(), (float) rect.width(), (float) rect.height());
  }

  private static Rect rect(String name, double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite) || values[2] < 0 || values[3] < 0) {
      throw Refusal.badValue(
          name + " is " + Arrays.toString(values) + "; use finite numbers and no negative size");
    }
    return new Rect(values[0], values[1], values[2], values[3]);
  }
}
