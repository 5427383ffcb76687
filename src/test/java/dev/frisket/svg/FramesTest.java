package dev.frisket.svg;

import static dev.frisket.svg.Documents.draw;
import static dev.frisket.svg.Documents.markup;
import static dev.frisket.svg.Documents.svg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frisket.canvas.Picture;
import dev.frisket.canvas.recording.Op;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;
import dev.frisket.testing.PixelChecks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a document says of its animation, and what its frames share. */
class FramesTest {
  private static final String SLIDE =
      "<rect id='r' width='9' height='9'><animate attributeName='x' to='80' %s/></rect>";

  /**
   * Each [name a b] is an attribute that is a, or for a while b. They reach by every kind of link.
   */
  private static final String WEB =
      """
      <style>.on rect { fill: teal } #kid { opacity: inherit }</style>
      <linearGradient id='stops'><stop [stop-color red blue]></stop><stop offset='1'/></linearGradient>
      <linearGradient id='ramp' href='#stops' [x2 1 .3]></linearGradient>
      <defs><g [fill white gray]><mask id='mask'><circle cx='20' cy='20' [r 25 12]></circle></mask></g>
      <clipPath id='clip'><rect width='100' [height 90 55]></rect></clipPath>
      <pattern id='tile' width='.5' height='.5'><rect height='6' fill='url(#ramp)' [width 6 9]></rect></pattern>
      <marker id='dot' overflow='visible'><circle [r 2 4]></circle></marker>
      <filter id='shift'><feOffset [dx 0 3]></feOffset></filter>
      <g id='part'><rect width='9' [height 9 14]></rect><circle r='3' [cx 0 9]></circle></g>
      <circle id='other' r='5'/></defs>
      <rect width='40' height='40' fill='url(#ramp)' mask='url(#mask)'/>
      <g clip-path='url(#clip)' [opacity 1 .5]>
        <rect id='kid' x='50' y='30' width='30' height='30' fill='url(#tile)' filter='url(#shift)'/>
        <g [display inline none]><path marker-mid='url(#dot)' [d M5,50h20v20z M5,50h30v9z]></path></g>
      </g>
      <g [fill green orange]><use x='60' y='5' [href #part #other]></use><use href='#part' x='80'/></g>
      <g [class off on]><rect y='90' width='9' height='9'/></g>
      <svg x='50' y='70' width='30' height='30' [viewBox 0,0,9,9 0,0,20,20]><circle r='50%' cx='4'/></svg>
      """;

  private static final Pattern CHOICE = Pattern.compile("\\[(\\S+) (\\S+) (\\S+)]>");

  @Test
  void aDocumentTellsHowItMovesAndLoadsSettled() {
    Svg once = svg(SLIDE.formatted("begin='1s' dur='2s' fill='freeze'"));
    assertThat(List.of(once.isAnimated(), once.loops(), once.duration(), once.time()))
        .containsExactly(true, false, 3.0, 3.0);
    PixelChecks.assertSame(draw(once), draw("<rect x='80' width='9' height='9'/>"), 0);

    Svg both =
        svg(
            SLIDE.formatted("dur='4s' repeatCount='indefinite'")
                + "<style>g{animation:k 1s}@keyframes k{to{opacity:0}}</style><g/>");
    assertThat(List.of(both.loops(), both.duration(), both.time())).containsExactly(true, 5.0, 3.0);
    assertThat(both.outline("r").orElseThrow().bounds().x()).isEqualTo(60);
  }

  @Test
  void aStillHasOneFrameAndAnimationCanBeIgnored() {
    String moving = markup(SLIDE.formatted("dur='2s' fill='freeze'"));
    Svg ignored = Svg.parse(moving, SvgOptions.defaults().withAnimation(false));
    assertThat(List.of(ignored.isAnimated(), ignored.loops(), ignored.duration()))
        .containsExactly(false, false, 0.0);
    assertThat(ignored.at(1)).isSameAs(ignored);
    assertThat(ignored.outline("r").orElseThrow().bounds().x()).isZero();
    assertThatIllegalArgumentException().isThrownBy(() -> ignored.at(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> ignored.at(-1));
  }

  @Test
  void anElementThatIsCutOutPlaysWithinItsBounds() {
    Svg part = svg(SLIDE.formatted("dur='2s' fill='freeze'")).element("r").orElseThrow();
    assertThat(part.at(1).bounds()).isEqualTo(new Rect(80, 0, 9, 9));
    assertThat(part.at(1).outline("r").orElseThrow().bounds()).isEqualTo(new Rect(-40, 0, 9, 9));
  }

  @Test
  void theRootMovesWithinTheSizeThatItWasLoadedWith() {
    Svg svg =
        Svg.parse(
            "<svg viewBox='0 0 100 100' style='animation: k 2s linear'>"
                + "<style>@keyframes k { to { transform: translate(20px) } }</style>"
                + "<animate attributeName='viewBox' to='0 0 300 300' dur='2s'/>"
                + "<rect id='r' width='40' height='40'/></svg>");
    assertThat(svg.at(1).width()).isEqualTo(100);
    assertThat(svg.at(1).outline("r").orElseThrow().bounds()).isEqualTo(new Rect(10, 0, 20, 20));
    assertThat(svg.at(0).outline("r").orElseThrow().bounds()).isEqualTo(new Rect(0, 0, 40, 40));
  }

  /** The reference is a still document that has the frame's values written into it. */
  @Test
  void aFrameIsTheSameWhicheverTimesCameBefore() {
    var random = new Random(18);
    int choices = (int) CHOICE.matcher(WEB).results().count();
    List<Long> states = new ArrayList<>(List.of(0L));
    // First each change by itself, where no other can hide that it was missed.
    IntStream.range(0, choices).forEach(choice -> states.add(1L << choice));
    random.longs(12, 0, 1L << choices).forEach(states::add);
    Svg animated = svg(animatedThrough(states));
    var times = new ArrayList<Integer>();
    IntStream.rangeClosed(1, choices).forEach(second -> times.addAll(List.of(0, second)));
    random.ints(30, 0, states.size()).forEach(times::add);
    for (int second : times) {
      PixelChecks.assertSame(draw(animated.at(second + 0.5)), draw(written(states.get(second))), 0);
    }
  }

  @Test
  void framesThatThreadsAskForAtOnceAreThoseOfAFreshLoad() {
    String content = SLIDE.formatted("dur='3s' repeatCount='indefinite' accumulate='sum'");
    Svg shared = svg(content);
    assertThat(new Random(4).doubles(500, 0, 1e6).parallel())
        .allMatch(time -> shared.at(time).outline("r").equals(svg(content).at(time).outline("r")));
  }

  @Test
  void whatStandsStillKeepsItsRecording() {
    String crowd = "<path d='M0 0h9v9z'/>".repeat(1000);
    Svg svg =
        svg(
            "<g>%s%s<path id='p' d='M0 0h9v9z'/>%1$s</g>"
                    .formatted(crowd, SLIDE.formatted("dur='2s'"))
                + "<g><animateMotion to='9 9' dur='2s'/>%s</g>".formatted(crowd));
    Set<Op> earlier = commands(svg.at(0.5).picture());
    assertThat(earlier).hasSizeGreaterThan(3000);
    for (Svg next : List.of(svg.at(1), svg.at(1).withStyle("p", "fill: red"))) {
      assertThat(commands(next.picture()))
          .filteredOn(op -> !earlier.contains(op))
          .hasSizeLessThan(150);
    }
  }

  @Test
  void limitsHoldForEachFrameAndNotForAllTogether() {
    String content =
        SLIDE.formatted("dur='2s'")
            + "<g display='none'><set attributeName='display' to='inline' begin='1s' dur='.1s'/>"
            + "<circle r='1'/>".repeat(20)
            + "</g>";
    Svg svg =
        Svg.parse(markup(content), SvgOptions.defaults().withLimit(SvgLimit.DRAWN_ELEMENTS, 20));
    IntStream.range(0, 50).forEach(frame -> svg.at(frame / 100.0));
    assertThatThrownBy(() -> svg.at(1))
        .isInstanceOf(SvgException.class)
        .hasMessageContaining("drawn elements");
    PixelChecks.assertSame(draw(svg.at(1.5)), draw("<rect x='60' width='9' height='9'/>"), 0);
  }

  /** Returns the web in one of the states for each second. A state has a bit for each choice. */
  private static String animatedThrough(List<Long> states) {
    int[] choice = {0};
    return CHOICE
        .matcher(WEB)
        .replaceAll(
            found -> {
              var sets = new StringBuilder("%s='%s'>".formatted(found.group(1), found.group(2)));
              for (int second = 0; second < states.size(); second++) {
                if ((states.get(second) >> choice[0] & 1) == 1) {
                  sets.append(
                      "<set attributeName='%s' to='%s' begin='%d' dur='1'/>"
                          .formatted(found.group(1), found.group(3), second));
                }
              }
              choice[0]++;
              return sets.toString();
            });
  }

  private static String written(long state) {
    int[] choice = {0};
    return CHOICE
        .matcher(WEB)
        .replaceAll(found -> (state >> choice[0]++ & 1) == 1 ? "$1='$3'>" : "$1='$2'>");
  }

  private static Set<Op> commands(Picture picture) {
    Set<Op> all = Collections.newSetFromMap(new IdentityHashMap<>());
    var recording = (Recording) picture;
    for (int i = 0; i < recording.size(); i++) {
      all.add(recording.op(i));
      all.addAll(commands(recording.op(i).picture));
    }
    return all;
  }
}
