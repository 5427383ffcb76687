package dev.frisket.chromium;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A port is a change of import and a receiver. */
class NVSignaturesTest {
  private static final Class<?> LWJGL = org.lwjgl.opengl.NVPathRendering.class;

  static List<Method> entryPoints() {
    return Arrays.stream(LWJGL.getMethods())
        .filter(method -> method.getName().startsWith("gl"))
        .toList();
  }

  @Test
  void everyEntryPointHasLwjglsSignature() throws NoSuchMethodException {
    assertThat(entryPoints()).hasSizeGreaterThan(100);
    for (Method theirs : entryPoints()) {
      Method ours = NVPathRendering.class.getMethod(theirs.getName(), theirs.getParameterTypes());
      assertThat(ours.getReturnType()).as(theirs.toString()).isEqualTo(theirs.getReturnType());
    }
  }

  @Test
  void everyTokenHasLwjglsTypeAndValueAndNoOtherCanClashWithAnImport()
      throws IllegalAccessException {
    Map<String, Object> theirs = tokens(LWJGL);

    assertThat(tokens(NVPathRendering.class)).hasSizeGreaterThan(150).isEqualTo(theirs);
  }

  @Test
  void theManualListsEveryEntryPoint() throws IOException {
    String manual = Files.readString(Path.of("docs/path-rendering.md"));
    for (Method method : entryPoints()) {
      assertThat(manual).contains("`" + method.getName() + "`");
    }
  }

  private static Map<String, Object> tokens(Class<?> type) throws IllegalAccessException {
    var tokens = new TreeMap<String, Object>();
    for (Field field : type.getFields()) {
      tokens.put(field.getName(), field.get(null));
    }
    return tokens;
  }
}
