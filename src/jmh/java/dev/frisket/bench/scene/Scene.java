package dev.frisket.bench.scene;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.List;
import java.util.Set;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/**
 * What every renderer draws, in terms that all of them have.
 *
 * @param items paths that a renderer may prepare once and keep
 * @param widgets shapes that it must build from their numbers in every frame
 * @param sprites icons that it may prepare once, and places anew in every frame
 * @param notes what was left out or changed so that all can draw it
 * @param full the same with nothing left out
 */
public record Scene(
    String name,
    int width,
    int height,
    List<Item> items,
    List<Widget> widgets,
    Sprites sprites,
    Set<String> notes,
    FullScene full) {
  /** A fill, or a stroke if there is one, in one colour. Items may share a path object. */
  public record Item(VectorPath path, @Nullable Stroke stroke, int color, Matrix3x2dc matrix) {}

  /**
   * A rounded rectangle, stroked if it has a line width and otherwise filled.
   *
   * @param swing how far its width strays from the mean as the frames go by
   */
  public record Widget(
      float x,
      float y,
      float meanWidth,
      float swing,
      float height,
      float radius,
      float lineWidth,
      int color) {
    /** Draws it with Frisket. */
    public void draw(View view, Canvas canvas) {
      VectorPath path = VectorPath.roundRect(x, y, width(view), height, radius);
      if (lineWidth == 0) {
        canvas.fill(path, Paint.color(color));
      } else {
        canvas.stroke(path, Stroke.of(lineWidth), Paint.color(color));
      }
    }

    /** Returns the width in a frame. */
    public float width(View view) {
      return swing == 0
          ? meanWidth
          : meanWidth + swing * (float) Math.sin(x + y + 0.21 * view.frame());
    }
  }

  /** The colour behind every scene. */
  public static final int BACKGROUND = 0xFFFFFFFF;
}
