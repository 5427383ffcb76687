package dev.frisket.text.catalog;

import dev.frisket.cache.LruCache;
import dev.frisket.text.Font;
import dev.frisket.text.Fonts;
import dev.frisket.text.GenericFamily;
import dev.frisket.text.Text;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A set of fonts in three tiers: those that a document declares, those that the user added and the
 * system's. A tier is not touched while an earlier one has what is asked for.
 */
public final class FontCollection implements Fonts {
  private record Sources(
      Function<String, List<Face>> declared, List<FontSource> added, List<FontSource> system) {}

  private record Names(Map<GenericFamily, String> generics, Optional<String> fallback) {}

  private record Query(List<String> families, Traits traits) {}

  private record Wording(String string, Font font) {}

  /** No fonts. */
  public static final FontCollection NONE = of(List.of());

  /** The system's fonts. */
  public static final FontCollection SYSTEM = of(List.of(FontSource.SYSTEM));

  static final String NO_CHARACTERS = "its characters cannot be read";

  private static final int KEPT_CHAINS = 256;
  private static final int KEPT_CHARACTERS = 1 << 16;
  private static final int MAX_WARNINGS = 1000;

  private final Sources sources;
  private final Names names;
  private final Consumer<? super String> warnings;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final LruCache<Query, FallbackChain> chains = new LruCache<>(KEPT_CHAINS);

  /** A shaped character takes about 300 bytes, and a text's other objects as much as four do. */
  private final LruCache<Wording, Text> texts =
      new LruCache<>(KEPT_CHARACTERS, (wording, text) -> wording.string().length() + 4);

  private FontCollection(Sources sources, Names names, Consumer<? super String> warnings) {
    this.sources = sources;
    this.names = names;
    this.warnings = Objects.requireNonNull(warnings, "warnings");
  }

  static FontCollection of(List<FontSource> system) {
    return new FontCollection(
        new Sources(name -> List.of(), List.of(), system),
        new Names(Map.of(), Optional.empty()),
        warning -> System.getLogger("dev.frisket.text").log(System.Logger.Level.WARNING, warning));
  }

  @Override
  public FontCollection withFile(Path file) {
    return with(FontSource.ofFile(Objects.requireNonNull(file, "file")));
  }

  @Override
  public FontCollection withFolder(Path folder) {
    return with(FontSource.ofFolder(Objects.requireNonNull(folder, "folder")));
  }

  @Override
  public FontCollection withData(byte[] data) {
    return with(FontSource.ofData(data.clone()));
  }

  /** Returns these fonts and some that have been read already. */
  public FontCollection withFaces(List<Face> faces) {
    return with(FontSource.of(faces));
  }

  /** Returns these fonts behind those that a document declares under each family name. */
  public FontCollection withDeclared(Function<String, List<Face>> declared) {
    return new FontCollection(
        new Sources(declared, sources.added(), sources.system()), names, warnings);
  }

  @Override
  public FontCollection withGenericFamily(GenericFamily generic, String family) {
    var generics = new HashMap<>(names.generics());
    generics.put(generic, family);
    return new FontCollection(sources, new Names(Map.copyOf(generics), names.fallback()), warnings);
  }

  @Override
  public FontCollection withDefaultFamily(String family) {
    return new FontCollection(sources, new Names(names.generics(), Optional.of(family)), warnings);
  }

  @Override
  public FontCollection withWarnings(Consumer<? super String> warnings) {
    return new FontCollection(sources, names, warnings);
  }

  @Override
  public List<String> families() {
    return all().map(Face::family).distinct().sorted(String.CASE_INSENSITIVE_ORDER).toList();
  }

  /** Returns the faces to try for text in some families. */
  public FallbackChain chain(List<String> families, Traits traits) {
    return chains.get(
        new Query(families, traits), query -> new FallbackChain(this, families, traits));
  }

  /** Returns a recent text again. It holds on to these fonts, so it must not outlive them. */
  public Text text(String string, Font font, Supplier<Text> create) {
    return texts.get(new Wording(string, font), wording -> create.get());
  }

  /** Returns the face with a full or PostScript name, or the most regular one of a family. */
  public Optional<Face> regular(String name) {
    return installed(name).stream().min(Matching.order(Traits.REGULAR));
  }

  /** Returns the best face of a family or of one with its letter widths, and never a substitute. */
  public Optional<Face> face(String family, Traits traits) {
    return new FamilyResolver(this, traits).resolve(family).stream().findFirst();
  }

  List<Face> installed(String name) {
    List<Face> added = named(sources.added(), name);
    return added.isEmpty() ? named(sources.system(), name) : added;
  }

  List<Face> declared(String family) {
    return sources.declared().apply(family);
  }

  List<Face> added() {
    return faces(sources.added());
  }

  List<Face> system() {
    return faces(sources.system());
  }

  Stream<Face> all() {
    return Stream.of(sources.added(), sources.system()).flatMap(tier -> faces(tier).stream());
  }

  Optional<String> chosenFor(GenericFamily generic) {
    return Optional.ofNullable(names.generics().get(generic));
  }

  Optional<String> defaultFamily() {
    return names.fallback();
  }

  /** Returns whether a face can be opened, and warns if not, unless it is the system's. */
  boolean isUsable(Face face) {
    boolean usable = face.data().isUsable();
    if (!usable && sources.system().stream().noneMatch(source -> source.hasSupplied(face))) {
      warn(FontSource.skipped(face.origin(), NO_CHARACTERS));
    }
    return usable;
  }

  void warn(String warning) {
    warnOnce(warning, warning);
  }

  void warnOnce(String subject, String warning) {
    if (warned.size() < MAX_WARNINGS && warned.add(subject)) {
      warnings.accept(warning);
    }
  }

  private FontCollection with(FontSource source) {
    List<FontSource> added = Stream.concat(sources.added().stream(), Stream.of(source)).toList();
    return new FontCollection(
        new Sources(sources.declared(), added, sources.system()), names, warnings);
  }

  private List<Face> named(List<FontSource> tier, String name) {
    return tier.stream().flatMap(source -> source.named(name, this::warn).stream()).toList();
  }

  private List<Face> faces(List<FontSource> tier) {
    return tier.stream().flatMap(source -> source.faces(this::warn).stream()).toList();
  }
}
