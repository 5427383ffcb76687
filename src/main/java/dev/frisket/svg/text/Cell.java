package dev.frisket.svg.text;

import dev.frisket.geom.Rect;
import dev.frisket.text.glyph.Metrics;
import dev.frisket.text.layout.Cluster;
import dev.frisket.text.layout.PlacedGlyph;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3x2d;

/**
 * A cluster's room in a line. In its frame the line runs along the x axis, also where the text is
 * vertical or on a path.
 */
final class Cell {
  final Cluster cluster;

  /** The cluster's first letter. */
  final Letter letter;

  /** That letter's index in the whole text. */
  final int index;

  /** Whether it stands upright in a vertical line, and so lies on its side in its frame. */
  final boolean upright;

  /** The room that its glyphs take along the line. */
  double width;

  /** The room between it and the next. */
  double gap;

  /** How far its glyphs are stretched along the line. */
  double stretch = 1;

  /**
   * To the text's user space, from an origin on the baseline, or on the middle if it is upright.
   */
  final Matrix3x2d frame = new Matrix3x2d();

  /** Whether it goes straight on from the cell before, so that one rule can decorate both. */
  boolean continues;

  private final double glyphWidth;

  Cell(Cluster cluster, Letter letter, int index, boolean upright) {
    this.cluster = cluster;
    this.letter = letter;
    this.index = index;
    this.upright = upright;
    boolean stacked = upright && !VerticalOrientation.isWide(letter.codePoint);
    glyphWidth = stacked ? ascent() + descent() : cluster.width();
    width = glyphWidth;
    gap = cluster.spacing();
  }

  Inline inline() {
    return letter.inline;
  }

  double advance() {
    return width + gap;
  }

  /** Returns how far above the alphabetic baseline the middle of its face lies. */
  double middle() {
    return (ascent() - descent()) / 2;
  }

  /** Returns what it adds to the text's bounding box. */
  Rect box() {
    double top = upright ? -cluster.width() / 2 : -ascent();
    double height = upright ? cluster.width() : ascent() + descent();
    return new Rect(Math.min(0, width), top, Math.abs(width), Math.abs(height)).transformed(frame);
  }

  List<PlacedGlyph> glyphs() {
    Matrix3x2d placement = new Matrix3x2d(frame).scale(stretch, 1);
    if (upright) {
      placement
          .translate(glyphWidth / 2, 0)
          .rotate(-Math.PI / 2)
          .translate(-cluster.width() / 2, middle());
    }
    var glyphs = new ArrayList<PlacedGlyph>(1);
    cluster.place(placement, glyphs);
    return glyphs;
  }

  private double ascent() {
    return metrics().ascent() * cluster.size();
  }

  private double descent() {
    return metrics().descent() * cluster.size();
  }

  private Metrics metrics() {
    return cluster.typeface().metrics();
  }
}
