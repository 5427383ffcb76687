package dev.frisket.bench.contender;

import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.render.Antialias;
import java.util.List;

/** A renderer that has prepared a scene as its own documents advise, in a context of its own. */
public interface Contender extends AutoCloseable {
  /** The renderers that race unless others are named. */
  List<String> NAMES =
      List.of(
          "frisket", "frisket-msaa", "nanovg", "skia-gl", "skia-gl-msaa", "skia-raster", "java2d");

  /** Returns whether the renderer of a name draws with OpenGL. */
  static boolean usesOpenGl(String name) {
    return !name.equals("skia-raster") && !name.equals("java2d");
  }

  /** Prepares a scene with the renderer of that name. */
  static Contender of(String name, Scene scene) {
    return switch (name) {
      case "frisket" -> FrisketContender.flat(scene, Antialias.ANALYTIC);
      case "frisket-msaa" -> FrisketContender.flat(scene, Antialias.msaa(4));
      case "frisket-nv" -> new NvContender(scene);
      case "nanovg" -> new NanoVgContender(scene);
      case "skia-gl" ->
          new SkiaContender(scene, SkiaTarget.onGpu(scene.width(), scene.height(), 0));
      case "skia-gl-msaa" ->
          new SkiaContender(scene, SkiaTarget.onGpu(scene.width(), scene.height(), 4));
      case "skia-raster" ->
          new SkiaContender(scene, SkiaTarget.inMemory(scene.width(), scene.height()));
      case "java2d" -> new Java2dContender(scene);
      default ->
          throw new IllegalArgumentException(
              "no renderer is called " + name + "; there are frisket-nv and " + NAMES);
    };
  }

  /** Prepares a scene with all its effects. */
  static Contender full(String name, Scene scene) {
    return switch (name) {
      case "frisket" -> FrisketContender.full(scene, Antialias.ANALYTIC);
      case "frisket-msaa" -> FrisketContender.full(scene, Antialias.msaa(4));
      case "skia-gl" ->
          new SkiaFullContender(scene.full(), SkiaTarget.onGpu(scene.width(), scene.height(), 0));
      case "skia-gl-msaa" ->
          new SkiaFullContender(scene.full(), SkiaTarget.onGpu(scene.width(), scene.height(), 4));
      case "skia-raster" ->
          new SkiaFullContender(scene.full(), SkiaTarget.inMemory(scene.width(), scene.height()));
      default ->
          throw new IllegalArgumentException(
              "--full takes the renderers of Frisket and Skia, and not " + name);
    };
  }

  /** Makes its context current. */
  void activate();

  /** Clears, draws and resolves a frame, and returns when the GPU has finished it. */
  void frame(View view);

  /**
   * Draws a view once more and, if this is Frisket, checks it against the plain route.
   *
   * @throws PlainCheck.WrongPicture if they differ
   */
  default void check(View view) {}

  /** Returns the last frame as {@code 0xAARRGGBB}, rows from the top. */
  int[] pixels();

  @Override
  void close();
}
