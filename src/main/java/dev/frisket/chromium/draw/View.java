package dev.frisket.chromium.draw;

import dev.frisket.chromium.command.TransformType;
import dev.frisket.chromium.path.Boxes;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import dev.frisket.geom.outline.Matrices;
import dev.frisket.geom.outline.Polygon;
import dev.frisket.geom.outline.PolygonClipper;
import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** How the viewport sees one instance: whether at all, how large, and which part of it. */
final class View {
  /** A region longer than this many pixels is cut to the view before floats have to hold it. */
  private static final double CLOSE_UP_PIXELS = 1 << 15;

  /** Bounds the detail of a region that runs from the eye to the horizon. */
  private static final double MAX_DETAIL = 1 << 24;

  /** The viewport's half side in clip space, and a little more. */
  private static final double EDGE = 1.0625;

  final Plane clip = new Plane();

  /** The most pixels that a path unit spans. */
  double scale;

  /** The most path units along x that a pixel spans. */
  double unitsX;

  /** The most path units along y that a pixel spans. */
  double unitsY;

  /** The visible part of a region that is too large to draw whole. */
  @Nullable Rect closeUp;

  private final Matrix4d modelview = new Matrix4d();
  private final Matrix4d toClip = new Matrix4d();
  private final Plane eye = new Plane();
  private final double[] transform = new double[TransformType.SIZE];
  private final double[] screenBox = new double[4];
  private final Polygon corners = new Polygon();
  private final PolygonClipper clipper = new PolygonClipper();
  private final Box part = new Box();
  private int width;
  private int height;

  /** Returns half of the viewport's width. */
  float halfWidth() {
    return width / 2f;
  }

  /** Returns half of its height. */
  float halfHeight() {
    return height / 2f;
  }

  /** Takes the matrices and the viewport of a call. */
  void begin(PathMatrices matrices, int[] viewport) {
    modelview.set(matrices.modelview());
    matrices.projection().mul(modelview, toClip);
    width = viewport[2];
    height = viewport[3];
  }

  /** Turns to an instance whose region lies in a box, and returns whether it may be seen. */
  boolean look(Instances instances, int instance, Rect box) {
    instances.readTransform(instance, transform);
    return look(box);
  }

  /** The same for a box under the modelview alone. */
  boolean lookUntransformed(Rect box) {
    TransformType.NONE.read(new float[0], 0, transform);
    return look(box);
  }

  /** Returns the instance's plane in eye space. */
  Plane eye() {
    eye.set(modelview, transform);
    return eye;
  }

  /**
   * Returns the least x and y and the greatest x and y, in normalised device coordinates and with a
   * pixel to spare, of a box with margins. The answer lasts until the next.
   */
  double[] onScreen(Rect box, double marginX, double marginY) {
    Arrays.fill(screenBox, 0, 2, Double.POSITIVE_INFINITY);
    Arrays.fill(screenBox, 2, 4, Double.NEGATIVE_INFINITY);
    for (int corner = 0; corner < 4; corner++) {
      double x = corner % 2 == 0 ? box.x() - marginX : box.right() + marginX;
      double y = corner < 2 ? box.y() - marginY : box.bottom() + marginY;
      double inverseW = 1 / clip.w(x, y);
      if (inverseW > 0 && Double.isFinite(inverseW)) {
        include(clip.x(x, y) * inverseW, clip.y(x, y) * inverseW);
      } else {
        // What reaches behind the eye may show anywhere.
        include(-EDGE, -EDGE);
        include(EDGE, EDGE);
      }
    }
    screenBox[0] -= 2.0 / width;
    screenBox[1] -= 2.0 / height;
    screenBox[2] += 2.0 / width;
    screenBox[3] += 2.0 / height;
    return screenBox;
  }

  private void include(double x, double y) {
    screenBox[0] = Math.min(screenBox[0], x);
    screenBox[1] = Math.min(screenBox[1], y);
    screenBox[2] = Math.max(screenBox[2], x);
    screenBox[3] = Math.max(screenBox[3], y);
  }

  private boolean look(Rect box) {
    clip.set(toClip, transform);
    scale = 0;
    unitsX = 0;
    unitsY = 0;
    closeUp = null;
    if (box.isEmpty()) {
      return false;
    }
    if (clip.xAxis.w == 0 && clip.yAxis.w == 0) {
      measureAt(0, 0);
      if (!(scale * Boxes.size(box) > CLOSE_UP_PIXELS)) {
        return scale > 0 && Double.isFinite(unitsX + unitsY) && meetsViewport(box);
      }
    }
    return lookClosely(box);
  }

  private boolean meetsViewport(Rect box) {
    double x = Boxes.centerX(box);
    double y = Boxes.centerY(box);
    double reachX = Math.abs(clip.xAxis.x) * box.width() + Math.abs(clip.yAxis.x) * box.height();
    double reachY = Math.abs(clip.xAxis.y) * box.width() + Math.abs(clip.yAxis.y) * box.height();
    double edge = EDGE * clip.origin.w;
    return Math.abs(clip.x(x, y)) - reachX / 2 <= edge
        && Math.abs(clip.y(x, y)) - reachY / 2 <= edge;
  }

  /** Cuts the box to the viewport's four sides, which also removes all that is behind the eye. */
  private boolean lookClosely(Rect box) {
    Boxes.corners(box, corners);
    Polygon seen = inside(inside(inside(inside(corners, 1, 0), -1, 0), 0, 1), 0, -1);
    for (int i = 0; i < seen.points(); i++) {
      measureAt(seen.x(i), seen.y(i));
    }
    if (seen.points() == 0 || !(scale > 0) || Double.isNaN(unitsX + unitsY)) {
      return false;
    }
    seen.bounds(part);
    double size = Math.max(part.width(), part.height());
    scale = Math.min(scale, MAX_DETAIL / size);
    // At the horizon a pixel spans any distance.
    unitsX = Math.min(unitsX, Math.max(size, 1 / scale));
    unitsY = Math.min(unitsY, Math.max(size, 1 / scale));
    closeUp = scale * Boxes.size(box) > CLOSE_UP_PIXELS ? part.toRect() : null;
    return true;
  }

  private Polygon inside(Polygon polygon, int x, int y) {
    return clipper.toHalfPlane(
        polygon,
        distance(clip.xAxis, x, y),
        distance(clip.yAxis, x, y),
        distance(clip.origin, x, y));
  }

  private static double distance(Vector4d v, int x, int y) {
    return EDGE * v.w + x * v.x + y * v.y;
  }

  /** Takes in the derivatives of pixels by path units at a point. */
  private void measureAt(double x, double y) {
    double inverseW = 1 / clip.w(x, y);
    double screenX = clip.x(x, y) * inverseW;
    double screenY = clip.y(x, y) * inverseW;
    double across = width * inverseW / 2;
    double up = height * inverseW / 2;
    double a = (clip.xAxis.x - screenX * clip.xAxis.w) * across;
    double b = (clip.xAxis.y - screenY * clip.xAxis.w) * up;
    double c = (clip.yAxis.x - screenX * clip.yAxis.w) * across;
    double d = (clip.yAxis.y - screenY * clip.yAxis.w) * up;
    double area = Math.abs(a * d - b * c);
    // The greatest stretch lies along neither axis if the path is turned and then scaled unevenly.
    scale = Math.max(scale, Matrices.stretch(a, b, c, d));
    unitsX = Math.max(unitsX, (Math.abs(c) + Math.abs(d)) / area);
    unitsY = Math.max(unitsY, (Math.abs(a) + Math.abs(b)) / area);
  }
}
