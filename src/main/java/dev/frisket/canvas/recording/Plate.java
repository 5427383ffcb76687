package dev.frisket.canvas.recording;

import dev.frisket.geom.outline.Box;

/**
 * One of the images whose stack is a filter's result, for a layer with a {@link Silhouette}. Only
 * {@link ShadowStack} changes one, and only a copy that it has not handed on yet.
 */
public final class Plate {
  /** What a plate shows. */
  public enum Kind {
    /** The layer's content as it is. */
    CONTENT,
    /** The silhouette: grown, moved, blurred and coloured. */
    SHADOW,
    /** One colour everywhere. */
    FLOOD
  }

  /** Where a plate shows, as seen from the silhouette. */
  public enum Side {
    BOTH,
    INSIDE,
    OUTSIDE
  }

  /** Stands for colours that vary, or are not known. */
  static final int MIXED = -1;

  public Kind kind;

  /** As {@code 0xRRGGBB} in sRGB. */
  public int rgb;

  public double alpha;
  public double offsetX;
  public double offsetY;
  public double spread;
  public double deviation;

  /** Whether it is opaque where the shadow is clear, and the other way round. */
  public boolean inverted;

  public Side side = Side.BOTH;
  public final Box crop = new Box().everything();

  Plate(Kind kind, int rgb, double alpha) {
    this.kind = kind;
    this.rgb = rgb;
    this.alpha = alpha;
  }

  /** Returns its rectangle before the blur and the offset. */
  public Box box(Silhouette silhouette) {
    return new Box().set(silhouette.box()).pad(spread);
  }

  /** Returns bounds around the shadow, whatever the crop. */
  public Box reach(Silhouette silhouette) {
    return box(silhouette).pad(Operation.Blur.REACH * deviation).translate(offsetX, offsetY);
  }

  /** Returns whether the crop leaves all of some bounds, give or take rounding. */
  public boolean keeps(Box bounds) {
    return new Box().set(crop).pad(1e-9 * (bounds.width() + bounds.height())).contains(bounds);
  }

  /** Returns whether it has an offset. */
  public boolean isMoved() {
    return offsetX != 0 || offsetY != 0;
  }

  Plate copy() {
    var copy = new Plate(kind, rgb, alpha);
    copy.offsetX = offsetX;
    copy.offsetY = offsetY;
    copy.spread = spread;
    copy.deviation = deviation;
    copy.inverted = inverted;
    copy.side = side;
    copy.crop.set(crop);
    return copy;
  }

  /** Returns a copy that is about to differ from the content. */
  Plate derived() {
    Plate copy = copy();
    copy.kind = kind == Kind.CONTENT ? Kind.SHADOW : kind;
    return copy;
  }

  /** Returns whether this is a shape, neither inverted nor confined to a side. */
  boolean isFree() {
    return kind != Kind.FLOOD && !inverted && side == Side.BOTH;
  }

  /** Returns whether its edge is the silhouette's own. */
  boolean isSilhouette() {
    return isFree() && !isMoved() && spread == 0 && deviation == 0;
  }
}
