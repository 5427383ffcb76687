package dev.frisket.render.curve;

import dev.frisket.canvas.recording.Op;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.tess.patch.EncodedPath;
import dev.frisket.tess.patch.Patches;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/** A path's patches at one place. It is reused from frame to frame. */
public final class CurveDraw {
  /** From the patches to pixels, or to the space of a retained section. */
  public final Matrix3d matrix = new Matrix3d();

  /** The rectangle that it is cut to, in the same space. */
  public final Box clip = new Box();

  /** Around what it may touch, in the same space and without regard to the clip. */
  public final Box bounds = new Box();

  public EncodedPath path;

  /** The most that the matrix stretches the part of the path that shows. */
  public double scale;

  /** A colour, or the index of a record in the paint table. */
  public int paint;

  /** Whether that is a colour. */
  public boolean solid;

  /** Where its record is in the {@link CurveTable}. */
  int record;

  /** Takes a path that is drawn only here. */
  final EncodedPath singleUse;

  /** The block that the planning thread adds such a path to. */
  final Patches scratch;

  /** The transform of its path, which is kept while it waits. */
  public final Matrix3d toPixels = new Matrix3d();

  /** The command whose path is still to be encoded, or was encoded by an {@link EncodingQueue}. */
  private @Nullable Op waiting;

  private double thinnest;

  /** Creates a draw that adds the patches of a path that is not retained to a block. */
  public CurveDraw(Patches scratch) {
    this.scratch = scratch;
    singleUse = new EncodedPath(scratch);
    path = singleUse;
  }

  /** Lets go of a retained path or a command. */
  public void release() {
    path = singleUse;
    waiting = null;
  }

  /** Returns whether its patches are left to an {@link EncodingQueue}. */
  public boolean waits() {
    return waiting != null;
  }

  /** Returns the command of a draw that waits. */
  public Op command() {
    return Objects.requireNonNull(waiting);
  }

  /** Returns the number of segments that a draw that waits has to encode. */
  public int waitingSegments() {
    return command().path.segmentCount();
  }

  /** Returns whether it may be a stroke that is drawn wider and fainter than it is. */
  public boolean mayBeWidened(double thinnest) {
    double least = Matrices.isAffine(matrix) ? Matrices.leastStretch(matrix) : 0;
    return path.kind != EncodedPath.Kind.FILL
        && !(Double.isFinite(path.width) && path.width * least >= thinnest);
  }

  /** Returns about how many of its triangles lie on a point of its bounds. */
  public double depth() {
    double pen = Double.isFinite(path.width) ? path.width : 0;
    double depth = path.area / ((path.bounds.width() + pen) * (path.bounds.height() + pen));
    return depth > 0 ? Math.min(depth, 2.0 * path.count) : 0;
  }

  /** Leaves a command's whole path to be encoded later, for a scale. */
  void setWaiting(Op op, Matrix3dc m, double pixelsPerUnit, double thinnestWidth) {
    waiting = op;
    toPixels.set(m);
    scale = pixelsPerUnit;
    thinnest = thinnestWidth;
  }

  /** Encodes the path that it waits for into a block. */
  void encode(PathEncoder encoder, Patches block) {
    encoder.viewing.scale = scale;
    encoder.viewing.thinnest = thinnest;
    singleUse.patches = block;
    encoder.encode(command().path, command().stroke, singleUse);
    setPath(singleUse, toPixels, scale);
  }

  void setPath(EncodedPath encoded, Matrix3dc m, double pixelsPerUnit) {
    path = encoded;
    scale = pixelsPerUnit * encoded.unit;
    encoded.place(m, matrix);
  }
}
