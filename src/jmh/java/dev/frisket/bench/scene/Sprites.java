package dev.frisket.bench.scene;

import dev.frisket.bench.scene.Scene.Item;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Join;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;

/** Placements of a few icons, each of which moves and turns in every frame. */
public record Sprites(List<List<Item>> icons, int count) {
  public static final Sprites NONE = new Sprites(List.of(), 0);

  /** Returns placements of 20 icons, 24 pixels wide: a disc or a tile, an emblem, and a stroke. */
  static Sprites generated(int count) {
    var random = new Random(7);
    return new Sprites(IntStream.range(0, 20).mapToObj(i -> icon(i, random)).toList(), count);
  }

  /** Returns which icon a placement shows. */
  public int icon(int placement) {
    return placement * 7 % icons.size();
  }

  /** Sets a matrix to a placement's in a frame, and returns it. */
  public Matrix3x2d place(int placement, View view, Matrix3x2d out) {
    double time = view.frame();
    double x = (placement * 0.7548776662 + 1 + time * 0.0004 * (1 + placement % 5)) % 1;
    double y = (placement * 0.5698402910 + 1 + time * 0.0003 * (1 + placement % 7)) % 1;
    return out.translation(Math.abs(x) * Scenes.SIZE, Math.abs(y) * Scenes.SIZE)
        .rotate((placement + 0.03 * time) % (2 * Math.PI));
  }

  private static List<Item> icon(int index, Random random) {
    VectorPath ground =
        index % 2 == 0 ? VectorPath.circle(0, 0, 12) : VectorPath.roundRect(-11, -11, 22, 22, 5);
    int points = 3 + index % 5;
    PathBuilder emblem = VectorPath.builder().moveTo(9, 0);
    for (int i = 1; i <= points; i++) {
      double angle = 2 * Math.PI * i / points;
      double between = angle - Math.PI / points;
      double waist = random.nextDouble(3);
      emblem.quadTo(
          waist * Math.cos(between),
          waist * Math.sin(between),
          9 * Math.cos(angle),
          9 * Math.sin(angle));
    }
    double[] p = random.doubles(4, -8, 8).toArray();
    VectorPath mark =
        VectorPath.builder().moveTo(-7, p[0]).cubicTo(-2, p[1], 2, p[2], 7, p[3]).build();
    Stroke pen = Stroke.of(1.5).withCap(Cap.ROUND).withJoin(Join.ROUND);
    var unmoved = new Matrix3x2d();
    return List.of(
        new Item(
            Outlines.withoutConics(ground),
            null,
            Scenes.PALETTE[index % Scenes.PALETTE.length],
            unmoved),
        new Item(emblem.close().build(), null, 0xFFFFFFFF, unmoved),
        new Item(mark, pen, 0xFF202830, unmoved));
  }
}
