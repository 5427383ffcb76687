package dev.frisket.svg;

import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.markup;
import static dev.frisket.svg.Documents.svg;
import static dev.frisket.svg.Documents.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.frisket.geom.Rect;
import dev.frisket.testing.PixelChecks;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow from SMIL's formulas. */
class SmilTest {
  /** A square whose x is 7 without animation. */
  private static Svg square(String animations) {
    return svg("<rect id='r' x='7' width='10' height='10'>" + animations + "</rect>");
  }

  private static Rect box(Svg svg, double time) {
    return svg.at(time).outline("r").orElseThrow().bounds();
  }

  /** Checks pairs of a time and the square's x then. */
  private static void assertPlaces(Svg svg, String pairs) {
    for (String pair : pairs.split(" ", -1)) {
      double time = Double.parseDouble(pair.substring(0, pair.indexOf('=')));
      double x = Double.parseDouble(pair.substring(pair.indexOf('=') + 1));
      assertThat(box(svg, time).x()).as("x at %s s", time).isCloseTo(x, within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          dur='2s' begin='1s'                             | 0.5=7 1=0 2=50 3=7
          dur='2s' fill='freeze'                          | 2=100 1e9=100
          dur='00:02' begin='-500ms'                      | 0=25 1.5=7
          dur='1s' begin='-2s' fill='freeze'              | 0=7
          dur='2s' repeatCount='1.5' fill='freeze'        | 2=0 2.5=25 9=50
          dur='2s' repeatCount='9' repeatDur='2.5s'       | 2.4=20 2.5=7
          dur='4s' end='1s' fill='freeze'                 | 3=25
          dur='4s' end='1s' min='2s' fill='freeze'        | 3=50
          dur='4s' max='1s'                               | 0.5=12.5 1=7
          dur='4s' min='3s' max='1s'                      | 3.6=90
          dur='1s' min='3s' begin='0;2' restart='whenNotActive' | 2.5=7
          dur='2s' begin='0;1'                            | 1.5=25
          dur='2s' begin='0;1;3' restart='whenNotActive'  | 1.5=75 3.5=25
          dur='2s' begin='0;3' restart='never'            | 3.5=7
          dur='4s' begin='0;2' end='1;3' fill='freeze'    | 1.5=25 2.4=10 5=25
          dur='4s' begin='0;2' end='1'                    | 2.4=7
          dur='indefinite'                                | 99=0
          dur='1s' repeatCount='1e12'                     | 999999999.25=25
          id='a' dur='1s' begin='0;a.end+.5s'             | 1.25=7 1.75=25 3000000000.25=25
          id='a' dur='2s' begin='0;a.begin+1s'            | 1.5=25 1e9=0
          """)
  void timingAttributesSetTheIntervals(String timing, String places) {
    Svg svg = square("<animate attributeName='x' from='0' to='100' " + timing + "/>");
    assertThat(svg.warnings()).isEmpty();
    assertPlaces(svg, places);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          to='27'                                                | 1=12
          by='20'                                                | 1=12
          from='10' by='-8'                                      | 1=8
          values='0;40;20;'                                      | 1=20 3=30
          values='0;50%'                                         | 2=25
          values='10;1in'                                        | 2=53
          values='0;40' additive='sum'                           | 1=17
          values='2;10' accumulate='sum' repeatCount='3' fill='freeze' | 6=16 99=30
          values='0;40;20' keyTimes='0;.25;1'                    | 1=40 2.5=30
          values='0;40;20;5' calcMode='discrete'                 | 0.9=0 1=40 3.5=5
          values='0;40' calcMode='discrete' keyTimes='0;.75'     | 2.9=0 3=40
          values='0;30;20' calcMode='paced'                      | 1=10 3=30
          values='0;80' calcMode='spline' keySplines='0 1 0 1'   | 0.5=70
          """)
  void valuesAreSpreadAndCombined(String values, String places) {
    assertPlaces(square("<animate attributeName='x' dur='4s' " + values + "/>"), places);
  }

  @Test
  void theLaterBeginLiesOnTopAndAToAnimationStartsFromWhatIsUnderIt() {
    Svg svg =
        square(
            "<animate attributeName='x' to='80' begin='1s' dur='2s'/>"
                + "<animate attributeName='x' from='0' to='40' dur='4s'/>");
    assertPlaces(svg, "0.5=5 2=50 3.5=35");
  }

  @Test
  void syncBasesReachBeforeAnEndAndToARepeat() {
    Svg svg =
        square(
            "<set attributeName='x' to='30' begin='t.end-1s' end='t.end+1s'/>"
                + "<set attributeName='x' to='20' begin='t.repeat(2)' dur='.5s'/>"
                + "<set id='t' attributeName='y' to='0' begin='1s' dur='1s' repeatCount='5'/>");
    assertPlaces(svg, "2.9=7 3=20 3.5=7 5=30 6.9=30 7=7");
  }

  /** These three come round together only after 20 days. */
  private static final int[] LOOPS = {1013, 2371, 733};

  /** The square is at 20 for 50 ms after any loop ends, and then goes down for 10 ms. */
  private static String followerOfLoops() {
    var content = new StringBuilder("<rect id='r' x='7' width='10' height='10'>");
    for (int i = 0; i < LOOPS.length; i++) {
      content.append(
          "<set id='a%d' attributeName='rx' to='0' dur='%dms' begin='0;a%1$d.end'/>"
              .formatted(i, LOOPS[i]));
    }
    return markup(
        content
            + "<set id='f' attributeName='x' to='20' dur='50ms' begin='a0.end;a1.end;a2.end'/>"
            + "<set attributeName='y' to='30' dur='10ms' begin='f.begin+20ms'/></rect>");
  }

  private static void assertFollowsLoops(Svg svg, int millis) {
    int[] ends = Arrays.stream(LOOPS).map(loop -> millis % loop).toArray();
    Rect box = box(svg, millis / 1e3);
    assertThat(box.x())
        .as("x at %s ms", millis)
        .isEqualTo(Arrays.stream(ends).anyMatch(ago -> ago < 50) ? 20 : 7);
    assertThat(box.y())
        .as("y at %s ms", millis)
        .isEqualTo(Arrays.stream(ends).anyMatch(ago -> ago >= 20 && ago < 30) ? 30 : 0);
  }

  @Test
  void followerOfUnrelatedLoopsIsInItsPlaceAtTimesInAnyOrder() {
    Svg svg = Svg.parse(followerOfLoops());
    assertThat(svg.loops()).isTrue();
    assertThat(svg.duration()).isCloseTo(2.371, within(1e-9));
    var random = new Random(27);
    for (int i = 0; i < 200; i++) {
      assertFollowsLoops(
          svg, LOOPS[i % 3] * (4 + random.nextInt(1 + 5 * i)) + random.nextInt(70) - 10);
    }
  }

  @Test
  void timeTooFarForUnrelatedLoopsIsRefusedAndEarlierOnesStillDraw() {
    Svg svg =
        Svg.parse(
            followerOfLoops(), SvgOptions.defaults().withLimit(SvgLimit.TIMING_STEPS, 20_000));
    assertThatThrownBy(() -> svg.at(1e6)).hasMessageContaining(SvgLimit.TIMING_STEPS.unit());
    for (int late : new int[] {-5, 5, 25, 55}) {
      assertFollowsLoops(svg, 30 * LOOPS[0] + late);
    }
  }

  /** In a ring, each link begins when all before it have had their lengths and pauses. */
  @Test
  void aRingOfSyncBasesIsWhereItsPeriodPutsItAtAnyTime() {
    var random = new Random(18);
    for (int round = 0; round < 40; round++) {
      int count = 1 + random.nextInt(6);
      long[] begins = new long[count + 1];
      var links = new StringBuilder();
      for (int i = 0; i < count; i++) {
        int length = 1 + random.nextInt(999);
        begins[i + 1] = begins[i] + length + 100;
        links.append(
            "<set id='a%d' attributeName='x' to='%d' dur='%dms' begin='%sa%d.end+.1s'/>"
                .formatted(i, 10 + i, length, i == 0 ? "0;" : "", (i + count - 1) % count));
      }
      Svg svg = square(links.toString());
      assertThat(svg.duration()).isCloseTo(begins[count] / 1e3, within(1e-9));
      for (int i = 0; i < count; i++) {
        long begin = begins[i] + begins[count] * random.nextInt(10_000_000);
        assertThat(box(svg, begin / 1e3).x()).isEqualTo(10 + i);
        assertThat(box(svg, (begin + begins[count] - 1) / 1e3).x()).isEqualTo(7);
      }
    }
  }

  @Test
  void aChainOfThousandsIsScheduled() {
    var links = new StringBuilder();
    for (int i = 0; i < 5000; i++) {
      links.append(
          "<set id='a%d' attributeName='x' to='%1$d' dur='.1s' begin='%sa%d.end'/>"
              .formatted(i, i == 0 ? "0;" : "", (i + 4999) % 5000));
    }
    assertPlaces(square(links.toString()), "0.3=3 499.95=4999 5000123.4=1234");
  }

  @Test
  void transformsReplaceOrFollowTheWrittenOne() {
    String turn =
        "<rect id='r' width='10' height='20' transform='translate(50)'><animateTransform"
            + " attributeName='transform' type='rotate' values='0;180 10 10' dur='2s' %s/></rect>";
    assertThat(box(svg(turn.formatted("")), 1)).isEqualTo(new Rect(-10, 0, 20, 10));
    assertThat(box(svg(turn.formatted("additive='sum'")), 1)).isEqualTo(new Rect(40, 0, 20, 10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          path='M0 0h30v10'>                                             | 1=17 3.5=37
          path='M0 0h30v10' rotate='auto'>                               | 3.5=20
          path='M0 0h30v10' rotate='auto-reverse'>                       | 1=-7
          ><mpath href='#p'/>                                            | 1=27
          keyPoints='1;0' keyTimes='0;1' calcMode='linear'><mpath href='#p'/> | 1=67
          values='0,0;30,0;40,0' calcMode='linear'>                      | 2=37
          by='20 0' accumulate='sum' repeatCount='2'>                    | 6=37
          """)
  void motionFollowsItsPath(String motion, String places) {
    String content = "<animateMotion dur='4s' " + motion + "</animateMotion>";
    assertPlaces(square(content + "<path id='p' d='M0 0h80'/>"), places);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          path    | d      | M10 10l20 0l0 20z | M10 10L70 10L70 90z  | M10 10H50V60z
          path    | d      | M10 10h20v20z     | M10 10L70 10L70 90z  | M10 10L70 10L70 90z
          polygon | points | 0,0 20,0 20,20    | 0 0, 60 0, 20 80     | 0 0 40 0 20 50
          circle  | fill   | #f00              | #0000ff              | #800080
          circle  | fill   | #000              | currentColor         | #002040
          circle  | fill   | #000              | inherit              | #404040
          circle  | stroke-dasharray | 2 10    | 10 4                 | 6 7
          """)
  void halfWayLooksLikeTheValueBetween(
      String shape, String name, String from, String to, String between) {
    String page =
        "<g color='#004080' fill='gray' stroke='blue'>"
            + "<%1$s cx='50' cy='50' r='30' %2$s>%3$s</%1$s></g>";
    String animation = "<animate attributeName='%s' from='%s' to='%s' dur='2s'/>";
    PixelChecks.assertSame(
        draw(svg(page.formatted(shape, "", animation.formatted(name, from, to))).at(1)),
        draw(page.formatted(shape, name + "='" + between + "'", "")),
        0);
  }

  /** Chromium shows the first keyword at the very middle too. */
  @Test
  void keywordsChangeJustAfterTheMiddle() {
    Svg svg = square("<animate attributeName='visibility' from='visible' to='hidden' dur='2s'/>");
    assertThat(svg.at(1).elementsAt(9, 5)).containsExactly("r");
    assertThat(svg.at(1.001).elementsAt(9, 5)).isEmpty();
  }

  @Test
  void whatWaitsNeverBeginsAndSaysSo() {
    Svg svg =
        square(
            "<set attributeName='x' to='1' begin='r.click+1s'/>\n"
                + "<set attributeName='x' to='2' begin='indefinite'/>\n"
                + "<set attributeName='x' to='3' begin='gone.end'/>\n"
                + "<animate attributeName='x' values='1;2;3' keyTimes='0;1' dur='1s'/>");
    assertThat(svg.isAnimated()).isFalse();
    assertPlaces(svg, "0.5=7");
    assertThat(warnings(svg))
        .containsExactly(
            "1: the begin of <set> at \"r.click+1s\" waits for an event, and never comes",
            "2: the begin of <set> at \"indefinite\" waits for a script, and never comes",
            "3: the begin of <set> at \"gone.end\" names no animation, and never comes",
            "4: <animate> is ignored: it has 2 keyTimes for 3 values");
  }

  @ParameterizedTest
  @CsvSource({"ANIMATIONS, 1", "KEY_FRAMES, 3", "TIMING_STEPS, 5000"})
  void limitsRefuse(SvgLimit limit, long most) {
    // The last animation must be played through to its fixed time.
    String content =
        "<g><animate id='a' attributeName='x' values='0;1' dur='.997s' begin='0;a.end'/>"
            + "<animate id='b' attributeName='x' values='0;1' dur='1.000001s' begin='0;b.end'/>"
            + (limit == SvgLimit.TIMING_STEPS
                ? "<set dur='.1s' begin='a.end;b.end;9h'/></g>"
                : "</g>");
    assertThatThrownBy(
            () -> Svg.parse(markup(content), SvgOptions.defaults().withLimit(limit, most)))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining(limit.unit());
  }
}
