package dev.frisket.svg;

import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.svg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.testing.PixelChecks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow from CSS Animations, Easing and Transforms. */
class KeyframesTest {
  private static Svg square(String style, String keyframes) {
    return svg(
        "<style>rect{transform-origin:50px 50px;%s} @keyframes k{%s}</style>"
                .formatted(style, keyframes)
            + "<rect id='r' x='30' y='40' width='40' height='20' fill='#06c' color='#f00'/>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k 4s linear                              | 1    | 25
          k 4s linear                              | 4    | 30
          4s linear 1s k backwards                 | 0.5  | 0
          k 4s linear -1s                          | 0    | 25
          k 4s linear -1s paused                   | 9    | 25
          k 4s linear 1.25 forwards                | 9    | 25
          k 4s linear reverse                      | 1    | 75
          k 4s linear infinite alternate           | 4000000005 | 75
          k 4s linear 2 alternate-reverse both     | 9    | 100
          k 0s 1s forwards                         | 1    | 100
          k 4s                                     | 2    | 80.24
          k 4s ease-in                             | 2    | 31.536
          k 4s cubic-bezier(0, 2, 0, 2)            | 0.5  | 162.5
          k 1s steps(10)                           | 0.3  | 30
          k 4s steps(4, start) 1s both             | 0    | 0
          k 4s steps(4, start) 1s both             | 1    | 25
          k 4s steps(3, jump-none)                 | 2    | 50
          k 4s steps(3, jump-both)                 | 0    | 25
          k 4s linear(0, .8 25% 50%, .2, 1)        | 2.5  | 50
          k 9s, k 4s linear                        | 1    | 25
          k var(--none, 4s) linear                 | 1    | 25
          k 4s 1s 2s                               | 2    | 30
          """)
  void theShorthandSetsTheTiming(String animation, double time, double x) {
    Svg svg = square("animation:" + animation, "from{x:0}to{x:100px}");
    assertThat(svg.at(time).outline("r").orElseThrow().bounds().x()).isCloseTo(x, within(1e-2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          transform        | none                 | rotate(1.5turn)         | rotate(270deg)
          transform        | translateX(10px)     | translate(0, 20%) scale(2) | translate(5px, 10px) scale(1.5)
          transform        | rotate(170deg)       | scale(1) rotate(-150deg) | rotate(190deg)
          transform        | scale(2)             | rotate(90deg)           | rotate(45deg) scale(1.5)
          transform        | matrix(1,0,0,1,0,0)  | matrix(0,1,-1,0,8,0)    | translate(4px) rotate(45deg)
          transform        | scale(0)             | skewX(20deg)            | skewX(20deg)
          transform        | translateX(10px)     | translateX(30%)         | translateX(20px)
          fill             | transparent          | #f00                    | #ff000080
          fill             | #000                 | currentColor            | #800000
          fill             | #000                 | none                    | none
          stroke-dasharray | 4                    | 8 2                     | 6 3
          stroke-width     | 2px                  | 0.25in                  | 13px
          visibility       | visible              | hidden                  | visible
          filter           | none                 | blur(4px) opacity(50%)  | blur(2px) opacity(.75)
          clip-path        | inset(0)             | inset(0 50% 10px 0)     | inset(0 25% 5px 0)
          """)
  void halfWayLooksLikeTheValueBetween(String name, String from, String to, String between) {
    String keyframes = "from{%1$s:%2$s}to{%1$s:%3$s}".formatted(name, from, to);
    PixelChecks.assertSame(
        draw(square("stroke:lime;animation:k 2s linear", keyframes).at(1)),
        draw(square("stroke:lime;" + name + ":" + between, "")),
        1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "x:10px"                                 | 50%{x:50px}                          | 30
          "x:10px !important"                      | 50%{x:50px}                          | 10
          "--far:70px"                             | 50%{x:var(--far)}                    | 50
          ""                                       | 0%{animation-timing-function:step-start;x:0} to{x:9px} | 9
          ""                                       | 25%,75%{x:1px} 25%{x:2px} 200%{x:3px} | 2
          "animation-composition:add"              | from,to{x:5px}                       | 35
          "transform:scale(2);animation-composition:add" | from,to{transform:scale(2)}    | -30
          "transform:scale(2);animation-composition:accumulate" | from,to{transform:scale(2)} | -10
          "offset-path:path('M0 0h80')"            | to{offset-distance:100%}             | 0
          """)
  void keyFramesMeetTheElementsOwnStyle(String style, String keyframes, double x) {
    Svg svg = square("animation:k 4s linear;" + style, keyframes);
    assertThat(svg.at(1).outline("r").orElseThrow().bounds().x()).isCloseTo(x, within(1e-6));
  }

  @Test
  void anOvershootStopsAtZero() {
    Svg svg = square("animation:k 4s cubic-bezier(0,2,0,2);stroke:red", "to{stroke-width:0}");
    PixelChecks.assertSame(draw(svg.at(1)), draw(square("", "")), 0);
  }
}
