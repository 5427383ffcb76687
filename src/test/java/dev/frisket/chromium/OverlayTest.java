package dev.frisket.chromium;

import static dev.frisket.chromium.Chromium.GL_BOUNDING_BOX_CHROMIUM;
import static dev.frisket.chromium.Chromium.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_BLEND_EQUATION_RGB;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_FRAMEBUFFER_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBlendEquation;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glColorMaski;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;
import static org.lwjgl.opengl.GL33C.glViewport;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.KHRBlendEquationAdvanced;

class OverlayTest extends Fixture {
  private static final int NONE = GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;
  private static final int HALF_RED = 0x80800000;

  @ParameterizedTest
  @CsvSource({
    "0x9245, RGBW",
    "0x9246, GRWB",
    "0x9247, BWRG",
    "0x9248, BRWG",
    "0x9249, WBGR",
    "0x924A, GWRB"
  })
  void aPlaneIsCroppedThenTurnedClockwiseThenPlacedFromTheTopLeft(int transform, String corners) {
    int texture = texture(4, 0, 0, RED, GREEN, 0, 0, BLUE, WHITE, 0, 0, 0, 0, 0, 0, 0, 0);
    gl.glScheduleOverlayPlaneCHROMIUM(1, transform, texture, 4, 2, 20, 10, 0.5f, 0, 0.5f, 0.5f);
    gl.present(SIZE, SIZE);
    int[] expected =
        corners.chars().map(c -> new int[] {RED, GREEN, BLUE, WHITE}["RGBW".indexOf(c)]).toArray();
    assertThat(new int[] {shown(4, 2), shown(23, 2), shown(4, 11), shown(23, 11)})
        .containsExactly(expected);
    assertThat(count(colors())).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void planesStackByDepthAndThenByCallWithTheFramebufferAtZero(boolean intoAnother) {
    int target = intoAnother ? newFramebuffer(0) : framebuffer;
    glClearColor(1, 1, 1, 1);
    clear();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClearColor(0, 0, 0, 0);
    clear();
    useColor(128 / 255.0, 0, 0, 128 / 255.0);
    gl.glCoverFillPathCHROMIUM(rect(0, SIZE - 24, 24, 24), GL_BOUNDING_BOX_CHROMIUM);
    schedule(7, texture(1, RED), 4);
    schedule(0, texture(1, BLUE), 16);
    schedule(0, texture(1, WHITE), 8);
    schedule(-1, texture(1, BLUE), 40);
    schedule(-1, texture(1, GREEN), 32);
    schedule(-9, texture(1, WHITE), 48);
    gl.present(framebuffer, target, SIZE, SIZE);
    assertThat(shown(20, 20) == HALF_RED).isEqualTo(intoAnother);
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    assertThat(IntStream.of(2, 6, 12, 20, 28, 36, 44, 52).map(i -> shown(i, i)))
        .containsExactly(RED, WHITE, BLUE, 0xFF807F00, GREEN, BLUE, WHITE, 0);
  }

  @Test
  void blendingIsPremultipliedAndWithoutItAPlaneIsOpaque() {
    glClearColor(0, 0, 1, 1);
    clear();
    int texture = texture(1, HALF_RED);
    schedule(1, texture, 16);
    gl.glScheduleOverlayPlaneCHROMIUM(2, NONE, texture, 0, 0, 8, 8, 0, 0, 1, 1, false, 0);
    gl.present(SIZE, SIZE);
    assertThat(List.of(shown(4, 4), shown(12, 12))).containsExactly(0xFF800000, 0xFF80007F);
  }

  @Test
  void planesShowOnlyAtTheNextSwapAndAreReadThen() {
    schedule(1, texture(1, RED), 8);
    assertThat(count(colors())).isZero();
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {GREEN});
    int deleted = texture(1, RED);
    schedule(2, deleted, 8);
    gl.glDeleteTextures(deleted);
    gl.present(SIZE, SIZE);
    assertThat(shown(1, 1)).isEqualTo(GREEN);
    clear();
    gl.present(SIZE, SIZE);
    assertThat(count(colors())).isZero();
  }

  @Test
  void aMultisampledFramebufferIsResolvedIntoTheTarget() {
    int multisampled = newFramebuffer(glGetInteger(GL_MAX_SAMPLES) >= 4 ? 4 : 0);
    glClearColor(0, 1, 0, 1);
    clear();
    schedule(1, texture(1, RED), 8);
    gl.present(multisampled, framebuffer, SIZE, SIZE);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    assertThat(List.of(shown(4, 4), shown(12, 12))).containsExactly(RED, GREEN);
  }

  @Test
  void presentingNeitherUsesNorChangesTheCallersState() {
    int target = newFramebuffer(0);
    schedule(-1, texture(1, RED), SIZE);
    useColor(0, 0, 0, 0);
    GlState.scramble();
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 1, 2, 2);
    glViewport(3, 3, 5, 5);
    glEnable(GL_STENCIL_TEST);
    glColorMaski(0, false, true, true, true);
    Map<String, String> before = GlState.read();
    gl.present(framebuffer, target, SIZE, SIZE);
    assertThat(GlState.read()).isEqualTo(before);
    assertThat(colors()).containsOnly(RED);
  }

  @Test
  void presentingKeepsAnAdvancedBlendEquation() {
    assumeTrue(GL.getCapabilities().GL_KHR_blend_equation_advanced);
    glBlendEquation(KHRBlendEquationAdvanced.GL_MULTIPLY_KHR);
    schedule(1, texture(1, RED), 8);
    gl.present(SIZE, SIZE);
    assertThat(glGetInteger(GL_BLEND_EQUATION_RGB))
        .isEqualTo(KHRBlendEquationAdvanced.GL_MULTIPLY_KHR);
    assertThat(shown(1, 1)).isEqualTo(RED);
  }

  @Test
  void badPlanesAndTargetsAreRefused() {
    int texture = texture(1, RED);
    int cube = glGenTextures();
    glBindTexture(GL_TEXTURE_CUBE_MAP, cube);
    refuses(GL_INVALID_VALUE, () -> schedule(1, 999, 8));
    refuses(GL_INVALID_VALUE, () -> schedule(1, cube, 8));
    refuses(GL_INVALID_VALUE, () -> schedule(1, texture, -8));
    refuses(
        GL_INVALID_VALUE,
        () -> gl.glScheduleOverlayPlaneCHROMIUM(1, NONE, texture, 0, 0, 8, 8, Float.NaN, 0, 1, 1));
    refuses(
        GL_INVALID_ENUM,
        () -> gl.glScheduleOverlayPlaneCHROMIUM(1, 0x924B, texture, 0, 0, 8, 8, 0, 0, 1, 1));
    refuses(
        GL_INVALID_ENUM,
        () ->
            gl.glScheduleOverlayPlaneCHROMIUM(1, NONE, texture, 0, 0, 8, 8, 0, 0, 1, 1, true, -5));
    schedule(1, texture, 2);
    refuses(GL_INVALID_VALUE, () -> gl.present(-1, SIZE));
    refuses(GL_INVALID_VALUE, () -> gl.present(framebuffer, 999, SIZE, SIZE));
    // A WGL context always has a window, so there framebuffer 0 is complete.
    if (!OS.WINDOWS.isCurrentOs()) {
      refuses(GL_INVALID_FRAMEBUFFER_OPERATION, () -> gl.present(framebuffer, 0, SIZE, SIZE));
    }
    gl.present(SIZE, SIZE);
    assertThat(count(colors())).isEqualTo(4);
  }

  private static int shown(int x, int fromTop) {
    return color(x, SIZE - 1 - fromTop);
  }
}
