package dev.frisket.text.catalog;

import dev.frisket.cache.LruCache;
import dev.frisket.text.GenericFamily;
import dev.frisket.text.glyph.Lazy;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The faces to try for a list of families, in order: those families, and then every other font.
 * Each step is looked up only if the steps before it lack a character.
 */
public final class FallbackChain {
  /** The faces for a family's name, which is empty for the fallbacks. */
  private record Step(String name, Lazy<List<Face>> faces) {
    boolean names(Face face) {
      return face.names().stream().anyMatch(name::equalsIgnoreCase);
    }
  }

  private static final int KEPT_CHOICES = 4096;

  private final FontCollection collection;
  private final Traits traits;
  private final List<Step> listed;
  private final List<Step> steps;
  private final Lazy<Optional<Face>> primary = new Lazy<>(this::findPrimary);
  private final LruCache<String, Optional<Face>> choices = new LruCache<>(KEPT_CHOICES);

  FallbackChain(FontCollection collection, List<String> families, Traits traits) {
    this.collection = collection;
    this.traits = traits;
    var resolver = new FamilyResolver(collection, traits);
    listed =
        families.stream()
            .map(name -> new Step(name, new Lazy<>(() -> resolver.resolve(name, families))))
            .toList();
    Stream<Lazy<List<Face>>> fallbacks =
        Stream.of(
            new Lazy<>(
                () ->
                    faces(listed).findAny().isPresent()
                        ? List.of()
                        : resolver.substitute(families)),
            new Lazy<>(() -> likeliestFirst(collection.added())),
            new Lazy<>(() -> likeliestFirst(collection.system())));
    steps = Stream.concat(listed.stream(), fallbacks.map(faces -> new Step("", faces))).toList();
  }

  /** Returns the face that gives the text its heights, unless there is no font at all. */
  public Optional<Face> primary() {
    return primary.get();
  }

  /** Returns the face for a character and its marks: the primary one, if no face has it. */
  public Optional<Face> faceFor(String grapheme) {
    return choices.get(grapheme, this::choose);
  }

  private Optional<Face> findPrimary() {
    Optional<Face> face = faces(steps.subList(0, listed.size() + 1)).findFirst();
    if (face.isEmpty()) {
      collection.warn(
          "there is no font to draw text with; install one, such as Debian's fonts-dejavu-core or"
              + " fonts-noto-core, or add a font file");
    }
    return face;
  }

  private Optional<Face> choose(String grapheme) {
    if (primary().isEmpty()) {
      return primary();
    }
    String composed = Normalizer.normalize(grapheme, Normalizer.Form.NFC);
    Predicate<Face> whole = face -> covers(face, grapheme) || covers(face, composed);
    int base = grapheme.codePointAt(0);
    return (Graphemes.isEmoji(grapheme) ? chooseEmoji(grapheme, whole) : Optional.<Face>empty())
        .or(() -> faces(steps).filter(whole).findFirst())
        .or(() -> faces(steps).filter(face -> face.covers(base)).findFirst())
        .or(() -> missing(base));
  }

  /** Colour wins over a plain glyph, unless that is from a family asked for by name. */
  private Optional<Face> chooseEmoji(String grapheme, Predicate<Face> whole) {
    boolean mayBePlain = grapheme.codePointCount(0, grapheme.length()) == 1;
    return steps.stream()
        .flatMap(
            step ->
                step.faces().get().stream()
                    .filter(face -> face.colored() || (mayBePlain && step.names(face))))
        .filter(whole)
        .findFirst();
  }

  private Optional<Face> missing(int codePoint) {
    String script = Character.UnicodeScript.of(codePoint).name();
    String wanted =
        script.equals("COMMON") || script.equals("INHERITED") || script.equals("UNKNOWN")
            ? "symbols or emoji"
            : "the "
                + script.charAt(0)
                + script.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ')
                + " script";
    collection.warnOnce(
        wanted,
        "no font has U+%04X, so a box is drawn for it and its like; add a font for %s"
            .formatted(codePoint, wanted));
    return primary();
  }

  private List<Face> likeliestFirst(List<Face> faces) {
    GenericFamily kind = primary().map(Face::kind).orElse(GenericFamily.SANS_SERIF);
    return faces.stream()
        .sorted(Matching.likeness(kind).thenComparing(Matching.order(traits)))
        .toList();
  }

  private static Stream<Face> faces(List<Step> steps) {
    return steps.stream().flatMap(step -> step.faces().get().stream());
  }

  /** HarfBuzz hides what is invisible, and makes the other spaces from the plain one. */
  private static boolean covers(Face face, String grapheme) {
    return grapheme
        .codePoints()
        .allMatch(
            c ->
                Graphemes.isInvisible(c)
                    || face.covers(c)
                    || (Character.getType(c) == Character.SPACE_SEPARATOR && face.covers(' ')));
  }
}
