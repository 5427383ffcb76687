package dev.frisket.bench.micro;

import dev.frisket.bench.scene.TextPage;
import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import dev.frisket.text.Fonts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Loads HTML of several shapes at two sizes, to show that the cost grows in step with the file. */
public class HtmlBenchmark extends Quick {
  @Param({"labels", "paragraph", "line", "list", "table", "flex"})
  public String shape;

  @Param({"500", "5000"})
  public int parts;

  private final SvgOptions options =
      SvgOptions.defaults().withFonts(Fonts.none().withData(TextPage.fontFile()));
  private String markup;

  @Setup
  public void write() {
    String words = "some <b>bold</b> and <u>underlined</u> words ";
    String content =
        switch (shape) {
          case "labels" ->
              object("display:table-cell", "<span><p>" + words + "</p></span>").repeat(parts);
          case "paragraph" -> object("text-align:justify", words.repeat(parts));
          case "line" -> object("white-space:nowrap", words.repeat(parts));
          case "list" -> object("", "<ol>" + ("<li>" + words + "</li>").repeat(parts) + "</ol>");
          case "table" ->
              object("display:table", ("<tr><td>a</td><td>" + words + "</td></tr>").repeat(parts));
          default -> object("display:flex", ("<div>" + words + "</div>").repeat(parts));
        };
    markup = "<svg width='400' height='400'>" + content + "</svg>";
  }

  @Benchmark
  public Svg load() {
    return Svg.parse(markup, options);
  }

  private static String object(String style, String html) {
    return "<foreignObject width='400' height='400'><div xmlns='http://www.w3.org/1999/xhtml' style='%s'>%s</div></foreignObject>"
        .formatted(style, html);
  }
}
