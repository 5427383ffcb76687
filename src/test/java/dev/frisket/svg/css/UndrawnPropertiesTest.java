package dev.frisket.svg.css;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgOptions;
import dev.frisket.svg.css.property.Aliases;
import dev.frisket.svg.css.property.Declaration;
import dev.frisket.svg.css.property.Declarations;
import dev.frisket.svg.css.property.InertProperties;
import dev.frisket.svg.load.Report;
import dev.frisket.svg.load.Warning;
import dev.frisket.svg.text.TextPage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A browser's picture differs from Frisket's only with a warning, and a note says that it does not.
 */
class UndrawnPropertiesTest {
  private static final String XHTML = "xmlns='http://www.w3.org/1999/xhtml'";

  /** One value or another changes the picture for each property that is not drawn. */
  private static final List<String> VALUES =
      List.of(
          "initial",
          "2",
          "2px",
          "none",
          "auto",
          "red",
          "left",
          "hidden",
          "solid",
          "fixed",
          "first",
          "clone",
          "paint",
          "size",
          "list-item",
          "both",
          "stable",
          "thin",
          "preserve-3d",
          "hide",
          "text",
          "sub",
          "anywhere",
          "all",
          "space-first",
          "balance",
          "visual",
          "disc");

  /** Between them, these have all that a property needs to take effect. */
  private static final String SUBJECTS =
      """
    <style>
      .s { mask: linear-gradient(red, red), linear-gradient(red, red); animation: k 1s; padding: 1px;
           background: linear-gradient(red, red); border-radius: 1px; transform: rotateY(9deg);
           text-align: justify }
    </style>
    <rect class='s' style='offset-path: path("M0 0h9")' width='9' height='9'/><image class='s'/>
    <text class='s' writing-mode='tb'>A日</text>
    <foreignObject width='99' height='99'><div XHTML lang='en'>
      <span class='s'>A</span><li class='s' style='overflow: clip'/><table class='s'/>
      <p class='s' style='display: flex; position: absolute; overflow: auto'/>
    </div></foreignObject>
    """
          .replace("XHTML", XHTML);

  @Test
  void eachPropertyOfChromiumIsDrawnWarnedOfOrWithoutEffect() throws IOException {
    List<String> names;
    try (InputStream list =
        UndrawnPropertiesTest.class.getResourceAsStream("chromium-properties.txt")) {
      names =
          new String(list.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .toList();
    }
    assertThat(names).hasSizeGreaterThan(700);
    assertThat(names)
        .filteredOn(
            name ->
                !isDrawn(name)
                    && !InertProperties.contains(Aliases.standardName(name))
                    && !isWarnedOf(name))
        .isEmpty();
    assertThat(names)
        .filteredOn(name -> isDrawn(name) && InertProperties.contains(Aliases.standardName(name)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    <g style='font-palette: dark'><text>A</text></g> | font-palette: dark
    <text style='--p: super; font-variant-position: var(--p)'>A</text> | font-variant-position: super
    <text font-variant='super'>A</text> | font-variant: super
    <rect style='clip-path: shape(from 0 0, line to 9px 9px)'/> | clip-path: shape(from 0 0, line to 9px 9px)
    <rect style='fill: contrast-color(red)'/> | fill: contrast-color(red)
    <rect style='all: unset'/> | all: unset
    HTML<p style='background: linear-gradient(in oklab, red, blue)'/> | background: linear-gradient(in oklab, red, blue)
    HTML<p style='text-wrap: balance'>A</p> | text-wrap-style: balance
    HTML<p style='-webkit-columns: 2'/> | columns: 2
    HTML<style>p::after { content: counter(a) }</style><p/> | content: counter(a)
    """)
  void whatABrowserWouldDrawIsCalledUnsupported(String content, String declaration) {
    assertThat(load(content).warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.message()).startsWith('"' + declaration + "\" is not supported");
              assertThat(Warning.isNote(warning)).isFalse();
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rect style='float: left; font-palette: dark; aspect-ratio: 2; background-repeat: space'/>",
        "<g style='font-palette: dark'><text style='font-palette: normal'>A</text></g>",
        "<style>g { zoom: 2 } .a { zoom: 1 }</style><g class='a'/>",
        "<g style='zoom: 2; display: none'/>",
        "<rect style='-inkscape-font-specification: Sans; enable-background: new; cursor: pointer'/>",
        "HTML<p style='background: -webkit-linear-gradient(red, blue); background: red'/>",
        "HTML<p style='mask-composite: exclude; list-style-image: url(a.png); corner-shape: bevel'/>",
        "HTML<p style='width: 9px; height: 9px; aspect-ratio: 2; -webkit-text-stroke: 0 red'>A</p>",
        "HTML<p style='width: -webkit-fit-content; text-align: -webkit-auto; white-space: preserve nowrap'/>"
      })
  void whatChangesNothingGivesNoWarning(String content) {
    assertThat(load(content).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<path style='stroke-width: -10'/>",
        "<text dominant-baseline='start'>A</text>",
        "<svg style='height: intrinsic'/>",
        "<path stroke-dashoffset='none'/>",
        "<flowRoot/>",
        "<rect width='-1'/>",
        "<path d='M0 0 L'/>",
        "<use href='#gone'/>",
        "<style>#7 { fill: red }</style>",
        "HTML<p style='float: center'/>"
      })
  void whatABrowserIgnoresTooIsOnlyANote(String content) {
    assertThat(load(content).warnings()).singleElement().matches(Warning::isNote);
  }

  @Test
  void manyNotesHideNoWarning() {
    Svg svg = load("<rect width='-1'/>\n".repeat(2000) + "<g style='zoom: 2'/>\n".repeat(9));
    assertThat(svg.warnings())
        .filteredOn(each -> !Warning.isNote(each))
        .singleElement()
        .asString()
        .contains(":2001: \"zoom: 2\"");
  }

  @Test
  void anUnsupportedValueLeavesTheOneBeforeItAndFailsSupports() {
    TextPage.assertShapes(
            load(
                "<style>@supports (width: env(a)) { rect { x: 50px } }</style><rect height='5' style='width: 7px; width: env(a)'/>"))
        .containsExactly("0 0 1 1", "0 0 7 5");
  }

  @Test
  void anUnsupportedValueLeavesTheOneOfAnEarlierRuleWithItsSelector() {
    TextPage.assertShapes(
            load(
                "<style>.a { width: 7px } .a { width: env(a) }</style><rect class='a' height='5'/>"))
        .containsExactly("0 0 1 1", "0 0 7 5");
  }

  private static boolean isDrawn(String name) {
    List<Declaration> longhands =
        new Declarations(new Report("", SvgOptions.defaults())).block(name + ": initial", 1);
    return longhands.stream()
        .anyMatch(each -> each.property() != null && each.property().isDrawn());
  }

  private static boolean isWarnedOf(String name) {
    String standard = Aliases.standardName(name);
    return VALUES.stream()
        .anyMatch(
            value ->
                load(SUBJECTS + "<style>.s { %s: %s }</style>".formatted(name, value))
                    .warnings()
                    .stream()
                    .anyMatch(
                        each ->
                            each.message()
                                .startsWith(
                                    "\"%s: %s\" is not supported".formatted(standard, value))));
  }

  /** The square keeps the picture from being blank. */
  private static Svg load(String content) {
    String inside =
        content.startsWith("HTML")
            ? "<foreignObject width='99' height='99'><div %s>%s</div></foreignObject>"
                .formatted(XHTML, content.substring("HTML".length()))
            : content;
    return TextPage.load("<path d='M0 0h1v1H0z'/>" + inside, TextPage.FONTS);
  }
}
