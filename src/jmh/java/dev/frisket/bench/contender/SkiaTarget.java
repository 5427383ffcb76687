package dev.frisket.bench.contender;

import static org.lwjgl.opengl.GL33C.glFinish;

import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.gl.GlContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jetbrains.skia.Bitmap;
import org.jetbrains.skia.Canvas;
import org.jetbrains.skia.ColorAlphaType;
import org.jetbrains.skia.ColorType;
import org.jetbrains.skia.DirectContext;
import org.jetbrains.skia.ImageInfo;
import org.jetbrains.skia.Surface;
import org.jetbrains.skia.SurfaceOrigin;
import org.jspecify.annotations.Nullable;

/** A Skia surface, with its OpenGL context if it is on the GPU. */
public final class SkiaTarget implements AutoCloseable {
  private final @Nullable GlContext context;
  private final @Nullable DirectContext gpu;
  private final Surface surface;

  private SkiaTarget(@Nullable GlContext context, @Nullable DirectContext gpu, Surface surface) {
    this.context = context;
    this.gpu = gpu;
    this.surface = surface;
  }

  /** Returns a surface on the GPU, which smooths by coverage if it has 0 samples. */
  public static SkiaTarget onGpu(int width, int height, int samples) {
    GlContext context = GlContext.headless();
    DirectContext gpu = Skiko.currentContext();
    var info = new ImageInfo(width, height, ColorType.RGBA_8888, ColorAlphaType.PREMUL);
    return new SkiaTarget(
        context,
        gpu,
        Surface.Companion.makeRenderTarget(
            gpu, false, info, samples, SurfaceOrigin.TOP_LEFT, null));
  }

  static SkiaTarget inMemory(int width, int height) {
    return new SkiaTarget(
        null, null, Surface.Companion.makeRaster(ImageInfo.Companion.makeN32Premul(width, height)));
  }

  /** Returns the canvas. */
  public Canvas canvas() {
    return surface.getCanvas();
  }

  /** Clears the surface, and returns the canvas under a view's transform. */
  Canvas begin(View view) {
    return canvas()
        .clear(Scene.BACKGROUND)
        .resetMatrix()
        .translate((float) view.x(), (float) view.y())
        .scale((float) view.scale(), (float) view.scale());
  }

  /** Resolves any samples, and waits for the GPU. */
  public void finish() {
    if (gpu != null) {
      surface.flushAndSubmit(false);
      glFinish();
    }
  }

  void activate() {
    if (context != null) {
      context.makeCurrent();
    }
  }

  int[] pixels() {
    int[] colors = new int[surface.getWidth() * surface.getHeight()];
    try (var bitmap = new Bitmap()) {
      bitmap.allocPixels(
          new ImageInfo(
              surface.getWidth(), surface.getHeight(), ColorType.BGRA_8888, ColorAlphaType.PREMUL));
      surface.readPixels(bitmap, 0, 0);
      ByteBuffer.wrap(bitmap.readPixels(bitmap.getImageInfo(), bitmap.getRowBytes(), 0, 0))
          .order(ByteOrder.LITTLE_ENDIAN)
          .asIntBuffer()
          .get(colors);
    }
    return colors;
  }

  @Override
  public void close() {
    activate();
    surface.close();
    if (context != null && gpu != null) {
      gpu.close();
      context.close();
    }
  }
}
