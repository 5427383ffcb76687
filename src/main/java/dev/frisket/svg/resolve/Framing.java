package dev.frisket.svg.resolve;

import dev.frisket.canvas.Canvas;
import dev.frisket.svg.Svg;

/** The size of picture that is asked for. A width or height of 0 is left open. */
public record Framing(int width, int height, double zoom) {
  /** A document, and the whole pixels that it fills. */
  public record Frame(Svg svg, int width, int height) {
    /** Draws it stretched by under half a pixel, so that no edge row is partly transparent. */
    public void draw(Canvas canvas) {
      canvas.scale(width / svg.width(), height / svg.height());
      svg.draw(canvas);
    }
  }

  /** Returns the frame of a document whose size is not 0, unless that is over a limit. */
  public Frame frame(Svg svg) {
    double across = width == 0 ? Double.POSITIVE_INFINITY : width / svg.width();
    double down = height == 0 ? Double.POSITIVE_INFINITY : height / svg.height();
    double scale = width == 0 && height == 0 ? zoom : Math.min(across, down);
    var frame = new Frame(svg, pixels(svg.width() * scale), pixels(svg.height() * scale));
    svg.checkLimits(frame.width(), frame.height());
    return frame;
  }

  private static int pixels(double side) {
    return (int) Math.max(1, Math.floor(side + 0.5));
  }
}
