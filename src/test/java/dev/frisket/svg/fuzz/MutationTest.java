package dev.frisket.svg.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frisket.svg.Svg;
import dev.frisket.svg.SvgException;
import dev.frisket.svg.resolve.Framing;
import dev.frisket.testing.Gpu;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fuzzer's targets under quick, seeded mutations. */
class MutationTest {
  private static final List<String> PIECES =
      List.of(
          "", "(", ")", "'", "\\", "-", "e308", "0", ",", " ", "{", "&", "%", "/", ":", "<", "\0");
  private static final List<String> NUMBERS =
      List.of("0", "1e-300", "1e-30", "1e-7", "1e7", "3e9", "1e30", "-1e30", "1e300", "-1");
  private static final Pattern NUMBER = Pattern.compile("(?<![#\\w+/])\\d*\\.?\\d+");

  @ParameterizedTest
  @EnumSource
  void mutatedInputLoadsOrIsRefusedInOneLine(Reader reader) {
    var random = new Random(8);
    List<byte[]> seeds = reader.seeds();
    assertThat(seeds).allMatch(seed -> reader.read(seed).isPresent());
    int loaded = 0;
    for (int i = 0; i < 300; i++) {
      var text = new StringBuilder(new String(seeds.get(i % seeds.size()), ISO_8859_1));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pick(PIECES, random));
      }
      loaded += reader.read(text.toString().getBytes(ISO_8859_1)).isPresent() ? 1 : 0;
    }
    assertThat(loaded).isGreaterThan(30);
  }

  @Test
  void extremeNumbersAreDrawnOrRefused() {
    String seed = new String(Reader.ATTRIBUTES.seeds().get(0), ISO_8859_1);
    int drawn = 0;
    int count = 30;
    for (int i = 0; i < count; i++) {
      var random = new Random(i * 7919L);
      String input =
          NUMBER
              .matcher(seed)
              .replaceAll(own -> random.nextInt(25) == 0 ? pick(NUMBERS, random) : own.group());
      Optional<Svg> svg = Reader.ATTRIBUTES.read(input.getBytes(ISO_8859_1));
      drawn += svg.isPresent() && draws(svg.get()) ? 1 : 0;
    }
    assertThat(drawn).isGreaterThan(count / 2);
  }

  private static boolean draws(Svg svg) {
    try {
      if (!svg.bounds().isEmpty()) {
        Framing.Frame frame = new Framing(64, 64, 1).frame(svg);
        Gpu.render(frame.width(), frame.height(), frame::draw);
      }
      return !svg.bounds().isEmpty();
    } catch (SvgException | IllegalArgumentException refusal) {
      return false;
    }
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
