package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CONSTANT_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_CONVEX_HULL_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_EYE_LINEAR_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_OBJECT_LINEAR_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_ATTACHED_SHADERS;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_INVERT;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL33C.GL_MAX_FRAGMENT_INPUT_COMPONENTS;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE2;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindBufferBase;
import static org.lwjgl.opengl.GL33C.glBindFragDataLocation;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDetachShader;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glIsProgram;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniform1i;
import static org.lwjgl.opengl.GL33C.glUniform2ui;
import static org.lwjgl.opengl.GL33C.glUniform4f;
import static org.lwjgl.opengl.GL33C.glUniform4fv;
import static org.lwjgl.opengl.GL33C.glUniformBlockBinding;
import static org.lwjgl.opengl.GL33C.glUniformMatrix3x2fv;
import static org.lwjgl.opengl.GL33C.glUseProgram;

import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;

class PathShadingTest extends Fixture {
  private static final String SHOW = "in vec4 v; out vec4 c; void main() { c = v; }";
  private static final float[] BLUE_VALUES = {0, 0, 1, 1};

  @Test
  void aCoverRunsTheCallersTexturedGradientAndSeesEachUniformChange() {
    int program = glCreateProgram();
    int vertex =
        attach(
            program,
            GL_VERTEX_SHADER,
            "out float t; void main() { t = 9.0; gl_Position = vec4(0); }");
    int fragment =
        attach(
            program,
            GL_FRAGMENT_SHADER,
            "uniform sampler2D ramp; uniform vec4 tint; in float t; out vec4 c; void main() { c = tint * texture(ramp, vec2(t, 0.5)); }");
    gl.glBindFragmentInputLocationCHROMIUM(program, 3, "t");
    gl.glLinkProgram(program);
    glDetachShader(program, vertex);
    glDetachShader(program, fragment);
    glUseProgram(program);
    int lastUnit = glGetInteger(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
    glActiveTexture(GL_TEXTURE0 + lastUnit);
    glBindTexture(GL_TEXTURE_2D, glGenTextures());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA8,
        2,
        1,
        0,
        GL_BGRA,
        GL_UNSIGNED_INT_8_8_8_8_REV,
        new int[] {RED, BLUE});
    glUniform1i(glGetUniformLocation(program, "ramp"), lastUnit);
    // From the middle of the first texel at x = 0 to the middle of the second at x = 64.
    gl.glProgramPathFragmentInputGenCHROMIUM(
        program, 3, GL_OBJECT_LINEAR_CHROMIUM, 1, new float[] {1 / 128f, 0, 0.25f});
    coverWhereMarked();
    glUniform4f(glGetUniformLocation(program, "tint"), 1, 1, 1, 1);
    gl.glStencilThenCoverFillPathCHROMIUM(rect(0, 0, 64, 8), GL_INVERT, 1, GL_CONVEX_HULL_CHROMIUM);
    glUniform4f(glGetUniformLocation(program, "tint"), 0, 1, 1, 1);
    gl.glStencilThenCoverFillPathCHROMIUM(rect(0, 8, 64, 8), GL_INVERT, 1, GL_CONVEX_HULL_CHROMIUM);
    for (int x = 0; x < SIZE; x += 9) {
      double blue = 255 * (x + 0.5) / SIZE;
      assertThat(color(x, 4) >> 16 & 255).isCloseTo((int) Math.round(255 - blue), within(2));
      assertThat(color(x, 4) & 255).isCloseTo((int) Math.round(blue), within(2));
      assertThat(color(x, 12)).isEqualTo(color(x, 4) & 0xFF00FFFF);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "out float t; | t = 0.0; | in float t; | t",
        "out float t; | ; | in float t; | t",
        "out Data { float t; } d; | d.t = 0.0; | in Data { float t; }; | Data.t"
      })
  void uniformsSurviveAVertexShaderThatMakesThemIrrelevant(
      String output, String write, String input, String name) {
    int program = glCreateProgram();
    attach(
        program, GL_VERTEX_SHADER, output + "void main() {" + write + "gl_Position = vec4(0); }");
    attach(
        program,
        GL_FRAGMENT_SHADER,
        input + "uniform vec4 a, b; out vec4 c; void main() { c = mix(a, b, t); }");
    gl.glBindFragmentInputLocationCHROMIUM(program, 0, name);
    for (int link = 0; link < 2; link++) {
      clear();
      gl.glLinkProgram(program);
      glUseProgram(program);
      glUniform4fv(glGetUniformLocation(program, "b"), BLUE_VALUES);
      constant(program, 0, 1);
      assertThat(cover()).isEqualTo(BLUE);
      assertThat(glGetProgrami(program, GL_ATTACHED_SHADERS)).isEqualTo(2);
    }
  }

  @Test
  void everyKindOfUniformReachesTheCover() {
    int program =
        use(
            """
        struct Light { bool on; uvec2 n; };
        uniform Light lights[2];
        uniform mat3x2 m;
        uniform float f[3];
        uniform ivec3 untouched = ivec3(0, 1, 0);
        layout(std140) uniform Shared { vec4 fromBlock; };
        out vec4 c;
        void main() {
          c = vec4(lights[1].on && lights[1].n.y == 7u, m[2].y * f[2], untouched.y, fromBlock.w);
        }""");
    glUniform1i(glGetUniformLocation(program, "lights[1].on"), 1);
    glUniform2ui(glGetUniformLocation(program, "lights[1].n"), 0, 7);
    glUniformMatrix3x2fv(glGetUniformLocation(program, "m"), false, new float[] {0, 0, 0, 0, 0, 4});
    glUniform1f(glGetUniformLocation(program, "f[2]"), 0.25f);
    glBindBufferBase(GL_UNIFORM_BUFFER, 5, glGenBuffers());
    glBufferData(GL_UNIFORM_BUFFER, BLUE_VALUES, GL_STATIC_DRAW);
    glUniformBlockBinding(program, 0, 5);
    assertThat(cover()).isEqualTo(WHITE);
  }

  @Test
  void outputsKeepTheLocationsThatTheCallerBound() {
    int program =
        use("out vec4 a; out vec4 b; void main() { a = vec4(1, 0, 0, 1); b = vec4(0, 0, 1, 1); }");
    glBindFragDataLocation(program, 1, "a");
    glBindFragDataLocation(program, 0, "b");
    gl.glLinkProgram(program);
    assertThat(cover()).isEqualTo(BLUE);
  }

  @Test
  void inputsReadZeroUntilGeneratedAndAgainAfterNoneOrALink() {
    int program =
        use(
            "in vec4 v; flat in int n; in mat2 m; out vec4 c; void main() { c = vec4(0, 1 + n + m[0].x, 0, 1) + v; }",
            "v");
    assertThat(cover()).isEqualTo(GREEN);
    constant(program, 0, 0, 0, 1, 0);
    assertThat(cover()).isEqualTo(GREEN | BLUE);
    gl.glProgramPathFragmentInputGenCHROMIUM(program, 0, GL_NONE, 0, (float[]) null);
    assertThat(cover()).isEqualTo(GREEN);
    constant(program, 0, 0, 0, 1, 0);
    gl.glLinkProgram(program);
    assertThat(cover()).isEqualTo(GREEN);
  }

  @Test
  void eyeLinearIsFixedInThePathSpaceOfTheCallAndConstantIsNotTransformed() {
    int program =
        use("in float x; in float k; out vec4 c; void main() { c = vec4(0, k, x, 0); }", "x", "k");
    modelview(new Matrix4f().translate(10, 0, 0).scale(0.5f));
    gl.glProgramPathFragmentInputGenCHROMIUM(
        program, 0, GL_EYE_LINEAR_CHROMIUM, 1, new float[] {1 / 255f, 0, 0, 3 / 255f});
    constant(program, 1, 0.2f);
    modelview(new Matrix4f().translate(-7, 0, 0).scale(3));
    cover();
    // The pixel's middle, 30.5, is 41 in the space of the call.
    assertThat(color(30, 1)).isEqualTo(51 << 8 | 44);
    modelview(new Matrix4f().scale(0));
    refuses(
        GL_INVALID_OPERATION,
        () ->
            gl.glProgramPathFragmentInputGenCHROMIUM(
                program, 0, GL_EYE_LINEAR_CHROMIUM, 1, new float[4]));
  }

  @Test
  void textureCoordinateSetsFeedAnyProgramAndMissingComponentsAreZero() {
    gl.glPathTexGenCHROMIUM(
        GL_TEXTURE2, GL_OBJECT_LINEAR_CHROMIUM, 2, new float[] {2 / 255f, 0, 0, 0, 4 / 255f, 0});
    use(
        "in vec4 pathTexCoord[8]; out vec4 c; void main() { c = pathTexCoord[2] + pathTexCoord[7]; }");
    cover();
    assertThat(color(10, 20)).isEqualTo(21 << 16 | 82 << 8);
    use("in vec4 pathTexCoord[]; out vec4 c; void main() { c = pathTexCoord[2].zwyx; }");
    cover();
    assertThat(color(10, 20)).isEqualTo(21 << 24 | 82);
    refuses(GL_INVALID_ENUM, () -> gl.glPathTexGenCHROMIUM(GL_TEXTURE8, GL_NONE, 0, new float[0]));
    refuses(
        GL_INVALID_ENUM, () -> gl.glPathTexGenCHROMIUM(GL_TEXTURE0, GL_LINEAR, 1, new float[4]));
    refuses(GL_INVALID_VALUE, () -> gl.glPathTexGenCHROMIUM(GL_TEXTURE0, GL_NONE, 1, new float[4]));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* in vec2 v; */ in highp vec4 other, v; // in float v;\nout vec4 c; void main() { c = v + other; }",
        "#define IN(type, name) centroid in type name\n#define VEC(n) vec ## n\nIN(VEC(4), v);\nout vec4 c; void main() { c = v; }",
        "#if defined(NOPE) || __VERSION__ < 3 * 100\nin vec2 v;\n#elif !defined NOPE\n#if 0\nin float v;\n#else\nflat in vec4 v;\n#endif\n#else\nin vec3 v;\n#endif\nout vec4 c; void main() { c = v; }",
        "vec4 same(in vec4 a, const in float b) { return a * b; }\nstruct S { float f; } s;\nnoperspective in vec4 v; layout(location = 0) out vec4 c; void main() { c = same(v, 1.0); }",
        "layout(origin_upper_left) in vec4 gl_FragCoord; in vec4 v; out vec4 c; void main() { c = v * sign(gl_FragCoord.x); }"
      })
  void inputsAreFoundHoweverTheyAreDeclared(String shader) {
    constant(use(shader, "v"), 0, BLUE_VALUES);
    assertThat(cover()).isEqualTo(BLUE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "300 es"})
  void shadersWrittenForOpenGlEsCover(String version) {
    assumeTrue(GL.getCapabilities().GL_ARB_ES3_compatibility);
    boolean es2 = version.equals("100");
    String head = "#version " + version + "\nprecision mediump float;\n";
    int program = glCreateProgram();
    attach(
        program,
        GL_VERTEX_SHADER,
        head
            + (es2 ? "varying" : "out")
            + " vec4 v; void main() { v = vec4(0); gl_Position = v; }");
    attach(
        program,
        GL_FRAGMENT_SHADER,
        head + (es2 ? "varying vec4 v; void main() { gl_FragColor = v; }" : SHOW));
    gl.glBindFragmentInputLocationCHROMIUM(program, 0, "v");
    gl.glLinkProgram(program);
    glUseProgram(program);
    constant(program, 0, BLUE_VALUES);
    assertThat(cover()).isEqualTo(BLUE);
  }

  @Test
  void membersOfBlocksAndElementsOfArraysAreBoundOneByOne() {
    int program =
        use(
            "const int N = 1 + 2; in float a[N]; in Data { flat int n; float alpha; } data; out vec4 c; void main() { c = vec4(a[0], a[1], a[2], data.alpha); }",
            "a",
            "a[2]",
            "Data.alpha");
    constant(program, 0, 0.2f);
    constant(program, 1, 0.4f);
    constant(program, 2, 1);
    assertThat(cover()).isEqualTo(0xFF330066);
  }

  @Test
  void anArrayAndItsFirstElementAreOneBindingAndTheLaterWins() {
    int program = use("in vec4 a[2]; out vec4 c; void main() { c = a[0]; }", "a", "a[0]");
    constant(program, 1, BLUE_VALUES);
    assertThat(cover()).isEqualTo(BLUE);
    refuses(GL_INVALID_OPERATION, () -> constant(program, 0, BLUE_VALUES));
  }

  @Test
  void bindingsWaitForTheNextLink() {
    int program = use(SHOW);
    gl.glBindFragmentInputLocationCHROMIUM(program, 4, "v");
    refuses(GL_INVALID_OPERATION, () -> constant(program, 4, BLUE_VALUES));
    gl.glLinkProgram(program);
    constant(program, 4, BLUE_VALUES);
    assertThat(cover()).isEqualTo(BLUE);
  }

  @Test
  void twoUsedInputsAtOneLocationFailTheLinkButAnUnusedOneDoesNot() {
    int program = use("in vec4 a, b, unused; out vec4 c; void main() { c = a + b; }", "a", "b");
    glUseProgram(0);
    gl.glBindFragmentInputLocationCHROMIUM(program, 0, "unused");
    gl.glLinkProgram(program);
    assertThat(glGetProgrami(program, GL_LINK_STATUS)).isOne();
    gl.glBindFragmentInputLocationCHROMIUM(program, 0, "b");
    gl.glLinkProgram(program);
    assertThat(glGetProgrami(program, GL_LINK_STATUS)).isZero();
    assertThat(gl.glGetProgramInfoLog(program)).contains("both bound to location 0");
    refuses(GL_INVALID_OPERATION, () -> constant(program, 0, BLUE_VALUES));
  }

  @Test
  void badBindingsAreRefused() {
    int program = glCreateProgram();
    int limit = glGetInteger(GL_MAX_FRAGMENT_INPUT_COMPONENTS);
    gl.glBindFragmentInputLocationCHROMIUM(program, limit - 1, "v");
    refuses(GL_INVALID_VALUE, () -> gl.glBindFragmentInputLocationCHROMIUM(program, limit, "v"));
    refuses(GL_INVALID_VALUE, () -> gl.glBindFragmentInputLocationCHROMIUM(program, -1, "v"));
    refuses(
        GL_INVALID_OPERATION,
        () -> gl.glBindFragmentInputLocationCHROMIUM(program, 0, "gl_FragCoord"));
    refuses(GL_INVALID_OPERATION, () -> gl.glBindFragmentInputLocationCHROMIUM(9999, 0, "v"));
  }

  @Test
  void badGeneratorsAreRefusedAndAbsentInputsIgnored() {
    int p =
        use(
            "in vec4 v, unused; flat in int n; in mat2 m; out vec4 c; void main() { c = v + n + m[0].x; }",
            "v",
            "unused",
            "absent",
            "n",
            "m");
    for (int ignored : new int[] {-1, 1, 2}) {
      constant(p, ignored, 1);
    }
    refuses(GL_INVALID_OPERATION, () -> constant(glCreateProgram(), -1, 1));
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glProgramPathFragmentInputGenCHROMIUM(p, -1, GL_LINEAR, 9, BLUE_VALUES));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glProgramPathFragmentInputGenCHROMIUM(p, -1, GL_NONE, 4, BLUE_VALUES));
    refuses(GL_INVALID_VALUE, () -> constant(p, -1));
    refuses(GL_INVALID_VALUE, () -> constant(p, -1, new float[5]));
    refuses(GL_INVALID_OPERATION, () -> constant(p, 9, 1));
    refuses(GL_INVALID_OPERATION, () -> constant(p, 3, 1));
    refuses(GL_INVALID_OPERATION, () -> constant(p, 4, BLUE_VALUES));
    refuses(GL_INVALID_OPERATION, () -> constant(p, 0, 1, 1));
    refuses(
        GL_INVALID_VALUE,
        () ->
            gl.glProgramPathFragmentInputGenCHROMIUM(p, 0, GL_EYE_LINEAR_CHROMIUM, 4, BLUE_VALUES));
  }

  @Test
  void aProgramDeletedWhileCurrentCoversUntilAnotherIsUsed() {
    int program = use(SHOW, "v");
    constant(program, 0, BLUE_VALUES);
    gl.glDeleteProgram(program);
    assertThat(cover()).isEqualTo(BLUE);
    refuses(GL_INVALID_OPERATION, () -> constant(program, 0, BLUE_VALUES));
    useColor(1, 0, 0, 1);
    assertThat(cover()).isEqualTo(RED);
    assertThat(glIsProgram(program)).isFalse();
  }

  @Test
  void deletingAnotherProgramDoesNotKeepTheDeletedCurrentOneForGood() {
    int other = useColor(0, 1, 0, 1);
    int current = useColor(0, 0, 1, 1);
    gl.glDeleteProgram(current);
    gl.glDeleteProgram(other);
    assertThat(glIsProgram(other)).isFalse();
    assertThat(cover()).isEqualTo(BLUE);
    useColor(1, 0, 0, 1);
    cover();
    assertThat(glIsProgram(current)).isFalse();
  }

  @Test
  void aCurrentProgramThatWasDeletedDirectlyIsNotFreedByDrawing() {
    int program = useColor(1, 0, 0, 1);
    glDeleteProgram(program);
    int square = rect(0, 0, 8, 8);
    refuses(GL_INVALID_OPERATION, () -> fill(square));
    assertThat(glGetInteger(GL_CURRENT_PROGRAM)).isEqualTo(program);
  }

  @Test
  void aProgramLinkedDirectlyCoversWhileItsShaderIsAttached() {
    int program = glCreateProgram();
    int shader = attach(program, GL_FRAGMENT_SHADER, "out vec4 c; void main() { c = vec4(1); }");
    glLinkProgram(program);
    glUseProgram(program);
    assertThat(cover()).isEqualTo(WHITE);
    glDetachShader(program, shader);
    int square = rect(0, 0, 8, 8);
    refuses(
        GL_INVALID_OPERATION,
        () ->
            gl.glStencilThenCoverFillPathCHROMIUM(square, GL_INVERT, 1, GL_BOUNDING_BOX_CHROMIUM));
    assertThat(count(stencil())).isZero();
    attach(program, GL_FRAGMENT_SHADER, "out vec4 c; void main() { c = vec4(0, 0, 1, 1); }");
    glLinkProgram(program);
    assertThat(cover()).isEqualTo(BLUE);
  }

  @Test
  void aDirectLinkThatMovesUniformsOrOutputsIsFollowed() {
    int program = glCreateProgram();
    attach(
        program,
        GL_FRAGMENT_SHADER,
        "uniform vec4 tint; out vec4 a; out vec4 b; void main() { a = tint; b = tint.bgra; }");
    glBindFragDataLocation(program, 0, "a");
    glBindFragDataLocation(program, 1, "b");
    assertThat(coverInBlueAfterDirectLink(program)).isEqualTo(BLUE);

    attach(program, GL_VERTEX_SHADER, "uniform vec4 place; void main() { gl_Position = place; }");
    assertThat(coverInBlueAfterDirectLink(program)).isEqualTo(BLUE);

    glBindFragDataLocation(program, 1, "a");
    glBindFragDataLocation(program, 0, "b");
    assertThat(coverInBlueAfterDirectLink(program)).isEqualTo(RED);
  }

  private int coverInBlueAfterDirectLink(int program) {
    glLinkProgram(program);
    glUseProgram(program);
    glUniform4fv(glGetUniformLocation(program, "tint"), BLUE_VALUES);
    return cover();
  }

  private void constant(int program, int location, float... values) {
    gl.glProgramPathFragmentInputGenCHROMIUM(
        program, location, GL_CONSTANT_CHROMIUM, values.length, values);
  }

  private int cover() {
    gl.glCoverFillPathCHROMIUM(rect(0, 0, SIZE, SIZE), GL_BOUNDING_BOX_CHROMIUM);
    return color(5, 5);
  }
}
