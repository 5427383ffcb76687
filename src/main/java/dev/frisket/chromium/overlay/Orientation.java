package dev.frisket.chromium.overlay;

import static dev.frisket.chromium.token.ChromiumTokens.GL_OVERLAY_TRANSFORM_FLIP_HORIZONTAL_CHROMIUM;
import static dev.frisket.chromium.token.ChromiumTokens.GL_OVERLAY_TRANSFORM_FLIP_VERTICAL_CHROMIUM;
import static dev.frisket.chromium.token.ChromiumTokens.GL_OVERLAY_TRANSFORM_NONE_CHROMIUM;
import static dev.frisket.chromium.token.ChromiumTokens.GL_OVERLAY_TRANSFORM_ROTATE_180_CHROMIUM;
import static dev.frisket.chromium.token.ChromiumTokens.GL_OVERLAY_TRANSFORM_ROTATE_270_CHROMIUM;
import static dev.frisket.chromium.token.ChromiumTokens.GL_OVERLAY_TRANSFORM_ROTATE_90_CHROMIUM;

import dev.frisket.chromium.core.Refusal;

/** How a plane's picture is turned within its bounds. Rotations are clockwise on screen. */
public enum Orientation {
  NONE(1, 0, 0, 1),
  FLIP_HORIZONTAL(-1, 0, 0, 1),
  FLIP_VERTICAL(1, 0, 0, -1),
  ROTATE_90(0, -1, 1, 0),
  ROTATE_180(-1, 0, 0, -1),
  ROTATE_270(0, 1, -1, 0);

  /** The steps in the picture for a step right on screen and for a step down. */
  private final float rightU;

  private final float rightV;
  private final float downU;
  private final float downV;

  Orientation(float rightU, float rightV, float downU, float downV) {
    this.rightU = rightU;
    this.rightV = rightV;
    this.downU = downU;
    this.downV = downV;
  }

  /** Returns the orientation that a token names. */
  public static Orientation of(int token) {
    return switch (token) {
      case GL_OVERLAY_TRANSFORM_NONE_CHROMIUM -> NONE;
      case GL_OVERLAY_TRANSFORM_FLIP_HORIZONTAL_CHROMIUM -> FLIP_HORIZONTAL;
      case GL_OVERLAY_TRANSFORM_FLIP_VERTICAL_CHROMIUM -> FLIP_VERTICAL;
      case GL_OVERLAY_TRANSFORM_ROTATE_90_CHROMIUM -> ROTATE_90;
      case GL_OVERLAY_TRANSFORM_ROTATE_180_CHROMIUM -> ROTATE_180;
      case GL_OVERLAY_TRANSFORM_ROTATE_270_CHROMIUM -> ROTATE_270;
      default -> throw Refusal.badEnum("transform", token, "a GL_OVERLAY_TRANSFORM_ token");
    };
  }

  /** Returns the 2 x 2 matrix from the screen to the picture, by columns. */
  float[] matrix() {
    return new float[] {rightU, rightV, downU, downV};
  }
}
