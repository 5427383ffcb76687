package dev.frisket.svg.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.SvgOptions;
import dev.frisket.testing.TestFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The readers of a file's text. Each puts any bytes where that reader meets them. */
enum Reader {
  XML {
    @Override
    List<byte[]> seeds() {
      String markup =
          """
          <?xml version="1.0" encoding="ISO-8859-1"?><?xml-stylesheet href="data:,g{fill:red}"?>
          <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "a.dtd" [<!ENTITY w "3&#48;"><!-- a -->
          <!ENTITY r "<rect width='&w;' height='9'/>"><!ENTITY % p "x"><!ENTITY e SYSTEM "e">]>
          <s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink">
          <g id="a">&r;&e;</g><use l:href="#%61"/><text xml:space="preserve">A&nbsp;&#x42;
          <![CDATA[<]]></text><image href="data:,%3Csvg/>"/></s:svg>
          """;
      return List.of(markup.getBytes(UTF_8), "<svg><g id='é'/></svg>".getBytes(UTF_16));
    }

    @Override
    byte[] document(byte[] input) {
      return input;
    }
  },

  CSS {
    @Override
    List<byte[]> seeds() {
      return utf8(
          "@import url(data:,*{opacity:.5}); @media screen and (min-width: 1px), not print {"
              + " g > .a:not([x^='1' i]):nth-child(2n+1) ~ #b, :is(text, :root) { fill: red } }",
          "g:has(> .a ~ :nth-child(1 of #b)), text { fill: red; & &, + * { @media (1px < width) {"
              + " scale: 2 } } &:not(&) { rotate: 1 1 0 9deg } } path::before { content: 'a' }",
          "@layer a.b, c; @layer c { @supports not ((x: 1) or selector(:has(a))) { * { r: 1 } } }"
              + " @property --p { inherits: false; initial-value: 1 } @import 'a' layer(a) print;",
          "fill: color-mix(in oklch longer hue, rgb(from currentcolor b calc(g / 2) r) 9%, Canvas);"
              + " color-scheme: dark; opacity: calc(sin(1rad) * round(up, 3ex, 2ch) / 1px)",
          "text-shadow: 1px 2px 3px red, 0 0; text-decoration: wavy underline 1px;"
              + " outline: 2px dotted color(rec2020 1 none 0); translate: 1lh mod(9%, 2px)",
          "--c: hsl(1 2% 3% / .5); fill: var(--c, #abc) !important; /* a */ stroke: oklch(.5 .1 9)",
          "font: italic bold 1em/2 'A\\42', serif; text-decoration: underline; marker: url('#m')",
          "clip-path: inset(1px 2% round 3px / 4px); transform: rotate(1turn) translate(1em, 2%)",
          "filter: drop-shadow(1px 2px 3px red) hue-rotate(9deg); d: path('M0 0h9v9z'); r: 2vw",
          "@font-face { font-family: A; src: local(B), url(a.woff) format('woff');"
              + " unicode-range: U+4?; font-weight: 1 900 } @supports (fill: red) { g { x: 1 } }");
    }

    @Override
    byte[] document(byte[] input) {
      String markup =
          """
          <svg width="99" height="99" font-family="Blocks"><style>%1$s</style><g style="%1$s">
          <path class="a" x="1" d="M1 1h50v50z" style="%1$s"/><circle id="b" r="9"/>
          <text y="20" lang="en">AB</text></g><marker id="m"><circle r="1"/></marker></svg>
          """;
      return markup.formatted(escaped(input)).getBytes(UTF_8);
    }
  },

  PATH {
    @Override
    List<byte[]> seeds() {
      return utf8(
          "M1,2L30 4h5v60C1 2 3 4 50 6s7 8 9 10Q1 2 3 40t5 6zm1 1 2 2",
          "m.5.5a30 40 5 0160 7A1e1 2E+1-3 1 0 4-5Z",
          "1,2 30 4 5e1-60");
    }

    @Override
    byte[] document(byte[] input) {
      String markup =
          """
          <svg stroke="red" stroke-linejoin="round" font-family="Blocks" style="marker: url(#m)">
          <marker id="m" orient="auto"/><path id="p" d="%1$s" pathLength="9" stroke-dasharray="1"/>
          <polygon points="%1$s"/><text><textPath href="#p">AB</textPath></text></svg>
          """;
      return markup.formatted(escaped(input)).getBytes(UTF_8);
    }
  },

  HTML {
    @Override
    List<byte[]> seeds() {
      return utf8(resource("/fuzz/labels.html").split("\n\n"));
    }

    @Override
    byte[] document(byte[] input) {
      String markup =
          """
          <svg width="99" height="99" font-family="Blocks"><foreignObject width="99" height="99">
          <div xmlns="http://www.w3.org/1999/xhtml">%s</div></foreignObject></svg>
          """;
      return markup.formatted(new String(input, UTF_8)).getBytes(UTF_8);
    }
  },

  /** Each line of the input is the value of one attribute of SMIL's elements. */
  SMIL {
    private final String markup = resource("/fuzz/smil.svg");

    @Override
    List<byte[]> seeds() {
      return attributesOf(markup);
    }

    @Override
    byte[] document(byte[] input) {
      return withAttributes(markup, input);
    }
  },

  KEYFRAMES {
    @Override
    List<byte[]> seeds() {
      return utf8(
          "* { animation: k 2s cubic-bezier(.1, -2, .3, 4) -.5s 2.5 alternate both, 'j' 9ms steps(3,"
              + " jump-none) infinite } @keyframes k { from, 50.5% { opacity: 10%; fill: currentColor;"
              + " animation-timing-function: linear(0, .5 10% 20%, 1) } to { stroke-dasharray: 1 2% } }"
              + " @keyframes j { to { --v: 1; r: var(--v); visibility: hidden; font: 1em a } }",
          "* { animation: k 1s; animation-composition: accumulate; transform: scale(2); scale: 2 }"
              + " @keyframes k { 0% { transform: matrix(1, 2, 3, 4, 5, 6) skew(1deg); scale: none }"
              + " 60% { transform: translate(10%) rotate3d(1, 1, 0, 1turn); animation-composition: add }"
              + " 100% { transform: rotate(1rad); translate: 1px; transform-origin: left } }",
          "* { animation: k 1s reverse; offset-path: path('M0 0h9v9z'); offset-rotate: auto 9deg }"
              + " @keyframes k { from { d: path('M0 0a1 1 0 0 1 9 9z'); clip-path: inset(1px round 2px);"
              + " filter: blur(1px) drop-shadow(1px 1px red) } to { d: path('m1 1A2 2 0 1 0 5 5z');"
              + " clip-path: inset(9%); offset-distance: 150%; stroke: inherit; width: unset } }");
    }

    @Override
    byte[] document(byte[] input) {
      return CSS.document(input);
    }
  },

  /** Each line of the input is the value of one attribute, in a document that has most of them. */
  ATTRIBUTES {
    private final String markup = resource("/fuzz/attributes.svg");

    @Override
    List<byte[]> seeds() {
      return attributesOf(markup);
    }

    @Override
    byte[] document(byte[] input) {
      return withAttributes(markup, input);
    }
  };

  private static final Pattern QUOTED = Pattern.compile("(?<==\")[^\"]*");
  private static final SvgOptions OPTIONS =
      SvgOptions.defaults().withFonts(TestFont.fonts(TestFont.blocks()));

  /** Returns valid inputs to start from. */
  abstract List<byte[]> seeds();

  abstract byte[] document(byte[] input);

  /**
   * Loads and plays an input. A refusal in one printable line is the only failure that does not
   * throw.
   */
  Optional<Svg> read(byte[] input) {
    try {
      Svg svg = Svg.load(document(input), OPTIONS);
      svg.warnings().forEach(warning -> requirePrintable(warning.toString()));
      DoubleStream.of(0, 0.3, 0.8, 2.1, svg.duration(), 1e15).forEach(svg::at);
      return Optional.of(svg);
    } catch (SvgException e) {
      requirePrintable(e.getMessage());
      return Optional.empty();
    }
  }

  private static List<byte[]> attributesOf(String markup) {
    return utf8(
        QUOTED.matcher(markup).results().map(m -> m.group()).collect(Collectors.joining("\n")));
  }

  private static byte[] withAttributes(String markup, byte[] input) {
    Iterator<String> values = escaped(input).lines().iterator();
    return QUOTED
        .matcher(markup)
        .replaceAll(own -> Matcher.quoteReplacement(values.hasNext() ? values.next() : own.group()))
        .getBytes(UTF_8);
  }

  private static void requirePrintable(String message) {
    if (!message.startsWith("<svg>:") || message.chars().anyMatch(Character::isISOControl)) {
      throw new AssertionError("not one printable line: " + message);
    }
  }

  private static String escaped(byte[] input) {
    return new String(input, UTF_8)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;");
  }

  private static List<byte[]> utf8(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
  }

  private static String resource(String name) {
    try (InputStream in = Reader.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
