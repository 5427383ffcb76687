package dev.frisket.svg.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Fonts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.assertj.core.api.ListAssert;
import org.joml.Matrix3d;
import org.joml.Matrix3x2d;

/** A page of 100 by 100 whose text is in {@link TestFont#blocks} at size 10. */
public final class TextPage {
  /** With a Hebrew alef and bet, 300 and 200 high, and an ideograph. */
  public static final Fonts FONTS =
      TestFont.fonts(
          TestFont.blocks().glyph('א', 1000, 300).glyph('ב', 1000, 200).glyph('日', 1000, 600));

  private TextPage() {}

  public static Svg load(String content, Fonts fonts) {
    return Svg.parse(
        "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100' font-family='Blocks' font-size='10'>"
            + content
            + "</svg>",
        SvgOptions.defaults().withFonts(fonts));
  }

  static ListAssert<String> assertShapes(String content) {
    return assertShapes(load(content, FONTS));
  }

  /** Asserts on the left, top, right and bottom of each shape, to a tenth, in painting order. */
  public static ListAssert<String> assertShapes(Svg svg) {
    var edges = new ArrayList<String>();
    collect((Recording) svg.picture(), new Matrix3d(), edges);
    return assertThat(edges);
  }

  private static void collect(Recording recording, Matrix3d outer, List<String> edges) {
    for (int i = 0; i < recording.size(); i++) {
      Op op = recording.op(i);
      Matrix3d m = outer.mul(op.matrix, new Matrix3d());
      if (op.kind == Op.Kind.PICTURE) {
        collect(op.picture, m, edges);
      } else if (op.kind == Op.Kind.SHAPE) {
        Rect box =
            op.path.transformed(new Matrix3x2d(m.m00, m.m01, m.m10, m.m11, m.m20, m.m21)).bounds();
        edges.add(
            DoubleStream.of(box.x(), box.y(), box.right(), box.bottom())
                .mapToObj(edge -> Double.toString(Math.round(10 * edge) / 10.0).replace(".0", ""))
                .collect(Collectors.joining(" ")));
      }
    }
  }
}
