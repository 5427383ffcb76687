package dev.frisket.chromium.draw;

import static org.lwjgl.opengl.GL11.GL_MATRIX_MODE;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW;
import static org.lwjgl.opengl.GL11.GL_MODELVIEW_MATRIX;
import static org.lwjgl.opengl.GL11.GL_PROJECTION;
import static org.lwjgl.opengl.GL11.GL_PROJECTION_MATRIX;
import static org.lwjgl.opengl.GL11.glLoadMatrixd;
import static org.lwjgl.opengl.GL11.glMatrixMode;
import static org.lwjgl.opengl.GL11.glMultMatrixd;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE;
import static org.lwjgl.opengl.GL33C.glGetDoublev;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.Profile;
import dev.frisket.chromium.core.Refusal;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;

/** The matrices of a compatibility context, which paths share with ordinary drawing. */
public final class DriverMatrices implements PathMatrices {
  /** One of the driver's stacks, given a way to make it the current one for a call. */
  static final class Stack extends MatrixStack {
    private final Consumer<Runnable> whileCurrent;

    private Stack(Consumer<Runnable> whileCurrent) {
      this.whileCurrent = whileCurrent;
    }

    @Override
    public void load(Matrix4dc matrix) {
      whileCurrent.accept(() -> glLoadMatrixd(matrix.get(new double[16])));
    }

    @Override
    public void multiply(Matrix4dc matrix) {
      whileCurrent.accept(() -> glMultMatrixd(matrix.get(new double[16])));
    }

    @Override
    public void push() {
      whileCurrent.accept(GL11::glPushMatrix);
    }

    @Override
    public void pop() {
      whileCurrent.accept(GL11::glPopMatrix);
    }
  }

  private final ErrorFlags errors;
  private final Profile profile;
  private final Matrix4d modelview = new Matrix4d();
  private final Matrix4d projection = new Matrix4d();
  private final double[] values = new double[16];

  /** Creates a view of the current context's matrices. */
  public DriverMatrices(ErrorFlags errors, Profile profile) {
    this.errors = errors;
    this.profile = profile;
  }

  @Override
  public MatrixStack stack(int mode) {
    if (mode != GL_MODELVIEW && mode != GL_PROJECTION && mode != GL_TEXTURE) {
      throw Refusal.badEnum("matrixMode", mode, "GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE");
    }
    // A list would record the mode to go back to, which may be another when it is called.
    profile.requireNoDisplayList();
    return new Stack(change -> forward(() -> inMode(mode, change)));
  }

  @Override
  public MatrixStack selected() {
    return new Stack(this::forward);
  }

  @Override
  public void select(int mode) {
    errors.forward("that matrix mode", () -> glMatrixMode(mode));
  }

  @Override
  public Matrix4dc modelview() {
    glGetDoublev(GL_MODELVIEW_MATRIX, values);
    return modelview.set(values);
  }

  @Override
  public Matrix4dc projection() {
    glGetDoublev(GL_PROJECTION_MATRIX, values);
    return projection.set(values);
  }

  @Override
  public double @Nullable [] query(int pname) {
    return null;
  }

  @Override
  public Runnable save(int groups) {
    return () -> {};
  }

  private void forward(Runnable change) {
    errors.forward("that change of a matrix stack; match each pop with a push", change);
  }

  private static void inMode(int mode, Runnable change) {
    int callers = glGetInteger(GL_MATRIX_MODE);
    glMatrixMode(mode);
    change.run();
    glMatrixMode(callers);
  }
}
