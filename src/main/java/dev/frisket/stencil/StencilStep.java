package dev.frisket.stencil;

import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_DECR_WRAP;
import static org.lwjgl.opengl.GL33C.GL_FRONT;
import static org.lwjgl.opengl.GL33C.GL_INCR_WRAP;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_REPLACE;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilMask;
import static org.lwjgl.opengl.GL33C.glStencilOp;
import static org.lwjgl.opengl.GL33C.glStencilOpSeparate;

/**
 * Sets OpenGL up so that the triangles drawn next mark a path in the stencil buffer and change no
 * colour. Only the bits of a write mask change, and only in samples that pass a test on other bits.
 */
public final class StencilStep {
  /** How the triangles of a fill change the samples that they touch. */
  public enum Fill {
    /** Front faces add one and back faces take one, which leaves the winding number. */
    COUNT_UP(GL_INCR_WRAP, GL_DECR_WRAP),
    /** The other way round. */
    COUNT_DOWN(GL_DECR_WRAP, GL_INCR_WRAP),
    /** Every face flips the bits, which leaves the winding number's parity. */
    INVERT(GL_INVERT, GL_INVERT);

    private final int front;
    private final int back;

    Fill(int front, int back) {
      this.front = front;
      this.back = back;
    }
  }

  /** The arguments of {@code glStencilFunc}. */
  public record Test(int function, int reference, int mask) {
    /** Passes every sample. */
    public static final Test ALWAYS = new Test(GL_ALWAYS, 0, -1);
  }

  /** OpenGL clamps a reference value to the stencil buffer's range rather than masking it. */
  private static final int STENCIL_BITS = 0xFF;

  private StencilStep() {}

  /** Prepares for the triangles of fills. */
  public static void fill(Fill fill, int writeMask, Test test) {
    begin(test, 0, writeMask);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, fill.front);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, fill.back);
  }

  /** Prepares for the triangles of strokes, which write a value however often they overlap. */
  public static void stroke(int value, int writeMask, Test test) {
    begin(test, value, writeMask);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
  }

  private static void begin(Test test, int value, int writeMask) {
    // GL has one reference value for both the test and REPLACE. The two masks are disjoint, so it
    // can carry both.
    int readMask = test.mask() & ~writeMask;
    int reference = (clamp(test.reference()) & readMask) | (clamp(value) & writeMask);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(test.function(), reference, readMask);
    glStencilMask(writeMask);
    glColorMask(false, false, false, false);
  }

  private static int clamp(int reference) {
    return Math.max(0, Math.min(reference, STENCIL_BITS));
  }
}
