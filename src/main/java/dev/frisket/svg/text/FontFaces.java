package dev.frisket.svg.text;

import dev.frisket.svg.SvgLimit;
import dev.frisket.svg.css.AtRule;
import dev.frisket.svg.css.value.FontGrammars;
import dev.frisket.svg.css.value.Numbers;
import dev.frisket.svg.css.value.Syntax;
import dev.frisket.svg.load.Links;
import dev.frisket.svg.resolve.Resolver;
import dev.frisket.text.FontStyle;
import dev.frisket.text.catalog.Face;
import dev.frisket.text.catalog.FaceReader;
import dev.frisket.text.catalog.Families;
import dev.frisket.text.catalog.FontCollection;
import dev.frisket.text.catalog.Range;
import dev.frisket.text.catalog.TraitRanges;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The faces of a document's {@code @font-face} rules. A family is read when a text first names it.
 */
final class FontFaces {
  private static final Set<String> OTHER_FORMATS = Set.of("svg", "embedded-opentype");
  private static final Pattern CODE_RANGE =
      Pattern.compile("u\\+([0-9a-f?]{1,6})(?:-([0-9a-f]{1,6}))?");

  private final Resolver resolver;
  private final FontCollection installed;
  private final Map<String, List<AtRule>> rules = new HashMap<>();
  private final Map<String, List<Face>> families = new HashMap<>();

  FontFaces(Resolver resolver, FontCollection installed) {
    this.resolver = resolver;
    this.installed = installed;
    for (AtRule rule : resolver.cascade().definitions("font-face")) {
      for (String family :
          FontProperties.families(rule.descriptors().getOrDefault("font-family", ""))) {
        rules.computeIfAbsent(Families.key(family), key -> new ArrayList<>()).add(0, rule);
      }
    }
  }

  /** Returns the faces declared for a family, the last first. */
  List<Face> family(String name) {
    return families.computeIfAbsent(
        Families.key(name),
        key ->
            rules.getOrDefault(key, List.of()).stream()
                .flatMap(rule -> load(rule).map(face -> describe(face, name, rule)).stream())
                .toList());
  }

  /** Takes the first source that works. */
  private Optional<Face> load(AtRule rule) {
    for (String source : Syntax.split(rule.descriptors().getOrDefault("src", ""), ',')) {
      int end = Math.min(source.length(), Syntax.find(source, source.indexOf('(') + 1, ")") + 1);
      Syntax.Call place = Syntax.call(source.substring(0, end));
      Syntax.Call format = Syntax.call(source.substring(end).strip());
      if (place != null
          && (format == null || !OTHER_FORMATS.contains(Syntax.unquote(format.arguments())))) {
        String name = Syntax.unquote(place.arguments()).strip();
        Optional<Face> face =
            place.name().equals("local")
                ? installed.regular(name)
                : read(Links.join(rule.folder(), name), rule.line());
        if (face.isPresent()) {
          return face;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Face> read(String link, int line) {
    byte[] file = resolver.links().read("font", link, line);
    if (file == null) {
      return Optional.empty();
    }
    String origin = Links.describe("font", link);
    try {
      byte[] plain = FaceReader.unpack(file);
      resolver.report().spend(SvgLimit.BYTES, Math.max(0, plain.length - file.length), line);
      return Optional.of(FaceReader.read(plain, origin).get(0));
    } catch (IOException e) {
      resolver.report().warn(line, origin + " is skipped because " + e.getMessage());
      return Optional.empty();
    }
  }

  /** What a rule leaves unsaid is taken from the file. */
  private static Face describe(Face face, String family, AtRule rule) {
    TraitRanges own = face.ranges();
    FontStyle style = FontGrammars.style(descriptor(rule, "font-style"));
    var design =
        new TraitRanges(
            range(descriptor(rule, "font-weight"), FontFaces::weight).orElse(own.weight()),
            range(descriptor(rule, "font-stretch"), FontGrammars::stretch).orElse(own.stretch()),
            style == null ? own.style() : style);
    return face.declared(family, design, characters(descriptor(rule, "unicode-range")));
  }

  private static String descriptor(AtRule rule, String name) {
    return Syntax.lower(rule.descriptors().getOrDefault(name, "auto"));
  }

  private static Optional<Range> range(String text, Function<String, @Nullable Double> value) {
    List<String> words = Syntax.words(text);
    Double first = words.isEmpty() ? null : value.apply(words.get(0));
    Double last = words.isEmpty() ? null : value.apply(words.get(words.size() - 1));
    return first == null || last == null
        ? Optional.empty()
        : Optional.of(Range.between(first, last));
  }

  private static @Nullable Double weight(String word) {
    return Numbers.number(word.equals("normal") ? "400" : word.equals("bold") ? "700" : word);
  }

  private static IntPredicate characters(String unicodeRange) {
    var ranges = new ArrayList<Range>();
    for (Matcher range = CODE_RANGE.matcher(unicodeRange); range.find(); ) {
      String last = range.group(2) == null ? range.group(1) : range.group(2);
      ranges.add(
          new Range(
              Integer.parseInt(range.group(1).replace('?', '0'), 16),
              Integer.parseInt(last.replace('?', 'f'), 16)));
    }
    return c -> ranges.isEmpty() || ranges.stream().anyMatch(range -> range.clamp(c) == c);
  }
}
