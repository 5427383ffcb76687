package dev.frisket.svg.tree;

import dev.frisket.canvas.Canvas;
import dev.frisket.geom.Rect;
import org.jspecify.annotations.Nullable;

/** A node that stands for another, in the same space. */
public sealed interface Wrapper extends Node permits Named, Recorded, Unpainted {
  /** Returns the other node. */
  Node content();

  @Override
  default @Nullable Rect box() {
    return content().box();
  }

  @Override
  default @Nullable Rect paintedBox() {
    return content().paintedBox();
  }

  @Override
  default @Nullable Rect reach() {
    return content().reach();
  }

  @Override
  default boolean blends() {
    return content().blends();
  }

  @Override
  default int commands() {
    return content().commands();
  }

  @Override
  default void draw(Canvas canvas) {
    content().draw(canvas);
  }
}
