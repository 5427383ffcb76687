package dev.frisket.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.geom.Rect;
import dev.frisket.geom.Stroke;
import dev.frisket.geom.VectorPath;
import dev.frisket.testing.TestFont;
import dev.frisket.text.Font;
import dev.frisket.text.Text;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A null is refused by the name of its parameter, and never by that of something internal. */
class NullArgumentTest {
  @Test
  void everyArgumentOfTheCanvasIsNamedWhenItIsNull() throws Exception {
    Font font = Font.load(TestFont.blocks().bytes(), 10);
    List<Object> values =
        List.of(
            1.0,
            true,
            "A",
            font,
            Text.of("A", font),
            new Rect(0, 0, 1, 1),
            VectorPath.rect(0, 0, 1, 1),
            Stroke.of(1),
            Paint.color(-1),
            Layer.isolated(),
            BlendMode.NORMAL,
            Sampling.LINEAR,
            Pixels.of(1, 1, -1),
            Picture.record(canvas -> {}),
            BoxShadow.outer(0, 0, 1, -1));
    int tried = 0;
    for (Method method : Canvas.class.getMethods()) {
      Class<?>[] types = method.getParameterTypes();
      for (int i = 0; i < types.length; i++) {
        if (!types[i].isPrimitive()) {
          Object[] arguments = Stream.of(types).map(type -> valueOf(type, values)).toArray();
          arguments[i] = null;
          Picture.record(
              canvas ->
                  assertThatThrownBy(() -> method.invoke(canvas, arguments), "%s", method)
                      .cause()
                      .as("%s", method)
                      .isInstanceOf(NullPointerException.class)
                      .hasMessageMatching("[a-zA-Z]+"));
          tried++;
        }
      }
    }
    assertThat(tried).isGreaterThan(30);
  }

  private static Object valueOf(Class<?> type, List<Object> values) {
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    return values.stream().filter(boxed::isInstance).findFirst().orElse(null);
  }
}
