package dev.frisket.render.route;

/** The ways to apply a clip. In each, its edge is anti-aliased once for all that it holds. */
public enum ClipRoute {
  /** The geometry of each draw is cut to an upright rectangle. */
  CUT,
  /** The content is drawn on a transparent layer, with which the clip's path is then filled. */
  LAYER,
  /**
   * The same, but the layer starts as a copy of the backdrop, which blend modes inside must see.
   */
  LAYER_OVER_BACKDROP
}
