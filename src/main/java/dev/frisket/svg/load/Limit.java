package dev.frisket.svg.load;

import java.util.Locale;

/** What one document, with all that it links, may cost. Each is well above what real files need. */
public enum Limit {
  /** The size of the SVG files, after unzipping, and of any other linked file. */
  BYTES(128L << 20, "bytes, unzipped"),
  /** The text that entities stand for, in all. */
  ENTITY_TEXT(16L << 20, "characters from entities"),
  /** The text that custom properties stand for, in all. */
  VARIABLE_TEXT(16L << 20, "characters from CSS variables"),
  /** How deep elements nest, counting those reached by reference. */
  DEPTH(400, "levels of nesting"),
  /** The elements in the files. */
  ELEMENTS(1_000_000, "elements"),
  /** The elements drawn, counting each repeat by a use, marker, mask, clip or nested pattern. */
  INSTANCES(1_000_000, "drawn elements, counting repeats by use, marker, mask and pattern"),
  /** The path segments drawn, counting repeats likewise. */
  SEGMENTS(50_000_000, "path segments, counting repeats"),
  /** The comparisons of a selector's part with an element. */
  SELECTOR_STEPS(100_000_000, "steps of CSS selector matching"),
  /** The pixels of all decoded images. */
  IMAGE_PIXELS(1L << 27, "pixels of images"),
  /** The images, stylesheets and fonts read from outside the document. */
  LINKS(10_000, "linked files");

  private final long most;
  private final String what;

  Limit(long most, String what) {
    this.most = most;
    this.what = what;
  }

  /** Returns the largest amount allowed. */
  public long most() {
    return most;
  }

  /** Returns the reason for refusing a document that passes this limit. */
  public String refusal() {
    return String.format(Locale.ROOT, "over the limit of %,d %s", most, what);
  }
}
