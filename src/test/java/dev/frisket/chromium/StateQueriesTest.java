package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_PATH_STENCIL_FUNC_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_UNPACK_FLIP_Y_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_EXTENSIONS;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_VEC3;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_VEC4;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetString;
import static org.lwjgl.opengl.GL33C.glGetStringi;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StateQueriesTest extends Fixture {
  private static final int[] NAMES = {
    GL_VIEWPORT, GL_PATH_STENCIL_FUNC_CHROMIUM, GL_MAX_TEXTURE_SIZE
  };

  @Test
  void manyQueriesArePackedInOrderAndStayCurrent() {
    for (int x = 0; x < 2; x++) {
      glViewport(x, 0, 7, 8);
      int[] results = new int[6];
      gl.glGetMultipleIntegervCHROMIUM(NAMES, 3, results, 24);
      assertThat(results).containsExactly(x, 0, 7, 8, GL_ALWAYS, glGetInteger(GL_MAX_TEXTURE_SIZE));
    }
  }

  @Test
  void manyQueriesNeedKnownNamesTheExactSizeAndZeros() {
    int[] results = new int[7];
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glGetMultipleIntegervCHROMIUM(new int[] {GL_VIEWPORT, 0x7777}, 2, results, 20));
    refuses(GL_INVALID_VALUE, () -> gl.glGetMultipleIntegervCHROMIUM(NAMES, 3, results, 20));
    refuses(GL_INVALID_VALUE, () -> gl.glGetMultipleIntegervCHROMIUM(NAMES, 3, results, 28));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glGetMultipleIntegervCHROMIUM(NAMES, 3, new int[] {0, 0, 0, 0, 0, 1}, 24));
    assertThat(results).containsOnly(0);
  }

  @Test
  void programInfoListsAttributesThenUniformsWithEachElementsLocation() {
    int program = glCreateProgram();
    attach(
        program,
        GL_VERTEX_SHADER,
        "layout(location = 5) in vec3 p; uniform vec4 u[2]; void main() { gl_Position = p.x * u[0] + u[1]; }");
    attach(program, GL_FRAGMENT_SHADER, "void main() {}");
    int[] size = new int[1];
    gl.glGetProgramInfoCHROMIUM(program, 0, size, null);
    assertThat(size).as("a bare header before the link").containsExactly(12);
    glLinkProgram(program);
    gl.glGetProgramInfoCHROMIUM(program, 0, size, null);
    byte[] info = new byte[size[0]];
    refuses(
        GL_INVALID_OPERATION,
        () -> gl.glGetProgramInfoCHROMIUM(program, info.length - 1, size, info));
    refuses(GL_INVALID_VALUE, () -> gl.glGetProgramInfoCHROMIUM(program, -1, size, info));
    refuses(GL_INVALID_VALUE, () -> gl.glGetProgramInfoCHROMIUM(program, info.length, null, info));
    refuses(GL_INVALID_VALUE, () -> gl.glGetProgramInfoCHROMIUM(9999, info.length, size, info));
    gl.glGetProgramInfoCHROMIUM(program, info.length, size, info);
    ByteBuffer in = ByteBuffer.wrap(info).order(ByteOrder.nativeOrder());
    assertThat(List.of(in.getInt(), in.getInt(), in.getInt())).containsExactly(1, 1, 1);
    assertInput(in, GL_FLOAT_VEC3, "p", 5);
    assertInput(
        in,
        GL_FLOAT_VEC4,
        "u[0]",
        glGetUniformLocation(program, "u[0]"),
        glGetUniformLocation(program, "u[1]"));
  }

  @Test
  void allExtensionsAreOnUnlessStrictAndThenEachWaitsForItsRequest() {
    String[] all = gl.glGetRequestableExtensionsCHROMIUM().split(" ");
    assertThat(gl.glGetString(GL_EXTENSIONS).split(" "))
        .contains(all)
        .contains(glGetStringi(GL_EXTENSIONS, 0));
    assertThat(gl.glGetString(GL_VERSION)).isEqualTo(glGetString(GL_VERSION));
    refuses(GL_INVALID_ENUM, () -> gl.glGetString(0x7777));
    gl.close();
    gl = Chromium.createStrict();
    refuses(GL_INVALID_OPERATION, () -> gl.glGenPathsCHROMIUM(1));
    refuses(GL_INVALID_OPERATION, () -> gl.glPixelStorei(GL_UNPACK_FLIP_Y_CHROMIUM, 1));
    gl.glRequestExtensionCHROMIUM("CHROMIUM_path_rendering");
    gl.glRequestExtensionCHROMIUM("GL_CHROMIUM_flipy");
    gl.glRequestExtensionCHROMIUM("OES_texture_npot");
    assertThat(gl.glGenPathsCHROMIUM(1)).isOne();
    gl.glPixelStorei(GL_UNPACK_FLIP_Y_CHROMIUM, 1);
    assertThat(gl.glGetString(GL_EXTENSIONS).split(" "))
        .contains("GL_CHROMIUM_path_rendering", "GL_CHROMIUM_flipy")
        .doesNotContain("GL_CHROMIUM_image");
  }

  private static void assertInput(ByteBuffer in, int type, String name, int... locations) {
    assertThat(List.of(in.getInt(), in.getInt())).containsExactly(type, locations.length);
    int at = in.getInt();
    assertThat(IntStream.range(0, locations.length).map(i -> in.getInt(at + 4 * i)).toArray())
        .containsExactly(locations);
    assertThat(new String(in.array(), in.getInt(), in.getInt(), StandardCharsets.US_ASCII))
        .isEqualTo(name);
  }
}
