package dev.frisket.chromium;

import dev.frisket.chromium.core.Extension;
import dev.frisket.chromium.token.ChromiumTokens;

/**
 * CHROMIUM_schedule_overlay_plane: textures below and above the framebuffer. OpenGL has no hardware
 * planes, so {@link #present} composites them in one pass before the swap.
 */
public sealed interface Overlays permits Chromium {
  /** Shows the texture's first row at the top. */
  int GL_OVERLAY_TRANSFORM_NONE_CHROMIUM = ChromiumTokens.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;

  /** Swaps left and right. */
  int GL_OVERLAY_TRANSFORM_FLIP_HORIZONTAL_CHROMIUM =
      ChromiumTokens.GL_OVERLAY_TRANSFORM_FLIP_HORIZONTAL_CHROMIUM;

  /** Shows the texture's first row at the bottom, as plain OpenGL draws it. */
  int GL_OVERLAY_TRANSFORM_FLIP_VERTICAL_CHROMIUM =
      ChromiumTokens.GL_OVERLAY_TRANSFORM_FLIP_VERTICAL_CHROMIUM;

  /** A quarter turn clockwise. */
  int GL_OVERLAY_TRANSFORM_ROTATE_90_CHROMIUM =
      ChromiumTokens.GL_OVERLAY_TRANSFORM_ROTATE_90_CHROMIUM;

  /** A half turn. */
  int GL_OVERLAY_TRANSFORM_ROTATE_180_CHROMIUM =
      ChromiumTokens.GL_OVERLAY_TRANSFORM_ROTATE_180_CHROMIUM;

  /** A quarter turn anticlockwise. */
  int GL_OVERLAY_TRANSFORM_ROTATE_270_CHROMIUM =
      ChromiumTokens.GL_OVERLAY_TRANSFORM_ROTATE_270_CHROMIUM;

  /**
   * Shows a part of a 2D texture at the next {@link #present} only. The part is cropped, then
   * transformed, then stretched to its bounds. The texture is read at that time.
   *
   * <p>VALUE for a bad texture, a negative size or a number that is not finite. ENUM for a bad
   * transform or an unknown fence.
   *
   * @param zOrder negative for below the framebuffer; equal ones stack in the order of the calls
   * @param x the bounds' left edge, in pixels
   * @param y the bounds' top edge, in pixels from the top
   * @param uvY where the part starts, as a fraction of the texture from its first row
   * @param enableBlend whether the texture is premultiplied; otherwise it is opaque
   * @param gpuFenceId a fence of {@link Sync#glCreateGpuFenceCHROMIUM} to wait for, or 0
   */
  default void glScheduleOverlayPlaneCHROMIUM(
      int zOrder,
      int transform,
      int texture,
      int x,
      int y,
      int width,
      int height,
      float uvX,
      float uvY,
      float uvWidth,
      float uvHeight,
      boolean enableBlend,
      int gpuFenceId) {
    double[] bounds = {x, y, width, height};
    double[] crop = {uvX, uvY, uvWidth, uvHeight};
    Backend.run(
        this,
        Extension.SCHEDULE_OVERLAY_PLANE,
        b ->
            b.compositor.schedule(
                zOrder, transform, texture, bounds, crop, enableBlend, gpuFenceId));
  }

  /** The same with blending and no fence. */
  default void glScheduleOverlayPlaneCHROMIUM(
      int zOrder,
      int transform,
      int texture,
      int x,
      int y,
      int width,
      int height,
      float uvX,
      float uvY,
      float uvWidth,
      float uvHeight) {
    glScheduleOverlayPlaneCHROMIUM(
        zOrder, transform, texture, x, y, width, height, uvX, uvY, uvWidth, uvHeight, true, 0);
  }

  /**
   * Composites the scheduled planes into the bound draw framebuffer, and forgets them. Call it just
   * before the window's swap. Planes below show where the framebuffer's premultiplied colour is not
   * opaque.
   */
  default void present(int width, int height) {
    Backend.run(this, Extension.SCHEDULE_OVERLAY_PLANE, b -> b.compositor.present(width, height));
  }

  /**
   * Composites a framebuffer and the scheduled planes into a target, and forgets the planes. The
   * framebuffer does not change, unless it is the target. Framebuffer 0 is the window.
   *
   * <p>VALUE for a bad size or name; {@code GL_INVALID_FRAMEBUFFER_OPERATION} if either is not
   * complete.
   */
  default void present(int framebuffer, int target, int width, int height) {
    Backend.run(
        this,
        Extension.SCHEDULE_OVERLAY_PLANE,
        b -> b.compositor.present(framebuffer, target, width, height));
  }
}
