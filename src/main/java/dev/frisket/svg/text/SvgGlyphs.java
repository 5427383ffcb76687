package dev.frisket.svg.text;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.resolve.Extensions;
import dev.frisket.svg.resolve.Root;
import dev.frisket.svg.tree.Drawing;
import dev.frisket.svg.tree.Group;
import dev.frisket.svg.tree.Node;
import dev.frisket.svg.xml.Document;
import dev.frisket.svg.xml.Element;
import dev.frisket.text.Fonts;
import dev.frisket.text.glyph.Glyph;
import dev.frisket.text.glyph.PaintGraph;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix3x2d;

/** Draws the glyphs that a font holds as SVG documents. One document may hold many. */
final class SvgGlyphs {
  private record Key(Glyph glyph, int color) {}

  private record Source(ByteBuffer svg, int color) {}

  private record Parsed(Document document, Root root) {}

  /** A glyph's picture, and what drawing it once more costs. */
  private record Drawn(Node node, long segments) {}

  private final Report report;
  private final Extensions extensions;
  private final Map<Key, Optional<Drawn>> glyphs = new HashMap<>();
  private final Map<Source, Optional<Parsed>> documents = new HashMap<>();

  SvgGlyphs(Report report, Extensions extensions) {
    this.extensions = extensions;
    this.report = report;
  }

  /** Returns a glyph in ems, with a colour as its current one, if it is a sound SVG glyph. */
  Optional<Node> node(Glyph glyph, int color, int line) {
    if (glyph.paintGraph().isEmpty()
        || !(glyph.paintGraph().get(0) instanceof PaintGraph.Document source)) {
      return Optional.empty();
    }
    Optional<Drawn> drawn =
        glyphs.computeIfAbsent(new Key(glyph, color), key -> draw(source, color, line));
    drawn.ifPresent(found -> report.spend(SvgLimit.DRAWN_SEGMENTS, found.segments(), line));
    return drawn.map(Drawn::node);
  }

  private Optional<Drawn> draw(PaintGraph.Document source, int color, int line) {
    return documents
        .computeIfAbsent(new Source(source.svg(), color), key -> parse(key, line))
        .flatMap(parsed -> draw(parsed, source));
  }

  private Optional<Drawn> draw(Parsed parsed, PaintGraph.Document source) {
    long spent = report.spent(SvgLimit.DRAWN_SEGMENTS);
    Root root = parsed.root();
    Element glyph = parsed.document().ids().get("glyph" + source.id());
    if (glyph == null) {
      return Optional.empty();
    }
    Node node = glyph.parent() == null ? root.uncut() : root.defined(glyph);
    // A view box is fitted to the em square.
    boolean boxed = parsed.document().root().attribute("viewBox") != null && !root.size().isEmpty();
    Node inEms =
        Group.transformed(
            new Matrix3x2d().scale(1 / (boxed ? root.size().width() : source.unitsPerEm())), node);
    var picture = inEms.toPicture();
    return Optional.of(
        new Drawn(
            new Drawing(picture, picture.bounds()), report.spent(SvgLimit.DRAWN_SEGMENTS) - spent));
  }

  /** A glyph may hold no text, which also keeps a font from drawing with itself for ever. */
  private Optional<Parsed> parse(Source source, int line) {
    Report inside = report.within(line, "a font's SVG glyph");
    byte[] bytes = new byte[source.svg().limit()];
    source.svg().get(0, bytes);
    Document document = Document.readInner(bytes, inside);
    if (document == null) {
      return Optional.empty();
    }
    SvgOptions options =
        SvgOptions.defaults().withCurrentColor(source.color()).withFonts(Fonts.none());
    return Optional.of(
        new Parsed(
            document, new Root(document, options, Links.ofImage(inside), inside, extensions)));
  }
}
