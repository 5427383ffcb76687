package dev.frisket.tess;

import dev.frisket.geom.outline.StrokeSink;

/** Turns a stroke's strips into triangles, which overlap where the stroke does. */
final class StrokeMesh implements StrokeSink {
  private Mesh out = new Mesh();
  private int left;
  private int right;

  StrokeMesh into(Mesh mesh) {
    out = mesh;
    return this;
  }

  @Override
  public void begin(double leftX, double leftY, double rightX, double rightY) {
    left = out.addVertex(leftX, leftY);
    right = out.addVertex(rightX, rightY);
  }

  @Override
  public void left(double x, double y) {
    left = extend(x, y);
  }

  @Override
  public void right(double x, double y) {
    right = extend(x, y);
  }

  @Override
  public void end(boolean closed) {}

  @Override
  public void triangle(double ax, double ay, double bx, double by, double cx, double cy) {
    out.addTriangle(out.addVertex(ax, ay), out.addVertex(bx, by), out.addVertex(cx, cy));
  }

  private int extend(double x, double y) {
    int vertex = out.addVertex(x, y);
    out.addTriangle(left, vertex, right);
    return vertex;
  }
}
