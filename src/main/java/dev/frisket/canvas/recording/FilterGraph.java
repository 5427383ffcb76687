package dev.frisket.canvas.recording;

import dev.frisket.canvas.BlendMode;
import dev.frisket.canvas.ColorMatrix;
import dev.frisket.canvas.Filter;
import dev.frisket.canvas.Kernel;
import dev.frisket.canvas.Light;
import dev.frisket.canvas.Noise;
import dev.frisket.canvas.Transfer;
import dev.frisket.geom.Rect;
import java.util.List;
import java.util.Objects;

/** A filter: its last step, and whether the next one is to work in linear light. */
public final class FilterGraph implements Filter {
  /** An operation on the results of other steps. Steps are shared, and told apart by identity. */
  static final class Node {
    final Operation operation;
    final boolean linear;
    final List<Node> inputs;

    Node(Operation operation, boolean linear, List<Node> inputs) {
      this.operation = Objects.requireNonNull(operation);
      this.linear = linear;
      this.inputs = inputs;
    }
  }

  /** The layer's content. */
  public static final FilterGraph SOURCE = of(new Operation.Content(), false);

  final Node last;
  private final boolean linear;

  private FilterGraph(Node last, boolean linear) {
    this.last = last;
    this.linear = linear;
  }

  /** Returns a filter of one step without inputs, whose values may be linear light. */
  public static FilterGraph of(Operation operation, boolean linear) {
    return new FilterGraph(new Node(operation, linear, List.of()), false);
  }

  /** See {@link Filter#noise}. */
  public static FilterGraph noise(Noise noise) {
    var turbulence = (Turbulence) noise;
    return of(turbulence, turbulence.linear());
  }

  @Override
  public Filter inLinearLight() {
    return new FilterGraph(last, true);
  }

  @Override
  public Filter inSrgb() {
    return new FilterGraph(last, false);
  }

  @Override
  public Filter blurred(double x, double y) {
    Operation.requireSizes("a blur's deviation", x, y);
    return x == 0 && y == 0 ? this : then(new Operation.Blur(x, y));
  }

  @Override
  public Filter offset(double x, double y) {
    Operation.requireFinite("an offset", x, y);
    return x == 0 && y == 0 ? this : then(new Operation.Offset(x, y));
  }

  @Override
  public Filter tinted(int color) {
    return then(new Operation.Tint(color));
  }

  @Override
  public Filter cropped(Rect rect) {
    return then(new Operation.Crop(Operation.requireFinite(rect)));
  }

  @Override
  public Filter tiled(Rect tile) {
    return then(new Operation.Extend(Operation.requireFinite(tile), true));
  }

  @Override
  public Filter clamped(Rect rect) {
    return then(new Operation.Extend(Operation.requireFinite(rect), false));
  }

  @Override
  public Filter recolored(ColorMatrix matrix) {
    return then((Operation.Recolor) matrix);
  }

  @Override
  public Filter remapped(Transfer red, Transfer green, Transfer blue, Transfer alpha) {
    return then(
        new Operation.Remap(
            List.of(
                (TransferCurve) red,
                (TransferCurve) green,
                (TransferCurve) blue,
                (TransferCurve) alpha)));
  }

  @Override
  public Filter dilated(double x, double y) {
    return morphed(x, y, true);
  }

  @Override
  public Filter eroded(double x, double y) {
    return morphed(x, y, false);
  }

  @Override
  public Filter convolved(Kernel kernel) {
    return then((Convolution) kernel);
  }

  @Override
  public Filter displaced(Filter map, Channel x, Channel y, double scaleX, double scaleY) {
    Operation.requireFinite("a displacement's scale", scaleX, scaleY);
    var displace =
        new Operation.Displace(
            Objects.requireNonNull(x, "x"), Objects.requireNonNull(y, "y"), scaleX, scaleY);
    return join(displace, this, map);
  }

  @Override
  public Filter litDiffusely(Light light, double height, double reflectance) {
    return lit(light, height, reflectance, false, 1);
  }

  @Override
  public Filter litSpecularly(Light light, double height, double reflectance, double shininess) {
    return lit(light, height, reflectance, true, shininess);
  }

  @Override
  public Filter blended(Filter backdrop, BlendMode mode) {
    return join(new Operation.Blend(Objects.requireNonNull(mode, "mode")), backdrop, this);
  }

  @Override
  public Filter combined(Filter other, double k1, double k2, double k3, double k4) {
    Operation.requireFinite("a combination's weights", k1, k2, k3, k4);
    return join(new Operation.Arithmetic(k1, k2, k3, k4), this, other);
  }

  /** Returns a filter whose last step is lit, with a relief that scales as the layer does. */
  public static Filter withHeightInUnits(Filter lit) {
    var graph = (FilterGraph) lit;
    var was = (Operation.Lighting) graph.last.operation;
    var scaling =
        new Operation.Lighting(
            was.source(), was.height(), true, was.reflectance(), was.specular(), was.shininess());
    return new FilterGraph(new Node(scaling, graph.last.linear, graph.last.inputs), graph.linear);
  }

  private Filter morphed(double x, double y, boolean dilates) {
    Operation.requireSizes("a radius", x, y);
    return x == 0 && y == 0 ? this : then(new Operation.Morphology(x, y, dilates));
  }

  private Filter lit(
      Light light, double height, double reflectance, boolean specular, double shininess) {
    Operation.requireFinite("a surface's height", height);
    Operation.requireSizes("a surface's reflectance and shininess", reflectance, shininess);
    var source = (LightSource) Objects.requireNonNull(light, "light");
    return then(new Operation.Lighting(source, height, false, reflectance, specular, shininess));
  }

  private Filter then(Operation operation) {
    return new FilterGraph(new Node(operation, linear, List.of(last)), linear);
  }

  private Filter join(Operation operation, Filter first, Filter second) {
    List<Node> inputs = List.of(((FilterGraph) first).last, ((FilterGraph) second).last);
    return new FilterGraph(new Node(operation, linear, inputs), linear);
  }
}
