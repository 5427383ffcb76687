package dev.frisket.svg.tree;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;

/** A finished picture, with the bounding box that it counts as having. */
public record Drawing(Picture picture, Rect box) implements Node {
  @Override
  public Rect paintedBox() {
    return picture.bounds();
  }

  @Override
  public Rect reach() {
    return ((Recording) picture).pixelMargin() == 0 ? picture.bounds() : ANYWHERE;
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.draw(picture);
  }
}
