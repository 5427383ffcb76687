package dev.frisket.check;

import static dev.frisket.check.Scene.SIZE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_FUNC;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_WRITEMASK;
import static org.lwjgl.opengl.GL33C.GL_GREATER;
import static org.lwjgl.opengl.GL33C.GL_MULTISAMPLE;
import static org.lwjgl.opengl.GL33C.GL_PROGRAM_POINT_SIZE;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glDepthRange;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glGetBoolean;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetShaderSource;
import static org.lwjgl.opengl.GL33C.glShaderSource;

import dev.frisket.canvas.Pixels;
import dev.frisket.geom.outline.Box;
import dev.frisket.gl.GlContext;
import dev.frisket.gl.device.CurrentContext;
import dev.frisket.gl.device.Limits;
import dev.frisket.render.Antialias;
import dev.frisket.render.RandomHostState;
import dev.frisket.render.batch.PassRunner;
import dev.frisket.render.route.ClipRoute;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.route.Route;
import dev.frisket.render.settings.RendererSettings;
import dev.frisket.testing.DirtyMemory;
import dev.frisket.testing.FaultyDriver;
import dev.frisket.testing.Gpu;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.opengl.ARBBufferStorage;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;

class DriverCheckTest {
  private static final Path SHADERS = Path.of("src/main/resources/shaders");

  private static List<Scene> all;

  private final GlContext context = GlContext.headless();

  @TempDir Path folder;

  @BeforeAll
  static void workOutTheScenes() {
    Gpu.context();
    all = DriverCheck.scenes();
  }

  @AfterEach
  void close() {
    context.close();
  }

  /** Hears the routes of a check. */
  private static final class Routes implements PassRunner.RouteListener {
    final Set<Enum<?>> taken = new HashSet<>();

    @Override
    public void beginRun() {}

    @Override
    public void drawn(Route route, Box pixels) {
      taken.add(route);
    }

    @Override
    public void clipped(ClipRoute route) {
      taken.add(route);
    }
  }

  @Test
  void everySceneIsRightAndEveryShaderIsUsed() throws IOException {
    if (Boolean.getBoolean(DirtyMemory.PROPERTY)) {
      DirtyMemory.install();
    }
    var compiled = new StringBuilder();
    FaultyDriver.replace(
        "glCompileShader",
        "v(i)",
        (given, real) -> {
          compiled.append(glGetShaderSource(given.integer(0)));
          real.run();
        });
    DriverCheck check = DriverCheck.run();
    assertThat(check.passed()).as(check.report()).isTrue();
    Gpu.assertNoError();
    assertThat(check.report())
        .contains(context.driver().renderer(), "pictures are right")
        .contains(all.stream().map(Scene::name).toList())
        .containsPattern("analytic: [\\d.]+ ms\\s+4x MSAA: [\\d.]+ ms\\s+none: [\\d.]+ ms");
    assertThat(check.savePictures(folder.resolve("none"))).isEmpty();
    assertThat(folder).isEmptyDirectory();
    // These are for a host's own programs and clip planes, or for other drivers than this.
    assertThat(unusedShaders(compiled.toString()))
        .isSubsetOf(
            "FRISKET_CLIPPED", "FRISKET_COVER", "FRISKET_SEPARABLE", "GL_ES", "NO_CLIP_DISTANCE");
  }

  @ParameterizedTest
  @EnumSource
  void everyRouteIsTakenByEachCostModel(CostModel costs) {
    var routes = new Routes();
    try (var trial = new Trial(RendererSettings.current().withCosts(costs).withListener(routes))) {
      assertThat(trial.failures(all.subList(0, all.indexOf(scene("linear gradients"))))).isEmpty();
    }
    assertThat(routes.taken).contains(Route.values()).contains(ClipRoute.values());
  }

  @Test
  void aDriverThatIgnoresAShadersPointSizeIsSentToThePlainRoute() throws IOException {
    ignoreEnabling(GL_PROGRAM_POINT_SIZE);
    Properties before = (Properties) System.getProperties().clone();
    DriverCheck check = check("small glyphs", "rounded rectangles");
    assertThat(check.passed()).isFalse();
    assertThat(words(check))
        .contains(
            "Passed: rounded rectangles FAILED: small glyphs (analytic): ",
            "routes: SPRITES passes with -Dfrisket.plainRoute=true or Antialias.msaa(4) ",
            "1 of 4 pictures are wrong",
            "Way out: use -Dfrisket.plainRoute=true,");
    assertThat(System.getProperties()).isEqualTo(before);

    List<Path> files = check.savePictures(folder.resolve("new"));
    assertThat(files)
        .map(file -> file.getFileName().toString())
        .containsExactly("small-glyphs-analytic-drawn.png", "small-glyphs-analytic-expected.png");
    // In the left leg of the first letter.
    assertThat(Pixels.decode(Files.readAllBytes(files.get(0))).color(4, 15)).isZero();
    assertThat(Pixels.decode(Files.readAllBytes(files.get(1))).color(4, 15)).isEqualTo(0xFF2060C0);
  }

  @Test
  void aDriverThatLosesWritesToPersistentMappingsIsSentToPlainGl() {
    assumeTrue(Limits.query().persistentMapping());
    var nowhere = new ArrayList<ByteBuffer>();
    FaultyDriver.replace(
        "glMapBufferRange",
        "p(ippi)",
        (given, real) -> {
          real.run();
          if ((given.integer(3) & ARBBufferStorage.GL_MAP_PERSISTENT_BIT) != 0) {
            nowhere.add(ByteBuffer.allocateDirect((int) given.pointer(2)));
            given.answerPointer(MemoryUtil.memAddress(nowhere.get(nowhere.size() - 1)));
          }
        });
    assertThat(words(check("convex fill")))
        .contains(
            "Passed: nothing", "2 of 2 pictures are wrong", "Way out: use -Dfrisket.plainGl=true,")
        .doesNotContain("-Dfrisket.plainRoute");
    java.lang.ref.Reference.reachabilityFence(nowhere);
  }

  @Test
  void aDriverThatDoesNotMultisampleIsSentToTheAnalyticMode() {
    assumeTrue(context.driver().maxSamples() >= 4);
    ignoreEnabling(GL_MULTISAMPLE);
    assertThat(words(check("convex fill")))
        .contains("FAILED: convex fill (4x MSAA): ", "Way out: use Antialias.ANALYTIC,")
        .doesNotContain("(analytic)", "-Dfrisket");
  }

  @Test
  void aFaultThatOneCostModelAvoidsNamesIt() {
    ignoreEnabling(GL_STENCIL_TEST);
    List<Scene> scenes = List.of(scene("convex fill"));
    DriverCheck check =
        RendererSettings.current()
            .withCosts(CostModel.SOFTWARE)
            .during(() -> DriverCheck.run(() -> scenes, List.of()));
    assertThat(words(check))
        .contains("routes: TILES_AND_STENCIL", "Way out: use -Dfrisket.costModel=hardware,");
  }

  @Test
  void aShaderThatIsRefusedIsReportedWithTheDriversLogAndNoWayOut() throws IOException {
    FaultyDriver.replace(
        "glCompileShader",
        "v(i)",
        (given, real) -> {
          if (glGetShaderSource(given.integer(0)).contains("Perlin")) {
            glShaderSource(given.integer(0), "#error too many registers\n");
          }
          real.run();
        });
    DriverCheck check = check("noise filter", "convex fill");
    assertThat(words(check))
        .contains(
            "Passed: convex fill",
            "the driver refused filter/noise.frag",
            "too many registers",
            "no one setting avoids")
        .doesNotContain("passes with");
    assertThat(check.savePictures(folder)).isEmpty();
  }

  @Test
  void aResetIsAFailureAndNoException() {
    assumeTrue(GL.getCapabilities().GL_ARB_robustness);
    FaultyDriver.reset();
    assertThat(
            words(
                DriverCheck.run(() -> List.of(scene("convex fill")), List.of(Antialias.ANALYTIC))))
        .contains("2 of 2 pictures are wrong", "analytic: could not be drawn");
  }

  @Test
  void edgesWithoutAntiAliasingFailAlthoughNoPixelIsFarOff() {
    Scene scene = scene("convex fill");
    Pixels jagged =
        Gpu.render(
            SIZE,
            SIZE,
            Antialias.NONE,
            canvas -> canvas.fill(Figure.DIAMOND.path, Swatch.AMBER.paint()));
    assertThat(scene.reference().faultOf(jagged, Antialias.NONE)).isNull();
    assertThat(scene.reference().faultOf(jagged, Scene.MSAA)).startsWith("the edges are off");
  }

  @Test
  void theHostsStateIsNeitherUsedNorChanged() {
    RandomHostState.scramble(new Random(3));
    glDepthFunc(GL_GREATER);
    glDepthMask(false);
    glDepthRange(0.25, 0.5);
    List<String> before = RandomHostState.read();
    DriverCheck check =
        check(
            "NV fill with a depth test",
            "NV fill with a texture",
            "CHROMIUM overlay plane",
            "host framebuffer");
    assertThat(check.passed()).as(check.report()).isTrue();
    assertThat(RandomHostState.read()).isEqualTo(before);
    assertThat(glGetInteger(GL_DEPTH_FUNC)).isEqualTo(GL_GREATER);
    assertThat(glGetBoolean(GL_DEPTH_WRITEMASK)).isFalse();
    Gpu.assertNoError();
  }

  @Test
  void aThreadWithoutAContextIsToldFromOneWithIt() {
    assertThat(CurrentContext.exists()).isTrue();
    context.release();
    assertThat(CurrentContext.exists()).isFalse();
  }

  private static void ignoreEnabling(int capability) {
    FaultyDriver.replace(
        "glEnable",
        "v(i)",
        (given, real) -> {
          if (given.integer(0) != capability) {
            real.run();
          }
        });
    glDisable(capability);
  }

  private static DriverCheck check(String... names) {
    return DriverCheck.run(() -> Stream.of(names).map(DriverCheckTest::scene).toList(), List.of());
  }

  private static Scene scene(String name) {
    return all.stream().filter(scene -> scene.name().equals(name)).findAny().orElseThrow();
  }

  private static String words(DriverCheck check) {
    return check.report().replaceAll("\\s+", " ");
  }

  /**
   * Returns the files that were not compiled, and the macros that they test and nothing defined.
   */
  private static Set<String> unusedShaders(String compiled) throws IOException {
    var unused = new TreeSet<String>();
    String code = compiled.replaceAll("\\s", "");
    try (Stream<Path> files = Files.walk(SHADERS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        List<String> lines = Files.readAllLines(file);
        String longest =
            lines.stream()
                .filter(line -> !line.matches(" *(//|#).*"))
                .max(Comparator.comparing(String::length))
                .orElseThrow();
        if (!code.contains(longest.replace(" ", ""))) {
          unused.add(file.toString());
        }
        lines.stream()
            .filter(line -> line.matches(" *# *(if|elif).*"))
            .flatMap(line -> Pattern.compile("\\b[A-Z][A-Z0-9_]+\\b").matcher(line).results())
            .map(MatchResult::group)
            .filter(macro -> !Pattern.compile("#define " + macro + "\\b").matcher(compiled).find())
            .forEach(unused::add);
      }
    }
    return unused;
  }
}
