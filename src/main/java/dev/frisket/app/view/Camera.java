package dev.frisket.app.view;

import org.joml.Matrix3x2d;

/**
 * How the document lies in the window.
 *
 * @param x the document's point that is in the middle of the window
 * @param angle in radians, clockwise
 */
record Camera(double x, double y, double zoom, double angle) {
  private static final double LEAST_ZOOM = 1e-6;
  private static final double MOST_ZOOM = 1e6;
  private static final double MARGIN = 40;

  /** Returns the upright camera that shows all of a document, with a margin. */
  static Camera fit(double width, double height, Viewport viewport) {
    double margin = Math.min(MARGIN, Math.min(viewport.width(), viewport.height()) / 8);
    double zoom =
        Math.min(
            (viewport.width() - 2 * margin) / width, (viewport.height() - 2 * margin) / height);
    return new Camera(width / 2, height / 2, limited(zoom), 0);
  }

  /** Returns this with the picture moved by a distance in the window. */
  Camera panned(double across, double down) {
    double cos = Math.cos(angle) / zoom;
    double sin = Math.sin(angle) / zoom;
    return new Camera(x - across * cos - down * sin, y + across * sin - down * cos, zoom, angle);
  }

  /** Returns this at another zoom, still at a point that is given from the window's middle. */
  Camera zoomedTo(double wanted, double across, double down) {
    Camera centred = panned(-across, -down);
    return new Camera(centred.x, centred.y, limited(wanted), angle).panned(across, down);
  }

  /** Returns this turned about the middle of the window. */
  Camera rotated(double turn) {
    return new Camera(x, y, zoom, Math.IEEEremainder(angle + turn, 2 * Math.PI));
  }

  /** Maps the document to the window. Its origin lands on a pixel's corner, so 100% is sharp. */
  Matrix3x2d matrix(Viewport viewport) {
    var matrix = new Matrix3x2d().rotate(angle).scale(zoom).translate(-x, -y);
    matrix.m20 = viewport.snap(matrix.m20 + viewport.width() / 2);
    matrix.m21 = viewport.snap(matrix.m21 + viewport.height() / 2);
    return matrix;
  }

  private static double limited(double zoom) {
    return Math.max(LEAST_ZOOM, Math.min(zoom, MOST_ZOOM));
  }
}
