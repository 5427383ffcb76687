package dev.frisket.chromium;

import static dev.frisket.chromium.NVPathRendering.GL_CONSTANT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_CONVEX_HULL_NV;
import static dev.frisket.chromium.NVPathRendering.GL_COUNT_UP_NV;
import static dev.frisket.chromium.NVPathRendering.GL_FRAGMENT_INPUT_NV;
import static dev.frisket.chromium.NVPathRendering.GL_OBJECT_LINEAR_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_GEN_COMPONENTS_NV;
import static dev.frisket.chromium.NVPathRendering.GL_PATH_GEN_MODE_NV;
import static dev.frisket.chromium.NVPathRendering.GL_TRANSLATE_X_NV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_BYTE;
import static org.lwjgl.opengl.GL33C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_VEC2;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glIsProgram;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL41C.GL_FRAGMENT_SHADER_BIT;
import static org.lwjgl.opengl.GL41C.GL_PROGRAM_PIPELINE_BINDING;
import static org.lwjgl.opengl.GL41C.GL_VERTEX_SHADER_BIT;
import static org.lwjgl.opengl.GL41C.glBindProgramPipeline;
import static org.lwjgl.opengl.GL41C.glCreateShaderProgramv;
import static org.lwjgl.opengl.GL41C.glGenProgramPipelines;
import static org.lwjgl.opengl.GL41C.glProgramUniform1f;
import static org.lwjgl.opengl.GL41C.glUseProgramStages;
import static org.lwjgl.opengl.GL43C.GL_ACTIVE_RESOURCES;
import static org.lwjgl.opengl.GL43C.GL_ARRAY_SIZE;
import static org.lwjgl.opengl.GL43C.GL_MAX_NAME_LENGTH;
import static org.lwjgl.opengl.GL43C.GL_NAME_LENGTH;
import static org.lwjgl.opengl.GL43C.GL_TYPE;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;

/** Covers with separable programs, made by the driver's call or by the receiver's. */
class NVSeparableTest extends NVFixture {
  private static final String SHADER =
      """
      #version 410
      in float unused;
      in vec2 rest;
      in float green[2];
      layout(location = 7) in float alpha;
      flat in int count;
      uniform float red;
      out vec4 c;
      void main() { c = vec4(red + float(count), green[1], rest.y, alpha); }
      """;

  private int square;

  @BeforeEach
  void needSeparablePrograms() {
    assumeTrue(GL.getCapabilities().OpenGL43);
    square = svg("M16 16h32v32h-32z");
    coverWhereMarked();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCurrentProgramCovers(boolean byReceiver) {
    int program = create(byReceiver);
    glUseProgram(program);
    Map<String, String> state = GlState.read();
    assertShades(program);
    assertThat(GlState.read()).isEqualTo(state);
    assertThat(glGetInteger(GL_PROGRAM_PIPELINE_BINDING)).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPipelinesFragmentStageCoversAndItsVertexStageIsIgnored(boolean byReceiver) {
    int program = create(byReceiver);
    int pipeline = bindPipeline(program);
    glUseProgramStages(
        pipeline,
        GL_VERTEX_SHADER_BIT,
        nv.glCreateShaderProgramv(
            GL_VERTEX_SHADER,
            "#version 410\n",
            "out gl_PerVertex { vec4 gl_Position; }; void main() { gl_Position = vec4(9); }"));
    assertShades(program);
    assertThat(glGetInteger(GL_PROGRAM_PIPELINE_BINDING)).isEqualTo(pipeline);
    assertThat(glGetInteger(GL_CURRENT_PROGRAM)).isZero();

    useColor(0, 0, 1, 1);
    paint(square);
    assertThat(color(32, 32)).as("a current program comes first").isEqualTo(BLUE);
    glUseProgram(0);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, 0);
    paint(square);
    assertThat(color(32, 32)).as("with no fragment stage").isEqualTo(WHITE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDeletedProgramCoversUntilItLeavesItsPipeline(boolean byReceiver) {
    int program = create(byReceiver);
    int pipeline = bindPipeline(program);
    assertShades(program);
    nv.glDeleteProgram(program);
    clear();
    paint(square);
    assertThat(color(20, 32)).isEqualTo(0x80FF3329);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, 0);
    assertThat(glIsProgram(program)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachCoverOfAScopeHasTheUniformsOfItsTime(boolean byReceiver) {
    int program = create(byReceiver);
    glUseProgram(program);
    int red = glGetUniformLocation(program, "red");
    StateScope scope = nv.beginScope();
    try (scope) {
      glUniform1f(red, 0.2f);
      paint(svg("M0 0h4v4h-4z"));
      glUniform1f(red, 0.4f);
      nv.glStencilThenCoverFillPathInstancedNV(
          GL_BYTE,
          bytes(0, 0),
          square,
          GL_COUNT_UP_NV,
          0xFF,
          GL_CONVEX_HULL_NV,
          GL_TRANSLATE_X_NV,
          new float[] {0, 32});
      glUniform1f(red, 1);
    }
    assertThat(new int[] {color(1, 1), color(60, 32)}).containsExactly(0x330000, 0x660000);
  }

  @Test
  void anInputBlockNeedsTheReceiversCallAndTheErrorSaysSo() {
    String source =
        "#version 410\nin Data { vec4 tint; } data; out vec4 c; void main() { c = data.tint; }";
    glUseProgram(glCreateShaderProgramv(GL_FRAGMENT_SHADER, source));
    nv.setThrowing(true);
    assertThatThrownBy(() -> paint(square)).hasMessageContaining("glCreateShaderProgramv");
    int program = nv.glCreateShaderProgramv(GL_FRAGMENT_SHADER, source);
    glUseProgram(program);
    generate(program, "Data.tint", GL_CONSTANT_NV, 4, 0, 1, 0, 1);
    paint(square);
    assertThat(color(32, 32)).isEqualTo(GREEN);
    nv.setThrowing(false);
    refuses(GL_INVALID_ENUM, () -> nv.glCreateShaderProgramv(GL_RED, source));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInputsPropertiesReadBack(boolean byReceiver) {
    int program = create(byReceiver);
    generate(program, "rest", GL_CONSTANT_NV, 2, 0, 0);
    int inputs = GL_FRAGMENT_INPUT_NV;
    int index = nv.glGetProgramResourceIndex(program, inputs, "rest");
    int[] props = {
      GL_PATH_GEN_MODE_NV, GL_PATH_GEN_COMPONENTS_NV, GL_TYPE, GL_NAME_LENGTH, GL_ARRAY_SIZE
    };
    int[] length = {0};
    int[] values = new int[4];
    nv.glGetProgramResourceiv(program, inputs, index, props, length, values);
    assertThat(values).containsExactly(GL_CONSTANT_NV, 2, GL_FLOAT_VEC2, "rest\0".length());
    assertThat(length).containsExactly(4);
    assertThat(
            IntStream.range(0, nv.glGetProgramInterfacei(program, inputs, GL_ACTIVE_RESOURCES))
                .mapToObj(i -> nv.glGetProgramResourceName(program, inputs, i)))
        .contains("rest", "green[1]", "alpha", "count");
    assertThat(nv.glGetProgramInterfacei(program, inputs, GL_MAX_NAME_LENGTH))
        .isEqualTo("green[1]\0".length());
    refuses(
        GL_INVALID_VALUE,
        () -> nv.glGetProgramResourceiv(program, inputs, 99, props, null, values));
    refuses(
        GL_INVALID_ENUM,
        () -> nv.glGetProgramResourceiv(program, inputs, index, new int[] {GL_RED}, null, values));
  }

  private int create(boolean byReceiver) {
    return byReceiver
        ? nv.glCreateShaderProgramv(GL_FRAGMENT_SHADER, SHADER)
        : glCreateShaderProgramv(GL_FRAGMENT_SHADER, SHADER);
  }

  private static int bindPipeline(int fragmentProgram) {
    int pipeline = glGenProgramPipelines();
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, fragmentProgram);
    glBindProgramPipeline(pipeline);
    return pipeline;
  }

  private void generate(int program, String input, int mode, int components, float... coeffs) {
    int location = nv.glGetProgramResourceLocation(program, GL_FRAGMENT_INPUT_NV, input);
    nv.glProgramPathFragmentInputGenNV(program, location, mode, components, coeffs);
  }

  private void assertShades(int program) {
    nv.setThrowing(true);
    glProgramUniform1f(program, glGetUniformLocation(program, "red"), 1);
    generate(program, "green[1]", GL_CONSTANT_NV, 1, 0.2f);
    generate(program, "rest", GL_OBJECT_LINEAR_NV, 2, 0, 0, 1, 2 / 255f, 0, 0);
    nv.glProgramPathFragmentInputGenNV(program, 7, GL_CONSTANT_NV, 1, new float[] {128 / 255f});
    paint(square);
    assertThat(color(20, 32)).isEqualTo(0x80FF3329);
    assertThat(count(colors())).isEqualTo(32 * 32);
  }
}
