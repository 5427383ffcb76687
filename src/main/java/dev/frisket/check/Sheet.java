package dev.frisket.check;

import static dev.frisket.check.Scene.SIZE;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Layer;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Join;
import dev.frisket.geom.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Builds a scene: each call notes commands for a canvas, and works out the pixels they give. */
final class Sheet {
  private final List<Consumer<Canvas>> commands = new ArrayList<>();
  private final Rgba[] colors = new Rgba[SIZE * SIZE];

  /** At each pixel, how much the colour changes across the edges that are near. */
  private final float[] contrast = new float[SIZE * SIZE];

  private int levels = 2;

  Sheet() {
    Arrays.fill(colors, Rgba.CLEAR);
  }

  /** Allows each channel to be off by so many levels in 255, in place of 2. */
  Sheet within(int levels) {
    this.levels = levels;
    return this;
  }

  /** Adds a command whose effect on the pixels is given by other calls. */
  Sheet command(Consumer<Canvas> command) {
    commands.add(command);
    return this;
  }

  /** Expects a figure to be painted in some colours. It adds no command. */
  Sheet expect(Figure figure, Field paint) {
    return expect(figure, paint, Rgba::over);
  }

  Sheet fill(Figure figure, Swatch swatch) {
    return command(canvas -> canvas.fill(figure.path, swatch.paint()))
        .expect(figure, swatch.colors());
  }

  /** Strokes the path of a figure that describes what the stroke covers. */
  Sheet stroke(Figure figure, double width, Swatch swatch) {
    Stroke stroke = Stroke.of(width).withJoin(Join.ROUND);
    return command(canvas -> canvas.stroke(figure.path, stroke, swatch.paint()))
        .expect(figure, swatch.colors());
  }

  /** Fills under a blend mode, whose formula takes the source and the backdrop. */
  Sheet blend(Figure figure, Swatch swatch, BlendMode mode, BinaryOperator<Rgba> formula) {
    return command(canvas -> canvas.setBlendMode(mode))
        .command(canvas -> canvas.fill(figure.path, swatch.paint()))
        .command(canvas -> canvas.setBlendMode(BlendMode.NORMAL))
        .expect(figure, swatch.colors(), formula);
  }

  Sheet clip(Figure figure, UnaryOperator<Sheet> content) {
    var start = new Sheet();
    System.arraycopy(colors, 0, start.colors, 0, colors.length);
    Sheet inner = content.apply(start);
    return command(Canvas::save)
        .command(canvas -> canvas.clip(figure.path))
        .endGroup(inner)
        .expect(figure, inner::colorAt, (source, backdrop) -> source);
  }

  /** Draws another sheet in a layer, whose result is a function of that sheet's colours. */
  Sheet layer(Layer layer, Sheet content, UnaryOperator<Field> result) {
    return command(canvas -> canvas.saveLayer(layer))
        .endGroup(content)
        .expect(Figure.EVERYTHING, result.apply(content::colorAt));
  }

  /** Has all commands so far drawn as one picture. */
  Sheet asPicture() {
    Picture picture = Picture.record(this::draw);
    commands.clear();
    return command(canvas -> canvas.draw(picture));
  }

  void draw(Canvas canvas) {
    commands.forEach(command -> command.accept(canvas));
  }

  Reference reference() {
    return new Reference(Arrays.stream(colors).mapToInt(Rgba::pack).toArray(), contrast, levels);
  }

  /** Returns a scene that is drawn in both modes. */
  Scene named(String name) {
    // The scene keeps the commands, and not this sheet's far larger colours.
    List<Consumer<Canvas>> kept = List.copyOf(commands);
    return new Scene(
        name,
        Scene.BOTH_MODES,
        reference(),
        (renderer, surface) ->
            surface.draw(canvas -> kept.forEach(command -> command.accept(canvas))));
  }

  private Sheet endGroup(Sheet content) {
    commands.addAll(content.commands);
    for (int pixel = 0; pixel < contrast.length; pixel++) {
      contrast[pixel] += content.contrast[pixel];
    }
    return command(Canvas::restore);
  }

  private Sheet expect(Figure figure, Field paint, BinaryOperator<Rgba> formula) {
    for (int pixel = 0; pixel < colors.length; pixel++) {
      boolean nearEdge = figure.isNearEdge(pixel);
      if (nearEdge || figure.coverage(pixel) > 0) {
        Rgba source = paint.at(pixel % SIZE + 0.5, Math.floorDiv(pixel, SIZE) + 0.5);
        Rgba covered = formula.apply(source, colors[pixel]);
        contrast[pixel] += nearEdge ? (float) covered.distance(colors[pixel]) : 0;
        colors[pixel] = colors[pixel].mix(covered, figure.coverage(pixel));
      }
    }
    return this;
  }

  private Rgba colorAt(double x, double y) {
    return x < 0 || y < 0 || x >= SIZE || y >= SIZE
        ? Rgba.CLEAR
        : colors[((int) y) * SIZE + (int) x];
  }
}
