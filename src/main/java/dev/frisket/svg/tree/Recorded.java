package dev.frisket.svg.tree;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Picture;

/** A node with its recording, which every frame that has the node then shares. */
public record Recorded(Node content, Picture picture) implements Wrapper {
  /** Fewer commands are recorded again as quickly as a picture of them is made and entered. */
  private static final int MIN_COMMANDS = 16;

  /** Returns a node that is quick to draw again. */
  public static Node of(Node node) {
    return node.commands() < MIN_COMMANDS ? node : new Recorded(node, node.toPicture());
  }

  @Override
  public int commands() {
    return 1;
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.draw(picture);
  }
}
