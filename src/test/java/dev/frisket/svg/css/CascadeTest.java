package dev.frisket.svg.css;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.color.Color;
import dev.frisket.svg.css.property.Declarations;
import dev.frisket.svg.css.property.Property;
import dev.frisket.svg.css.property.Style;
import dev.frisket.svg.css.property.Units;
import dev.frisket.svg.css.value.Length;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.xml.Document;
import dev.frisket.text.FontStyle;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CascadeTest {
  private final Report report = new Report("test.svg", SvgOptions.defaults());
  private Document document;

  private Cascade cascade(String content, String userCss) {
    document = Document.parse("<svg>" + content + "</svg>", report);
    SvgOptions options = SvgOptions.defaults().withStylesheet(userCss);
    return new Cascade(
        document, options, Links.of(null, options, report), report, style -> Units.FontUnits.USUAL);
  }

  private Style styleOfX(String content) {
    return cascade(content, "").styleOf(document.ids().get("x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          rect; b d e
          .one; b c
          .one.two; c
          g > rect; b d
          svg > *:not(g, style); e
          rect + circle; c
          rect ~ rect; d
          [lang|=en] :last-child; d
          [class$="wo"]; c
          g :nth-child(odd); b d
          rect:nth-of-type(2); d
          :is(#b, #e), circle; b c e
          :root rect:first-child; b
          rect:hover, #e; e
          rect:unknown, #e; ''
          *|circle; c
          g:has(circle), rect:has(+ circle); a b
          :has(> .one ~ #d); a
          g:has(~ rect):not(:has(path)) > :not(:has(~ *)); d
          :nth-child(2 of rect); d
          g > :nth-last-child(1 of .one); c
          :is(:unknown, #e); e
          g *:lang(fr, "en"):nth-last-of-type(2); b
          *|circle; c
          .\\6f ne; b c
          """)
  void selectorsMatchTheirElements(String selector, String expected) {
    Cascade cascade =
        cascade(
            """
            <style>%s { opacity: 0 }</style>
            <g id='a' lang='en-GB'><rect id='b' class='one'/><circle id='c' class='one two'/>
            <rect id='d'/></g><rect id='e'/>
            """
                .formatted(selector),
            "");
    assertThat(
            document.elements().stream()
                .filter(element -> cascade.styleOf(element).get(Property.OPACITY) == 0)
                .map(element -> element.attribute("id"))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | '' | '' | 1
          g{stroke-width:2} | '' | '' | 2
          g{stroke-width:2} | *{stroke-width:3} | '' | 3
          '' | #x{stroke-width:3} g{stroke-width:4} | '' | 3
          '' | g{stroke-width:3} g{stroke-width:4} | '' | 4
          '' | #x{stroke-width:3} | stroke-width:5 | 5
          '' | g{stroke-width:3!important} | stroke-width:5 | 3
          g{stroke-width:2 !important} | '' | stroke-width:5!important | 2
          '' | '' | stroke-width:5;stroke-width:-1 | 5
          '' | @media print{g{stroke-width:3}} @keyframes k{to{stroke-width:4}} | '' | 1
          '' | @media screen{g{stroke-width:3}} | '' | 3
          '' | @layer a,b; @layer b{g{stroke-width:3}} @layer a{#x{stroke-width:4}} | '' | 3
          '' | g{stroke-width:3} @layer a{#x{stroke-width:4}} | '' | 3
          '' | g{stroke-width:3!important} @layer a{g{stroke-width:4!important}} | '' | 4
          '' | @layer a{g{stroke-width:3} @layer b{#x{stroke-width:4}}} | '' | 3
          '' | svg{g{stroke-width:3}} g{stroke-width:4} | '' | 3
          '' | svg,#other{> g{stroke-width:3}} svg #x:not(p){stroke-width:4} #x{stroke-width:5} | '' | 4
          '' | svg,#other{> g{stroke-width:3}} #x{stroke-width:5} | '' | 3
          '' | g{stroke-width:2; &amp;{stroke-width:3} stroke-width:4} | '' | 4
          '' | g{svg &amp;{stroke-width:3} p &amp;{stroke-width:4}} | '' | 3
          '' | g{@media screen{stroke-width:3} @media print{stroke-width:4}} | '' | 3
          '' | @property --w{inherits:false;initial-value:3} svg{--w:4} | stroke-width:var(--w) | 3
          '' | @property --w{inherits:true;initial-value:3} svg{--w:4} | stroke-width:var(--w) | 4
          '' | '' | /*;*/STROKE-WIDTH : 6/**/ | 6
          """)
  void originsAndSpecificityDecide(String user, String author, String inline, double width) {
    Cascade cascade =
        cascade(
            "<g id='x' stroke-width='1' style='%s'/><style>%s</style>".formatted(inline, author),
            user);
    assertThat(cascade.styleOf(document.ids().get("x")).get(Property.STROKE_WIDTH).value())
        .isEqualTo(width);
  }

  @Test
  void fontRelativeLengthsInheritAsComputed() {
    Style style = styleOfX("<g font-size='10' stroke-width='2em'><g id='x' font-size='300%'/></g>");
    assertThat(style.fontSize()).isEqualTo(30);
    assertThat(style.get(Property.STROKE_WIDTH)).isEqualTo(Length.pixels(20));
  }

  @Test
  void onlyInheritCarriesAPropertyThatDoesNotInherit() {
    assertThat(styleOfX("<g opacity='.5'><g id='x'/></g>").get(Property.OPACITY)).isEqualTo(1);
    assertThat(styleOfX("<g opacity='.5'><g id='x' opacity='inherit'/></g>").get(Property.OPACITY))
        .isEqualTo(0.5);
  }

  @Test
  void fontShorthandSetsAndResetsItsParts() {
    Style style =
        styleOfX(
            "<g id='x' font-stretch='condensed' style='font: italic 700 12pt/2 \"A B\", serif'/>");
    assertThat(style.get(Property.FONT_STYLE)).isEqualTo(FontStyle.ITALIC);
    assertThat(style.get(Property.FONT_WEIGHT)).isEqualTo(700);
    assertThat(style.get(Property.FONT_STRETCH)).isEqualTo(100);
    assertThat(style.fontSize()).isEqualTo(16);
    assertThat(style.get(Property.FONT_FAMILY)).isEqualTo("\"A B\", serif");
  }

  @Test
  void variablesResolveWhereTheyAreDeclared() {
    Style style =
        styleOfX(
            """
            <g style='--a: 3; --b: var(--a)'>
              <g id='x' style='--a: 4; stroke-width: var(--b); opacity: var(--none, .5)'/></g>
            """);
    assertThat(style.get(Property.STROKE_WIDTH).value()).isEqualTo(3);
    assertThat(style.get(Property.OPACITY)).isEqualTo(0.5);
  }

  @Test
  void variableCycleLeavesTheInheritedValue() {
    Style style =
        styleOfX(
            """
            <g stroke-width='7'>
              <g id='x' style='--a: var(--b); --b: var(--a); stroke-width: var(--a)'/></g>
            """);
    assertThat(style.get(Property.STROKE_WIDTH).value()).isEqualTo(7);
    assertThat(report.warnings()).singleElement().asString().startsWith("test.svg:2: ");
  }

  @Test
  void fontFacesKeepSemicolonsInTheirLinks() {
    Cascade cascade =
        cascade("<style>\n@font-face { font-family: A; src: url(data:a;base64,AA) }</style>", "");
    assertThat(cascade.definitions("font-face")).hasSize(1);
    assertThat(cascade.definitions("font-face").get(0).line()).isEqualTo(2);
    assertThat(cascade.definitions("font-face").get(0).descriptors())
        .containsEntry("src", "url(data:a;base64,AA)");
  }

  @Test
  void quoteOrBracketInOneClassDoesNotHideTheNext() {
    Style style = styleOfX("<style>.b { opacity: 0 }</style><g id='x' class=\"it's a( b\"/>");
    assertThat(style.get(Property.OPACITY)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @container (width > 1px) { g { opacity: 0 } } | 1
          @scope (svg) { g { opacity: 0 } } | 1
          #7, g { opacity: 0 } | 1
          .-1a, g { opacity: 0 } | 1
          [fill=#fff], g { opacity: 0 } | 1
          ::-moz-selection, g { opacity: 0 } | 1
          #\\37 , [fill="#fff"], ::-webkit-scrollbar, :user-invalid { opacity: 0 } | 0
          g { font-palette: normal; cursor: pointer } | 0
          p { font-palette: dark; opacity: odd } | 0
          @media print, (prefers-color-scheme: dark) { g { opacity: 0 } } | 0
          """)
  void skippedRuleWarnsIfABrowserMightApplyIt(String css, int warnings) {
    assertThat(styleOfX("<style>" + css + "</style><g id='x'/>").get(Property.OPACITY)).isOne();
    assertThat(report.warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          display | none | nnoe
          display | inline flow-root | block inline
          filter | blur(2px) | blur(-1px)
          filter | url(#f)sepia() | url(#f) sepia(a)
          filter | drop-shadow(1px 1px red) | drop-shadow(1% 1px)
          clip-path | url(#c) | circle(1px 2px)
          clip-path | fill-box circle() | circle() circle()
          clip-path | inset(1px round 2px) | inset(1px round -2px)
          clip-path | view-box | path("M 0")
          transform-origin | 1px 2px 3px | 1px 2px odd
          background | url(a.png) 0 0 / cover no-repeat red | rde
          font | 9px/normal serif | 9px/odd serif
          font-family | "3 D", -a\\.b Ü, serif | Sans 3
          font-family | serif | serif,
          font-style | oblique 9deg | oblique odd
          font-stretch | 75% | 75px
          font-variant | small-caps tabular-nums | small-caps unicase
          font-variant-ligatures | none | small-caps
          font-size-adjust | .5 | -1
          font-feature-settings | "liga" off, "smcp" | liga
          font-variation-settings | "wght" 300 | "wght" 300, "wdth" odd
          text-decoration | underline wavy red 2px | none underline
          baseline-shift | 2 | up
          width | 5px | -5px
          r | 5% | auto
          d | path("M0 0h1") | M0 0h2
          """)
  void invalidValueWarnsAndLeavesTheOneBefore(String name, String valid, String invalid) {
    Cascade cascade =
        cascade(
            "<g id='a' style='%1$s: %2$s'/><g id='b' style='%1$s: %2$s; %1$s: %3$s'/><g id='c'/>"
                .formatted(name, valid, invalid),
            "");
    assertThat(cascade.styleOf(document.ids().get("b")))
        .isEqualTo(cascade.styleOf(document.ids().get("a")))
        .isNotEqualTo(cascade.styleOf(document.ids().get("c")));
    assertThat(report.warnings()).singleElement().asString().contains("not a valid " + name);
  }

  /** The language is an attribute, and any text may be one. */
  static Stream<String> properties() {
    return Stream.concat(
        Property.all().stream().filter(each -> each != Property.XML_LANG).map(Property::toString),
        Stream.of("font", "marker", "background"));
  }

  @ParameterizedTest
  @MethodSource("properties")
  void everyPropertyDropsNonsense(String name) {
    List<String> values = List.of("9odd", "odd(1)", "none ?", "url(#a) ?", "1 ?");
    for (String value : values) {
      assertThat(new Declarations(report).one(name, value, 1)).as(value).isEmpty();
    }
    assertThat(report.warnings()).hasSameSizeAs(values);
  }

  @Test
  void calculationInheritsWithItsFontSizeFixedAndItsPercentageOpen() {
    Style style =
        styleOfX(
            "<g font-size='10' stroke-width='calc(2em + 10%)'><g id='x' font-size='calc(200% + 1em)'/></g>");
    assertThat(style.fontSize()).isEqualTo(30);
    assertThat(Units.BROWSER.pixels(style.get(Property.STROKE_WIDTH), Style.initial(0, 30), 50))
        .isEqualTo(25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @media (min-width: 200px) | true
          @media (min-width: 201px) | false
          @media screen and (max-height: 8em) and (orientation: landscape) | true
          @media (100px &lt; width &lt;= 200px) | true
          @media (width > 200px) or (aspect-ratio: 5 / 3) | true
          @media not all and (min-resolution: 2dppx) | true
          @media not ((color) and (height >= 120px)) | false
          @media not (unknown: 1) | false
          @media print and (min-width: 1px), (prefers-reduced-motion) | false
          @supports (color: light-dark(red, blue)) | true
          @supports (color: odd) or (odd: 1) | false
          @supports not (odd: 1) | true
          @supports (fill: red) and (not (selector(:odd))) and selector(a:has(b)) | true
          @supports (fill: red) and (--a: 1) or (fill: red) | false
          """)
  void conditionDecidesInAViewportOf200By120(String condition, boolean holds) {
    Cascade cascade =
        cascade("<style>" + condition + " { g { opacity: 0 } }</style><g id='x'/>", "");
    cascade.setViewport(200, 120);
    assertThat(cascade.styleOf(document.ids().get("x")).get(Property.OPACITY) == 0)
        .isEqualTo(holds);
    assertThat(report.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"dark, ffffffff", "only dark, ffffffff", "light dark, ff000000", "normal, ff000000"})
  void schemeChoosesTheSystemColours(String scheme, String expected) {
    Style style = styleOfX("<style>:root { color-scheme: " + scheme + " }</style><g id='x'/>");
    assertThat("%08x".formatted(style.color(new Color.Current()))).isEqualTo(expected);
  }

  /** Each of so many groups has rules of its own, and all share the searching ones. */
  private static long stepsFor(int groups) {
    var css =
        new StringBuilder(
            """
            svg:has(.missing) rect, g:has(~ .missing), .missing ~ g, g:nth-last-of-type(2) { fill: red }
            svg { g { &amp; &amp;, :not(&amp;) { * &amp; + &amp; { fill: red } } } }
            """);
    var body = new StringBuilder();
    for (int i = 0; i < groups; i++) {
      css.append(".g%s, .h%1$s { &amp;:has(circle) { rect { opacity: 0 } } }".formatted(i));
      body.append("<g class='g%s'><rect/><circle/></g>".formatted(i));
    }
    var test = new CascadeTest();
    Cascade cascade = test.cascade("<style>" + css + "</style>" + body, "");
    assertThat(test.document.elements())
        .filteredOn(element -> cascade.styleOf(element).get(Property.OPACITY) == 0)
        .hasSize(groups);
    return test.report.spent(SvgLimit.SELECTOR_STEPS);
  }

  @Test
  void matchingCostsInStepWithTheFile() {
    assertThat(stepsFor(2000)).isLessThan(11 * stepsFor(200));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    font-family: monospace | | 13
    font-family: monospace | font-size: 2em | 26
    font-family: monospace | font-size: 20px | 20
    font-family: monospace; font-size: 200% | font-family: serif | 32
    font-family: monospace, serif | | 16
    font-size: 16px | font-family: monospace | 16
    """)
  void monospaceAloneHasASmallerDefaultSize(String outer, @Nullable String inner, double size) {
    String markup =
        "<g style='%s'><g id='x' style='%s'/></g>".formatted(outer, inner == null ? "" : inner);
    assertThat(styleOfX(markup).fontSize()).isEqualTo(size);
  }
}
