package dev.frisket.render;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.recording.Compositing;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.canvas.recording.Stamps;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.Join;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.RoundRects;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Font;
import dev.frisket.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;

/**
 * What a {@link RandomScene} draws on. It is run twice: once for the picture, and once for a map of
 * how far that picture may differ from the plain route's. A few shortcuts approximate, so each
 * marks the pixels that it touches with its allowance; everywhere else only rounding is allowed.
 */
final class Sketch {
  // In levels of 8-bit colour.
  /** A sprite interpolates a finely flattened glyph, where tiles have chords 1/12 pixel off. */
  private static final int GLYPH_ALLOWANCE = 48;

  /** The closed form and the blur filter are each within about three levels of a Gaussian. */
  private static final int SHADOW_ALLOWANCE = 7;

  private static final int ROUND_RECT_ALLOWANCE = 7;

  /**
   * With samples, a layer is resolved before it is composited, and content that is drawn without
   * its layer is not. Two half-covered pixels make one that is half covered, or three quarters.
   */
  private static final int UNRESOLVED_ALLOWANCE = 64;

  /** How far the filters of a scene can carry a difference, in its units. */
  static final double FILTER_REACH = 14;

  private static final Font FONT = loadFont();

  private Canvas canvas;
  private final boolean mapsAllowance;
  private final boolean sampled;
  private double blurReach;

  // Of the layers that may be left out: how many are open, and how many have been begun.
  private int layers;
  private int layersSoFar;

  /** Whether it is in a picture that is not upright. */
  private boolean turned;

  private Sketch(Canvas canvas, boolean mapsAllowance, boolean sampled) {
    this.sampled = sampled;
    this.canvas = canvas;
    this.mapsAllowance = mapsAllowance;
  }

  static Sketch ofPicture(Canvas canvas) {
    return new Sketch(canvas, false, false);
  }

  /** The allowances add up in the alpha channel. */
  static Sketch ofAllowance(Canvas canvas, boolean sampled) {
    canvas.setBlendMode(BlendMode.PLUS);
    canvas.setSmooth(false);
    return new Sketch(canvas, true, sampled);
  }

  void fill(VectorPath path, Paint paint) {
    if (!mapsAllowance) {
      canvas.fill(path, paint);
    }
    allowEdge(path, null);
  }

  void stroke(VectorPath path, Stroke stroke, Paint paint) {
    if (!mapsAllowance) {
      canvas.stroke(path, stroke, paint);
    }
    allowEdge(path, stroke);
  }

  void label(String words, double x, double y, double size, Paint paint) {
    Text text = Text.of(words, FONT.withSize(size));
    if (mapsAllowance) {
      allowGlyph(text.toPath(x, y));
    } else {
      canvas.fillText(text, x, y, paint);
    }
  }

  /** Fills one small outline at many points, as the markers of a plot are. */
  void markers(VectorPath outline, double[] points, int color) {
    if (mapsAllowance) {
      for (int i = 0; i < points.length; i += 2) {
        var to = new Matrix3x2d().translate(points[i], points[i + 1]);
        allowGlyph(outline.transformed(to));
      }
      return;
    }
    Stamps stamps = ((Recorder) canvas).beginStamps(new Box().set(-50, -50, 300, 300), color, 1);
    for (int i = 0; stamps != null && i < points.length; i += 2) {
      stamps.tryAdd(outline, points[i], points[i + 1]);
    }
  }

  void shadow(Rect box, double radius, BoxShadow shadow, double reach) {
    if (mapsAllowance) {
      allowIn(new Box().set(box).pad(reach), SHADOW_ALLOWANCE);
      allowEdge(VectorPath.roundRect(box, radius, radius), null);
    } else {
      canvas.drawShadow(box, radius, shadow);
    }
  }

  void transformed(Matrix3dc matrix, Runnable content) {
    canvas.save();
    canvas.transform(matrix);
    content.run();
    canvas.restore();
  }

  /** Draws one picture at each of some places. The content must be the same whenever it is run. */
  void pictures(List<Matrix3dc> places, Runnable content) {
    Canvas outer = canvas;
    if (mapsAllowance) {
      for (Matrix3dc place : places) {
        turned = !Matrices.keepsUpright(outer.currentTransform().mul(place));
        transformed(place, content);
      }
      turned = false;
      return;
    }
    Picture picture =
        Picture.record(
            inner -> {
              canvas = inner;
              content.run();
            });
    canvas = outer;
    places.forEach(place -> transformed(place, () -> outer.draw(picture)));
  }

  /** Draws content after a change of state that moves no pixel, such as a clip or a layer. */
  void with(Consumer<Canvas> change, Runnable content) {
    canvas.save();
    if (!mapsAllowance) {
      change.accept(canvas);
    }
    content.run();
    canvas.restore();
  }

  void clipped(VectorPath path, Runnable content) {
    int before = layersSoFar;
    // A turned clip is a layer, which a retained picture leaves out.
    int leftOut = turned ? 1 : 0;
    layers += leftOut;
    layersSoFar += leftOut;
    with(c -> c.clip(path), content);
    layers -= leftOut;
    allowEdge(path, null);
    if (mapsAllowance && sampled && layersSoFar > before) {
      // Cutting gives the content of those layers an edge here.
      allowAlong(path, null, UNRESOLVED_ALLOWANCE);
    }
  }

  void layer(Layer layer, Runnable content) {
    if (mapsAllowance) {
      int mayBeLeftOut =
          ((Compositing) layer).isPlain() && ((Compositing) layer).filter() == null ? 1 : 0;
      layers += mayBeLeftOut;
      layersSoFar += mayBeLeftOut;
      content.run();
      layers -= mayBeLeftOut;
    } else {
      canvas.saveLayer(layer);
      content.run();
      canvas.restore();
    }
  }

  void filtered(Filter filter, Runnable content) {
    blurReach += FILTER_REACH;
    layer(Layer.filtered(filter), content);
    blurReach -= FILTER_REACH;
  }

  /** Blurs what lies under a box, and with it the differences that were allowed there. */
  void frosted(Rect box, Filter filter) {
    if (mapsAllowance) {
      allowIn(new Box().set(box), GLYPH_ALLOWANCE / 4);
    } else {
      clipped(
          VectorPath.rect(box), () -> layer(Layer.isolated().withBackdropFilter(filter), () -> {}));
    }
  }

  private void allowEdge(VectorPath path, Stroke stroke) {
    if (mapsAllowance && sampled && layers > 0) {
      allowAlong(path, stroke, UNRESOLVED_ALLOWANCE);
    } else if (mapsAllowance && !sampled && new RoundRects().cornerRadiusOfFill(path) >= 0) {
      allowAlong(path, stroke, ROUND_RECT_ALLOWANCE);
    }
  }

  private void allowGlyph(VectorPath outline) {
    allowEdge(outline, null);
    if (!sampled) {
      allowAlong(outline, null, GLYPH_ALLOWANCE);
    }
  }

  /** Marks the pixels near the edge of a fill, or on and near a stroke. */
  private void allowAlong(VectorPath path, Stroke stroke, int levels) {
    Paint mark = Paint.color(levels << 24);
    // A fill closes its subpaths, and a pen in pixels reaches those that an edge touches.
    VectorPath edge = stroke == null ? VectorPath.builder().add(path).close().build() : path;
    Stroke near = Stroke.of(3).withJoin(Join.ROUND).withCap(Cap.ROUND);
    canvas.stroke(edge, near.withScaling(false), mark);
    if (stroke != null) {
      canvas.stroke(edge, stroke.withDash(Dash.SOLID).withWidth(stroke.width() + 6), mark);
    }
    if (blurReach > 0) {
      canvas.stroke(
          edge, near.withWidth(2 * blurReach + (stroke == null ? 0 : stroke.width())), mark);
    }
  }

  private void allowIn(Box box, int levels) {
    canvas.fill(VectorPath.rect(box.pad(2 + blurReach).toRect()), Paint.color(levels << 24));
  }

  private static Font loadFont() {
    try {
      return Font.load(TestFont.dejaVu("DejaVuSans"), 12);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
