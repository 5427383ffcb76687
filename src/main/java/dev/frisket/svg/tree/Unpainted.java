package dev.frisket.svg.tree;

import dev.frisket.canvas.Canvas;
import dev.frisket.geom.Rect;
import org.jspecify.annotations.Nullable;

/** A node that is wholly transparent. It keeps its geometry, and can be found at a point. */
public record Unpainted(Node content) implements Wrapper {
  @Override
  public @Nullable Rect paintedBox() {
    return null;
  }

  @Override
  public @Nullable Rect reach() {
    return null;
  }

  @Override
  public boolean blends() {
    return false;
  }

  @Override
  public int commands() {
    return 0;
  }

  @Override
  public void draw(Canvas canvas) {}
}
