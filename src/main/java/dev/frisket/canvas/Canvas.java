package dev.frisket.canvas;

import dev.frisket.canvas.lettering.GlyphPainter;
import dev.frisket.canvas.lettering.StyledParagraph;
import dev.frisket.canvas.recording.BoxShadowImpl;
import dev.frisket.canvas.recording.PaintImpl;
import dev.frisket.canvas.recording.Recorder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.Font;
import dev.frisket.text.Text;
import dev.frisket.text.layout.ShapedText;
import java.util.Objects;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Matrix3x2fc;

/**
 * Takes drawing commands, each painted over the ones before. The origin is at the top left and y
 * points down. A canvas is lent to a callback, by a surface or by {@link Picture#record}, and is
 * valid only until that returns.
 *
 * <p>Its state is a transform, a clip, an opacity, a blend mode and the anti-aliasing switch;
 * {@link #save} and {@link #restore} bracket changes to them.
 */
public sealed interface Canvas permits Recorder {
  /** Remembers the state until the matching {@link #restore}. */
  void save();

  /**
   * Like {@link #save}, and collects what is drawn until the matching {@link #restore} in a
   * transparent layer, which is then composited as one image. That image takes the canvas's
   * opacity, and its blend mode unless the layer has one; inside the layer, both start afresh.
   */
  void saveLayer(Layer layer);

  /**
   * Returns to the state of the last open save. Saves left open are restored at the end.
   *
   * @throws IllegalStateException if no save is open
   */
  void restore();

  /** Moves the origin. */
  void translate(double x, double y);

  /** Scales both axes about the origin. */
  default void scale(double factor) {
    scale(factor, factor);
  }

  /** Scales each axis about the origin. */
  void scale(double x, double y);

  /** Turns about the origin by an angle in radians, clockwise on screen. */
  void rotate(double angle);

  /**
   * Applies a transform to what is drawn next, inside the current one. Under a singular transform
   * nothing shows.
   *
   * @throws IllegalArgumentException if the result is not finite
   */
  void transform(Matrix3x2dc matrix);

  /** Applies a transform of floats. */
  default void transform(Matrix3x2fc m) {
    Objects.requireNonNull(m, "matrix");
    transform(new Matrix3x2d(m.m00(), m.m01(), m.m10(), m.m11(), m.m20(), m.m21()));
  }

  /** Applies a perspective transform of (x, y, 1). What lies at w of 0 or less does not show. */
  void transform(Matrix3dc matrix);

  /** Returns a copy of the transform to the surface's pixels, or to the picture's own space. */
  Matrix3d currentTransform();

  /**
   * Returns a rectangle, in the current coordinates, outside which nothing drawn will show. It is
   * empty if nothing can. It is 1e100 each way where there is no bound: in a picture or a filtered
   * layer that has no clip yet.
   */
  Rect clipBounds();

  /**
   * Sets the opacity of each fill, stroke, image, picture and layer that follows, in place of the
   * last. It starts at 1, and is clamped to 0 to 1.
   */
  void setOpacity(double opacity);

  /**
   * Sets how each fill, stroke and image that follows combines with the pixels that it covers. A
   * picture combines as a layer would. The mode starts as {@link BlendMode#NORMAL}.
   */
  void setBlendMode(BlendMode blendMode);

  /** Turns anti-aliasing off or back on for the fills, strokes and clips that follow. */
  void setSmooth(boolean smooth);

  /** Confines what is drawn next to the inside of a path, within the current clip. */
  void clip(VectorPath path);

  /** Makes a rectangle transparent, within the clip and the innermost layer. */
  default void clear(Rect rect) {
    Objects.requireNonNull(rect, "rect");
    save();
    setBlendMode(BlendMode.CLEAR);
    fill(VectorPath.rect(rect), PaintImpl.NONE);
    restore();
  }

  /** Paints the inside of a path, by its fill rule. Open subpaths count as closed. */
  void fill(VectorPath path, Paint paint);

  /** Paints along a path. Where the stroke crosses itself it is painted once. */
  void stroke(VectorPath path, Stroke stroke, Paint paint);

  /**
   * Paints the shadow of a rectangle whose corners have a radius, which may be 0. It needs no
   * layer, except under perspective or with a blur of less than a pixel. An outer shadow is painted
   * under the box too.
   *
   * @throws IllegalArgumentException if the radius is negative or not finite
   */
  default void drawShadow(Rect box, double radius, BoxShadow shadow) {
    ((BoxShadowImpl) Objects.requireNonNull(shadow, "shadow")).draw((Recorder) this, box, radius);
  }

  /** Paints a string, with the left end of its baseline at a point. */
  default void fillText(String string, double x, double y, Font font, Paint paint) {
    Objects.requireNonNull(string, "string");
    fillText(Text.of(string, Objects.requireNonNull(font, "font")), x, y, paint);
  }

  /**
   * Paints a text with its origin at a point. A colour glyph keeps its colours, and takes only the
   * paint's opacity.
   */
  default void fillText(Text text, double x, double y, Paint paint) {
    Objects.requireNonNull(text, "text");
    GlyphPainter.fill(
        this, ((ShapedText) text).glyphs(), x, y, Objects.requireNonNull(paint, "paint"));
  }

  /** Paints along the outlines of a text, with its origin at a point. */
  default void strokeText(Text text, double x, double y, Stroke stroke, Paint paint) {
    Objects.requireNonNull(text, "text");
    Objects.requireNonNull(stroke, "stroke");
    Objects.requireNonNull(paint, "paint");
    // The text keeps its path at the origin, so a renderer can keep that path's tessellation.
    Paint inPlace = paint.transformed(new Matrix3x2d().translate(-x, -y));
    save();
    translate(x, y);
    stroke(text.toPath(0, 0), stroke, inPlace);
    restore();
  }

  /** Confines what is drawn next to the outlines of a text, with its origin at a point. */
  default void clipText(Text text, double x, double y) {
    clip(Objects.requireNonNull(text, "text").toPath(x, y));
  }

  /** Paints a paragraph with its top left corner at a point. */
  default void draw(Paragraph paragraph, double x, double y) {
    ((StyledParagraph) Objects.requireNonNull(paragraph, "paragraph")).draw(this, x, y);
  }

  /** Replays a picture under the current transform and clip. */
  void draw(Picture picture);

  /** Draws an image stretched over a rectangle, with {@link Sampling#MIPMAP}. */
  default void draw(Image image, Rect box) {
    draw(image, box, Sampling.MIPMAP);
  }

  /** Draws an image stretched over a rectangle. */
  default void draw(Image image, Rect box, Sampling sampling) {
    Objects.requireNonNull(image, "image");
    Objects.requireNonNull(box, "box");
    var placement =
        new Matrix3x2d()
            .translate(box.x(), box.y())
            .scale(box.width() / image.width(), box.height() / image.height());
    fill(VectorPath.rect(box), Paint.image(image, sampling, Spread.PAD).transformed(placement));
  }

  /**
   * Draws part of an image, given in its pixels, stretched over a rectangle. No pixel from outside
   * the part bleeds in. Where the part reaches past the image, nothing is drawn.
   */
  void draw(Image image, Rect part, Rect box, Sampling sampling);

  /**
   * Draws an image over a rectangle, stretching only a centre and the edges beside it. The corners
   * keep one unit to a pixel, and shrink only if the rectangle is too small for them. No seams
   * show.
   *
   * @param center the part that stretches both ways, in the image's pixels
   * @throws IllegalArgumentException if the centre is empty or is not inside the image
   */
  void drawNinePatch(Image image, Rect center, Rect box, Sampling sampling);
}
