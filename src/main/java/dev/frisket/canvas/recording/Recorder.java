package dev.frisket.canvas.recording;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Sampling;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.RoundRects;
import dev.frisket.geom.outline.Stroker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/** The canvas: writes commands into a {@link Recording}, and works out their bounds as it goes. */
public final class Recorder implements Canvas {
  private static final class Saved {
    final Matrix3d matrix = new Matrix3d();
    final Box clip = new Box();
    boolean smooth;
    double opacity;
    BlendMode blendMode = BlendMode.NORMAL;
    int openGroups;
  }

  private static final PaintImpl BLACK = PaintImpl.of(new PaintSource.Solid(0xFF000000));

  /** Around what can show, in the recording's space. */
  private final Box clip = new Box();

  private final Matrix3d matrix = new Matrix3d();
  private final Matrix3d step = new Matrix3d();
  private final Matrix3d aroundGlyph = new Matrix3d();
  private final Box limit = new Box();
  private final RoundRects roundRects = new RoundRects();
  private final List<Saved> saves = new ArrayList<>();
  private final CommandWriter writer;
  private int saveCount;
  private boolean bounded;
  private boolean smooth;
  private double opacity;
  private BlendMode blendMode = BlendMode.NORMAL;

  /** Creates a canvas that can record any number of times. */
  public Recorder() {
    this(null);
  }

  /**
   * Creates one that tells of its progress.
   *
   * @param settled runs before a command that is in no group, when none before it can change
   */
  public Recorder(@Nullable Runnable settled) {
    writer = new CommandWriter(settled);
  }

  /**
   * Lends this canvas to a callback, and returns the recording with the commands added.
   *
   * @param visible the part of the recording that can show
   */
  public Recording record(Consumer<? super Canvas> drawing, Recording recording, Box visible) {
    writer.begin(recording);
    matrix.identity();
    clip.set(visible);
    bounded = !clip.contains(limit.everything());
    smooth = true;
    opacity = 1;
    blendMode = BlendMode.NORMAL;
    saveCount = 0;
    try {
      drawing.accept(this);
      writer.closeGroups(0);
      return recording;
    } finally {
      writer.end();
    }
  }

  /**
   * Hands what has been recorded to a consumer and then forgets it. The transform, the clips and
   * the saves go on as they are.
   *
   * @throws IllegalStateException if a layer is open
   */
  public void flush(Consumer<Recording> consumer) {
    writer.flush(consumer);
  }

  @Override
  public void save() {
    writer.touch();
    if (saveCount == saves.size()) {
      saves.add(new Saved());
    }
    Saved saved = saves.get(saveCount++);
    saved.matrix.set(matrix);
    saved.clip.set(clip);
    saved.smooth = smooth;
    saved.opacity = opacity;
    saved.blendMode = blendMode;
    saved.openGroups = writer.depth();
  }

  @Override
  public void saveLayer(Layer layer) {
    var compositing = inheriting((Compositing) Objects.requireNonNull(layer, "layer"));
    save();
    opacity = 1;
    blendMode = BlendMode.NORMAL;
    if (compositing.filter() != null) {
      // A filter can bring what is outside the clip into it.
      clip.everything();
    }
    if (compositing.filter() == null || compositing.isPlain()) {
      openLayer(compositing);
    } else {
      // The renderer only fades a filter's result, so a mask or a blend gets a layer around that.
      openLayer(
          new Compositing(
              compositing.opacity(),
              compositing.blendMode(),
              compositing.mask(),
              null,
              compositing.backdrop()));
      openLayer(new Compositing(1, BlendMode.NORMAL, null, compositing.filter(), null));
    }
  }

  @Override
  public void restore() {
    writer.touch();
    if (saveCount == 0) {
      throw new IllegalStateException("restore() has no save() or saveLayer() to match");
    }
    Saved saved = saves.get(--saveCount);
    writer.closeGroups(saved.openGroups);
    matrix.set(saved.matrix);
    clip.set(saved.clip);
    smooth = saved.smooth;
    opacity = saved.opacity;
    blendMode = saved.blendMode;
  }

  @Override
  public void translate(double x, double y) {
    transform(step.set(1, 0, 0, 0, 1, 0, x, y, 1));
  }

  @Override
  public void scale(double x, double y) {
    transform(step.scaling(x, y, 1));
  }

  @Override
  public void rotate(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    transform(step.set(cos, sin, 0, -sin, cos, 0, 0, 0, 1));
  }

  @Override
  public void transform(Matrix3x2dc m) {
    Objects.requireNonNull(m, "matrix");
    transform(step.set(m.m00(), m.m01(), 0, m.m10(), m.m11(), 0, m.m20(), m.m21(), 1));
  }

  @Override
  public void transform(Matrix3dc m) {
    writer.touch();
    if (!matrix.mul(Objects.requireNonNull(m, "matrix"), step).isFinite()) {
      throw new IllegalArgumentException("a transform must be finite, and this one is not");
    }
    matrix.set(step);
  }

  @Override
  public Matrix3d currentTransform() {
    writer.touch();
    return new Matrix3d(matrix);
  }

  @Override
  public Rect clipBounds() {
    writer.touch();
    boolean shows = clip.hasArea() && matrix.invert(step).isFinite();
    return (shows ? limit.set(clip).transform(step) : limit.clear()).toRect();
  }

  @Override
  public void setOpacity(double opacity) {
    writer.touch();
    this.opacity = PaintImpl.clampOpacity(opacity);
  }

  @Override
  public void setBlendMode(BlendMode blendMode) {
    writer.touch();
    this.blendMode = Objects.requireNonNull(blendMode, "blendMode");
  }

  @Override
  public void setSmooth(boolean smooth) {
    writer.touch();
    this.smooth = smooth;
  }

  @Override
  public void clip(VectorPath path) {
    Objects.requireNonNull(path, "path");
    Op op = writer.reopenClip(path, matrix, smooth);
    if (op == null) {
      op = add(Op.Kind.CLIP);
      setPath(op, path);
    }
    clip.intersect(limit.set(path.bounds()).transform(matrix));
    writer.open(op);
  }

  @Override
  public void fill(VectorPath path, Paint paint) {
    shape(path, null, (PaintImpl) paint, false);
  }

  @Override
  public void stroke(VectorPath path, Stroke stroke, Paint paint) {
    shape(path, Objects.requireNonNull(stroke, "stroke"), (PaintImpl) paint, false);
  }

  @Override
  public void draw(Picture picture) {
    var recording = (Recording) Objects.requireNonNull(picture, "picture");
    if (opacity < 1 || blendMode != BlendMode.NORMAL) {
      saveLayer(Layer.isolated());
      draw(picture);
      restore();
      return;
    }
    Op op = add(Op.Kind.PICTURE);
    op.picture = recording;
    op.bounds.set(recording.extent()).transform(matrix);
    op.pixelMargin = recording.pixelMargin();
    op.blends = recording.blends();
    op.snaps = recording.snaps();
    writer.finish(op);
  }

  @Override
  public void draw(Image image, Rect part, Rect box, Sampling sampling) {
    ImageParts.draw(this, image, part, box, sampling);
  }

  @Override
  public void drawNinePatch(Image image, Rect center, Rect box, Sampling sampling) {
    ImageParts.drawNinePatch(this, image, center, box, sampling, smooth);
  }

  /** Fills a glyph's outline under a further transform, from ems. */
  public void fillGlyph(VectorPath outline, Matrix3x2dc placement, PaintImpl paint) {
    aroundGlyph.set(matrix);
    transform(placement);
    shape(outline, null, paint, true);
    matrix.set(aroundGlyph);
  }

  /**
   * Adds an empty command of smooth stamps in a colour, which may be filled for as long as the
   * {@link #revision} stays the same; or returns null under a blend mode, which stamps do not take.
   *
   * @param area around all the stamps to come
   */
  public @Nullable Stamps beginStamps(Box area, int color, double colorOpacity) {
    if (blendMode != BlendMode.NORMAL) {
      return null;
    }
    Op op = add(Op.Kind.STAMPS);
    op.stamps = new Stamps(area);
    op.paint = PaintImpl.of(new PaintSource.Solid(color)).faded(opacity * colorOpacity);
    op.bounds.set(area).transform(matrix);
    writer.finish(op);
    return op.stamps;
  }

  /** Returns whether this records for a known area of pixels, and not for a picture. */
  public boolean hasFinalPixels() {
    return bounded;
  }

  /** Returns a number that changes with every other call, and when the recording ends. */
  public long revision() {
    return writer.revision();
  }

  /** Fills a path with exact coverage, whatever the surface's mode. */
  void fillExactly(VectorPath path, PaintImpl paint) {
    Op op = shape(path, null, paint, false);
    if (op != null) {
      op.needsExactEdges = true;
    }
  }

  void shadow(Shadow shadow) {
    VectorPath hole = shadow.hole();
    if (blendMode == BlendMode.NORMAL && shadow.deviation() == 0 && hole == null) {
      shadow.fillShape(this, Paint.color(shadow.color()));
    } else if (blendMode != BlendMode.NORMAL || shadow.deviation() == 0) {
      shadow.drawAsLayer(this);
    } else if (hole != null || !shadow.shape().isEmpty()) {
      Op op = add(Op.Kind.SHADOW);
      op.shadow = shadow;
      op.paint = PaintImpl.of(new PaintSource.Solid(shadow.color())).faded(opacity);
      if (hole != null) {
        setPath(op, hole);
      }
      shadow.bounds(op.bounds).transform(matrix);
      writer.finish(op);
    }
  }

  /** Returns the new command, or null if it would paint nothing. */
  private @Nullable Op shape(
      VectorPath path, @Nullable Stroke stroke, PaintImpl paint, boolean isGlyph) {
    writer.touch();
    Objects.requireNonNull(path, "path");
    Objects.requireNonNull(paint, "paint");
    PaintImpl ink = opacity == 1 ? paint : paint.faded(opacity);
    BlendMode mode = blendMode;
    // Both have an equal that need not read the destination in the shader.
    if (mode == BlendMode.CLEAR || (mode == BlendMode.SOURCE && ink.isInvisible())) {
      ink = BLACK;
      mode = BlendMode.DESTINATION_OUT;
    } else if (mode == BlendMode.SOURCE && ink.isOpaqueColor()) {
      mode = BlendMode.NORMAL;
    }
    boolean noEffect = ink.isInvisible() && !Compositing.isUnbounded(mode);
    if (path.isEmpty() || noEffect || (stroke != null && stroke.width() == 0)) {
      return null;
    }
    Op op = add(Op.Kind.SHAPE);
    op.stroke = stroke;
    op.isGlyph = isGlyph;
    setPath(op, path);
    op.paint = ink;
    if (mode != BlendMode.NORMAL) {
      op.blendMode = mode;
      op.blends = true;
    }
    double reach = stroke == null ? 0 : Stroker.reach(stroke);
    boolean scaling = stroke == null || stroke.isScaling();
    op.bounds.set(path.bounds()).pad(scaling ? reach : 0).transform(matrix);
    op.pixelMargin = scaling ? 0 : reach;
    writer.finish(op);
    return op;
  }

  private void setPath(Op op, VectorPath path) {
    op.path = path;
    op.snaps = !smooth;
    if (op.isGlyph) {
      op.cornerRadius = Double.NaN;
    } else {
      op.cornerRadius =
          op.stroke == null ? roundRects.cornerRadiusOfFill(path) : roundRects.cornerRadius(path);
    }
  }

  private Op add(Op.Kind kind) {
    Op op = writer.add(kind);
    op.matrix.set(matrix);
    op.smooth = smooth;
    return op;
  }

  /** A layer is one drawing to the canvas around it, and so takes its opacity and blend mode. */
  private Compositing inheriting(Compositing layer) {
    Compositing faded = opacity == 1 ? layer : layer.withOpacity(layer.opacity() * opacity);
    boolean ownMode = blendMode == BlendMode.NORMAL || layer.blendMode() != BlendMode.NORMAL;
    return ownMode ? faded : faded.withBlendMode(blendMode);
  }

  private void openLayer(Compositing compositing) {
    Op op = add(Op.Kind.LAYER);
    op.compositing = compositing;
    writer.open(op);
  }
}
