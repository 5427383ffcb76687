package dev.frisket.render;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.BoxShadow;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Gradient;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.Sampling;
import dev.frisket.canvas.Spread;
import dev.frisket.geom.Cap;
import dev.frisket.geom.Dash;
import dev.frisket.geom.FillRule;
import dev.frisket.geom.Join;
import dev.frisket.geom.PathBuilder;
import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.geom.outline.Box;
import dev.frisket.testing.RandomPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3x2d;

/**
 * A seeded drawing in which shapes for every route, interfaces and degenerate cases lie on one
 * another. The same seed always gives the same commands.
 */
final class RandomScene {
  static final int WIDTH = 190;
  static final int HEIGHT = 161;

  /** Modes that do not magnify a small difference in what they blend. */
  private static final List<BlendMode> BLEND_MODES =
      List.of(
          BlendMode.MULTIPLY,
          BlendMode.SCREEN,
          BlendMode.DARKEN,
          BlendMode.DIFFERENCE,
          BlendMode.SOURCE,
          BlendMode.SOURCE_IN,
          BlendMode.SOURCE_ATOP,
          BlendMode.DESTINATION_OUT,
          BlendMode.DESTINATION_OVER,
          BlendMode.XOR,
          BlendMode.CLEAR);

  private static final List<String> WORDS = List.of("Save", "Open file", "il1 W.", "Ag 42%");
  private static final VectorPath MARKER = VectorPath.parse("M0 -3L3 2L-3 2Z");
  private static final List<VectorPath> DEGENERATE =
      Stream.of(
              "M60 60",
              "M60 60Z",
              "M60 60L60 60",
              "M20 50H170Z",
              "M30 30L90 90L30 30Z",
              "M40 40h0v70h0z",
              "M20 80h150v0.02h-150z",
              "M50 50C50 50 50 50 50 50",
              "M20 20C170 140 20 140 170 20",
              "M900 900h40v40z",
              "M90 80h1e-7v1e-7z")
          .map(VectorPath::parse)
          .toList();

  private final Sketch sketch;
  private final Random random;
  private final RandomPaths paths;

  /** Paths that come again with other pens, transforms and clips, to test the caches' keys. */
  private final List<VectorPath> recurring = new ArrayList<>();

  private int depth;

  private RandomScene(long seed, Sketch sketch) {
    this.sketch = sketch;
    // Neighbouring seeds start alike in Random.
    random = new Random(new SplittableRandom(seed).nextLong());
    paths = new RandomPaths(random, HEIGHT);
  }

  static void draw(long seed, Sketch sketch) {
    var scene = new RandomScene(seed, sketch);
    scene.recurring.addAll(List.of(scene.paths.curves(), scene.blob(), scene.paths.lines()));
    // A frame is planned ahead only as far as it needs no driver, so many start that way.
    scene.repeat(scene.oneIn(2) ? 16 : 0, scene::driverlessItem);
    if (scene.oneIn(3)) {
      scene.repeat(36, scene::routeSample);
    } else {
      scene.repeat(8 + scene.random.nextInt(12), scene::item);
    }
  }

  private void item() {
    switch (random.nextInt(depth < 3 ? 26 : 15)) {
      case 0, 1 -> sketch.fill(path(), paint());
      case 2, 3 -> sketch.stroke(path(), stroke(), paint());
      case 4 -> sketch.fill(roundRect(box(120)), paint());
      case 5 -> sketch.stroke(roundRect(box(120)), stroke(), paint());
      case 6 -> label(box(60));
      case 7 -> sketch.fill(star(), veil());
      case 8 -> sketch.fill(woundOften(), veil());
      case 9 -> sketch.fill(huge(), veil());
      case 10 -> degenerate();
      case 11 -> shadow(box(100), between(0, 14));
      case 12 -> sketch.markers(MARKER, random.doubles(24, 0, HEIGHT).toArray(), argb());
      case 13 -> sketch.with(c -> c.setSmooth(false), () -> sketch.fill(star(), veil()));
      case 14 -> swarm();
      case 15, 16 -> nested(this::card);
      case 17, 18 -> nested(() -> sketch.clipped(clip(), this::items));
      case 19 -> nested(() -> sketch.layer(layer(), this::items));
      case 20 -> nested(this::filtered);
      case 21 -> nested(this::blended);
      case 22 -> flatPicture(List.of(transform()));
      case 23 -> sprites();
      default -> nested(() -> sketch.transformed(transform(), this::items));
    }
  }

  private void driverlessItem() {
    switch (random.nextInt(6)) {
      case 0 -> {
        VectorPath clip = VectorPath.rect(new Box().set(box(90)).roundOut(1).toRect());
        sketch.clipped(clip, () -> repeat(2, () -> sketch.fill(blob(), color())));
      }
      case 1 -> sketch.label(pick(WORDS), between(0, 120), between(20, HEIGHT), 14, color());
      default -> sketch.fill(blob(), color());
    }
  }

  /** One shape for a route at random, over the middle, so that all routes meet in one run. */
  private void routeSample() {
    var middle =
        new Rect(coordinate(50, 100), coordinate(40, 80), coordinate(20, 60), coordinate(20, 50));
    switch (random.nextInt(13)) {
      case 0 ->
          sketch.layer(
              Layer.opacity(0.6), () -> repeat(2, () -> sketch.fill(blobIn(middle), color())));
      case 1 -> sketch.fill(roundRect(middle), paint());
      case 2 -> label(middle);
      case 3 -> sketch.with(c -> c.setSmooth(false), () -> sketch.fill(blobIn(middle), paint()));
      case 4 -> sketch.with(c -> c.setSmooth(false), () -> sketch.fill(star(), veil()));
      case 5 -> sketch.fill(woundOften(), veil());
      case 6 -> sketch.fill(star(), veil());
      case 7 -> sketch.fill(huge(), veil());
      case 8 -> sketch.stroke(pick(recurring), stroke().withWidth(5), paint());
      case 9 ->
          sketch.filtered(
              Filter.source().recolored(ColorMatrix.saturation(0.4)),
              () -> sketch.fill(blobIn(middle), color()));
      case 10, 11 -> flatPicture(List.of(oneIn(2) ? new Matrix3d() : transform()));
      default -> blended();
    }
  }

  /** A picture of fills and strokes alone, which the sampled modes retain if it is large. */
  private void flatPicture(List<Matrix3dc> places) {
    long seed = random.nextLong();
    sketch.pictures(
        places,
        () -> {
          var picture = new RandomScene(seed, sketch);
          picture.repeat(18, picture::flatItem);
        });
  }

  /** One picture in many small places. */
  private void sprites() {
    var places = new ArrayList<Matrix3dc>();
    repeat(
        4,
        () ->
            places.add(
                translation(between(0, WIDTH), between(0, HEIGHT))
                    .rotateZ(between(0, 6))
                    .scale(0.3, 0.3, 1)));
    flatPicture(places);
  }

  private void flatItem() {
    Paint paint =
        oneIn(5)
            ? Paint.linear(0, 0, WIDTH, between(0, HEIGHT), Gradient.of(argb(), argb()))
            : color();
    VectorPath shape = oneIn(2) ? blobIn(box(170)) : new RandomPaths(random, 50).curves();
    switch (random.nextInt(6)) {
      case 0 -> sketch.clipped(VectorPath.rect(box(170)), this::flatItem);
      case 1 ->
          sketch.fill(
              VectorPath.rect(between(0, 90), between(0, HEIGHT), 90, between(0.1, 2)), paint);
      case 2, 3 ->
          sketch.transformed(
              translation(between(-40, 140), between(0, 110)), () -> sketch.fill(shape, paint));
      default -> {
        Stroke pen = stroke();
        sketch.stroke(shape, pen.isScaling() ? pen : pen.withWidth(2).withDash(Dash.SOLID), paint);
      }
    }
  }

  private void items() {
    repeat(1 + random.nextInt(4), this::item);
  }

  /** A shadow, a card, and on it a border, an avatar, a button, a tick and labels. */
  private void card() {
    Rect card =
        new Rect(
            coordinate(-10, 90), coordinate(-10, 70), coordinate(70, 150), coordinate(60, 110));
    double radius = coordinate(0, 14);
    VectorPath outline = VectorPath.roundRect(card, radius, radius);
    shadow(card, radius);
    sketch.fill(outline, oneIn(4) ? paint() : Paint.color(argb() | 0xFF000000));
    if (oneIn(2)) {
      sketch.stroke(outline, Stroke.of(coordinate(1, 3)), color());
    }
    Runnable content =
        () -> {
          VectorPath avatar = VectorPath.circle(card.x() + 24, card.y() + 24, coordinate(6, 18));
          sketch.clipped(
              avatar, () -> repeat(2, () -> sketch.fill(VectorPath.rect(card), paint())));
          var button = new Rect(card.right() - 56, card.bottom() - 30, 48, 22);
          sketch.fill(roundRect(button), paint());
          label(button);
          var tick = VectorPath.builder().moveTo(card.x() + 44, card.y() + 24);
          tick.lineTo(card.x() + 52, card.y() + 32).lineTo(card.x() + 68, card.y() + 14);
          sketch.stroke(tick.build(), stroke(), color());
          items();
        };
    if (oneIn(3)) {
      sketch.clipped(outline, content);
    } else {
      content.run();
    }
  }

  private void label(Rect box) {
    sketch.label(pick(WORDS), box.x() + 4, box.y() + 16, oneIn(8) ? 44 : between(7, 24), paint());
  }

  private void shadow(Rect box, double radius) {
    double deviation = oneIn(8) ? pick(List.of(0.0, 0.3)) : between(1, 7);
    double x = between(-4, 4);
    double y = between(-4, 6);
    BoxShadow shadow =
        oneIn(4)
            ? BoxShadow.inner(x, y, deviation, argb())
            : BoxShadow.outer(x, y, deviation, argb());
    sketch.shadow(
        box, radius, shadow.withSpread(oneIn(2) ? 0 : between(-5, 5)), 3 * deviation + 11);
  }

  private void degenerate() {
    switch (random.nextInt(5)) {
      case 0 -> sketch.fill(pick(DEGENERATE), paint());
      case 1 -> sketch.stroke(pick(DEGENERATE), stroke(), paint());
      case 2 -> sketch.stroke(path(), Stroke.of(3).withDash(Dash.of(0, 20)), color());
      case 3 ->
          sketch.transformed(new Matrix3d().scaling(1, 0, 1), () -> sketch.fill(path(), color()));
      default -> sketch.clipped(pick(DEGENERATE), this::blended);
    }
  }

  /** Many small shapes; now and then more than one run of the renderer holds. */
  private void swarm() {
    VectorPath speck = VectorPath.parse("M0 0L7 2L3 8Z");
    repeat(
        oneIn(40) ? 1100 : 12,
        () ->
            sketch.transformed(
                translation(between(0, WIDTH), between(0, HEIGHT)),
                () -> sketch.fill(speck, color())));
  }

  private void blended() {
    BlendMode mode = pick(BLEND_MODES);
    Rect box = box(70);
    Paint paint = paint();
    sketch.with(
        c -> c.setBlendMode(mode),
        () -> {
          repeat(2, () -> sketch.fill(oneIn(3) ? roundRect(box) : blobIn(box), paint));
          sketch.stroke(blobIn(box), stroke(), paint);
        });
  }

  private void filtered() {
    Filter blur = Filter.blur(between(0.5, 3));
    switch (random.nextInt(5)) {
      case 0 -> sketch.frosted(box(90), blur);
      case 1 ->
          sketch.filtered(Filter.source().recolored(ColorMatrix.saturation(0.4)), this::items);
      case 2 -> sketch.filtered(Filter.dropShadow(2, 3, 2, argb()), this::items);
      default -> sketch.filtered(blur, this::items);
    }
  }

  private Layer layer() {
    return switch (random.nextInt(6)) {
      case 0 -> Layer.isolated();
      case 1 -> Layer.isolated().withBlendMode(pick(BLEND_MODES.subList(0, 4)));
      case 2 -> Layer.isolated().withAlphaMask(motif());
      case 3 -> Layer.opacity(0.8).withLuminanceMask(motif());
      default -> Layer.opacity(between(0.2, 0.9));
    };
  }

  private Picture motif() {
    VectorPath shape = star();
    Paint paint = color();
    return Picture.record(canvas -> canvas.fill(shape, paint));
  }

  private VectorPath clip() {
    return switch (random.nextInt(4)) {
      case 0 -> path();
      case 1 -> roundRect(box(170));
      default -> VectorPath.rect(box(170));
    };
  }

  private Matrix3d transform() {
    Matrix3d about = translation(WIDTH / 2.0, HEIGHT / 2.0);
    switch (random.nextInt(7)) {
      case 0 -> about.rotateZ(between(0, 6));
      case 1 -> about.mul(new Matrix3d(0, 1, 0, -1, 0, 0, 0, 0, 1));
      case 2 -> about.scale(-1, between(0.1, 1.5), 1);
      case 3 ->
          about.mul(new Matrix3d(1, 0, between(-3e-3, 3e-3), 0, 1, between(-3e-3, 3e-3), 0, 0, 1));
      case 4 -> about.mul(translation(coordinate(-30, 30), coordinate(-30, 30)));
      default -> {
        double scale = between(0.4, 1.8);
        about.scale(scale, scale, 1);
      }
    }
    return about.mul(translation(-WIDTH / 2.0, -HEIGHT / 2.0));
  }

  private VectorPath path() {
    VectorPath path =
        switch (random.nextInt(6)) {
          case 0 -> paths.curves();
          case 1 -> paths.gridLines(20);
          case 2 -> blob();
          default -> pick(recurring);
        };
    return oneIn(4) ? path.withFillRule(FillRule.EVEN_ODD) : path;
  }

  private VectorPath blob() {
    return VectorPath.ellipse(
        between(0, WIDTH), between(0, HEIGHT), between(2, 50), between(2, 50));
  }

  private VectorPath blobIn(Rect box) {
    double x = box.x() + box.width() * between(0.3, 0.7);
    double y = box.y() + box.height() * between(0.3, 0.7);
    return VectorPath.ellipse(x, y, between(4, 16), between(4, 16));
  }

  /** Large enough for the stencil by either cost model, and not convex. */
  private VectorPath star() {
    double x = between(60, 130);
    double y = between(50, 110);
    double turn = between(0, 1);
    PathBuilder star =
        VectorPath.builder().moveTo(x + 100 * Math.cos(turn), y + 100 * Math.sin(turn));
    for (int i = 1; i < 10; i++) {
      double reach = i % 2 == 0 ? 100 : between(45, 70);
      star.lineTo(
          x + reach * Math.cos(turn + i * Math.PI / 5),
          y + reach * Math.sin(turn + i * Math.PI / 5));
    }
    return star.close().build();
  }

  /** Winds round its inside more often than the stencil can count. */
  private VectorPath woundOften() {
    VectorPath once =
        VectorPath.rect(coordinate(0, 60), coordinate(0, 40), between(90, 130), between(90, 120));
    PathBuilder all = VectorPath.builder();
    repeat(pick(List.of(128, 256)), () -> all.add(once));
    return all.build();
  }

  /** So wide that it is tessellated only where it shows. */
  private VectorPath huge() {
    double y = between(0, HEIGHT);
    double side = between(20, 90);
    return VectorPath.builder()
        .moveTo(-9000, y - 300)
        .lineTo(9000, y + 300)
        .lineTo(9000, y + 300 + side)
        .lineTo(between(0, WIDTH), y + side / 3)
        .lineTo(-9000, y - 300 + side)
        .close()
        .build();
  }

  private VectorPath roundRect(Rect box) {
    double radius = oneIn(3) ? 0 : coordinate(0, 25);
    return oneIn(6)
        ? VectorPath.circle(box.x(), box.y(), box.width() / 2)
        : VectorPath.roundRect(box, radius, radius);
  }

  private Rect box(double most) {
    return new Rect(
        coordinate(-15, 130), coordinate(-15, 110), coordinate(2, most), coordinate(2, most));
  }

  private Stroke stroke() {
    Stroke stroke =
        Stroke.of(pick(List.of(0.15, 1.0, 2.0, 3.5, 9.0, 26.0)))
            .withCap(pick(List.of(Cap.values())))
            .withJoin(pick(List.of(Join.values())))
            .withScaling(!oneIn(8));
    return oneIn(5) ? stroke.withDash(Dash.of(pick(List.of(0.0, 5.0, 12.0)), 7)) : stroke;
  }

  private Paint paint() {
    Gradient gradient =
        oneIn(2) ? Gradient.of(argb(), argb()) : Gradient.of(argb(), argb(), argb());
    return switch (random.nextInt(14)) {
      case 0, 1 -> Paint.linear(0, between(0, HEIGHT), WIDTH, between(0, HEIGHT), gradient);
      case 2 -> Paint.radial(between(0, WIDTH), between(0, HEIGHT), between(30, 120), gradient);
      case 3 ->
          Paint.image(
                  Pixels.of(2, 2, argb(), argb(), argb(), argb()), Sampling.LINEAR, Spread.REFLECT)
              .transformed(new Matrix3x2d().scale(25));
      case 4 ->
          oneIn(3)
              ? Paint.pattern(motif(), new Rect(0, 0, WIDTH, HEIGHT))
                  .transformed(new Matrix3x2d().scale(0.21))
              : color();
      default -> color();
    };
  }

  /** Paint for a large shape, which mostly lets earlier mistakes show through. */
  private Paint veil() {
    return oneIn(5) ? paint() : paint().faded(between(0.15, 0.5));
  }

  private Paint color() {
    return Paint.color(argb());
  }

  private int argb() {
    return random.nextInt(1 << 24) | (oneIn(3) ? 60 + random.nextInt(160) : 255) << 24;
  }

  /** Interfaces lie on whole pixels about as often as not. */
  private double coordinate(double from, double to) {
    double value = between(from, to);
    return oneIn(3) ? value : Math.rint(value);
  }

  private void nested(Runnable group) {
    depth++;
    group.run();
    depth--;
  }

  private void repeat(int times, Runnable action) {
    for (int i = 0; i < times; i++) {
      action.run();
    }
  }

  private double between(double from, double to) {
    return from + (to - from) * random.nextDouble();
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Matrix3d translation(double x, double y) {
    return new Matrix3d(1, 0, 0, 0, 1, 0, x, y, 1);
  }
}
