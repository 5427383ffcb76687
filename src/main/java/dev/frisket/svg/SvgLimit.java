package dev.frisket.svg;

/**
 * What one document, with all that it links, may cost. A document over a limit is refused with an
 * {@link SvgException}. The defaults are above what real files need; change one with {@link
 * SvgOptions#withLimit}. Later versions may add limits.
 *
 * <p>Those from {@link #OUTPUT_SIDE} to {@link #DASHES} depend on the picture's size, and are
 * checked by {@link Svg#checkLimits}. Those of what is drawn hold for each frame of an animation.
 */
public enum SvgLimit {
  /**
   * The size of all SVG text after unzipping, with what web fonts grow by, and of each linked file.
   */
  BYTES(128L << 20, "bytes, unzipped"),
  /** The images, stylesheets and fonts read from outside the document. */
  LINKS(10_000, "linked files"),
  /** The size of those files together. */
  LINKED_BYTES(512L << 20, "bytes of linked files"),
  /** The characters that entities stand for, in all. */
  ENTITY_TEXT(16L << 20, "characters from entities"),
  /** The characters that custom properties stand for, in all. */
  VARIABLE_TEXT(16L << 20, "characters from CSS variables"),
  /** How deep elements nest, counting those reached by reference. */
  DEPTH(400, "levels of nesting"),
  /** The elements in the files. */
  ELEMENTS(1_000_000, "elements"),
  /** The attributes of one element. */
  ATTRIBUTES(1000, "attributes on one element"),
  /** The CSS rules, counting each selector of a list. */
  RULES(250_000, "CSS rules"),
  /** The comparisons of a selector's part with an element. */
  SELECTOR_STEPS(50_000_000, "steps of CSS selector matching"),
  /** The segments in path data, lists of points and outlined text, and again in followed paths. */
  SEGMENTS(5_000_000, "path segments"),
  /** The elements, letters and parts of colour glyphs drawn, counting each repeat by reference. */
  DRAWN_ELEMENTS(1_000_000, "drawn elements and letters, counting repeats"),
  /** The segments of the paths and glyphs drawn, counting repeats likewise. */
  DRAWN_SEGMENTS(50_000_000, "drawn path segments, counting repeats"),
  /** The pixels of all images and bitmap glyphs, which are counted before they are decoded. */
  IMAGE_PIXELS(1L << 27, "pixels of images"),
  /** The width of the picture, and its height. */
  OUTPUT_SIDE(1_000_000, "pixels along a side of the picture"),
  /** The area of the picture. */
  OUTPUT_PIXELS(1L << 30, "pixels in the picture"),
  /** The area of all layers, masks, pattern tiles and filter steps. */
  LAYER_PIXELS(20_000_000_000L, "pixels of layers and filters"),
  /** The dashes in the picture. */
  DASHES(2_000_000, "dashes"),
  /** The animation elements, and the CSS animations of each element. */
  ANIMATIONS(100_000, "animations"),
  /** The values of all animations. A long one, such as path data, counts as several. */
  KEY_FRAMES(2_000_000, "key frames"),
  /** The times looked up to schedule animations that begin or end with others, even in cycles. */
  TIMING_STEPS(5_000_000, "steps of scheduling animations"),
  /** The frames that the command line writes of one animation. */
  OUTPUT_FRAMES(100_000, "frames");

  private final long standard;
  private final String unit;

  SvgLimit(long standard, String unit) {
    this.standard = standard;
    this.unit = unit;
  }

  /** Returns what is counted, in the words that follow the number in a refusal. */
  public String unit() {
    return unit;
  }

  long standard() {
    return standard;
  }
}
