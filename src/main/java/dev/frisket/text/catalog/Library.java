package dev.frisket.text.catalog;

import dev.frisket.text.Font;
import dev.frisket.text.Fonts;
import dev.frisket.text.GenericFamily;
import dev.frisket.text.Text;
import dev.frisket.text.glyph.LruCache;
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
public final class Library implements Fonts {
  private record Sources(
      Function<String, List<Face>> declared, List<Shelf> added, List<Shelf> system) {}

  private record Names(Map<GenericFamily, String> generics, Optional<String> fallback) {}

  private record Query(List<String> families, Traits traits) {}

  private record Wording(String string, Font font) {}

  /** No fonts. */
  public static final Library NONE = of(List.of());

  /** The system's fonts. */
  public static final Library SYSTEM = of(List.of(Shelf.SYSTEM));

  static final String NO_CHARACTERS = "its characters cannot be read";

  private static final int KEPT_CHAINS = 256;
  private static final int KEPT_CHARACTERS = 1 << 16;
  private static final int MAX_WARNINGS = 1000;

  private final Sources sources;
  private final Names names;
  private final Consumer<? super String> warnings;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final LruCache<Query, FaceChain> chains = new LruCache<>(KEPT_CHAINS);

  /** A shaped character takes about 300 bytes, and a text's other objects as much as four do. */
  private final LruCache<Wording, Text> texts =
      new LruCache<>(KEPT_CHARACTERS, (wording, text) -> wording.string().length() + 4);

  private Library(Sources sources, Names names, Consumer<? super String> warnings) {
    this.sources = sources;
    this.names = names;
    this.warnings = Objects.requireNonNull(warnings, "warnings");
  }

  private static Library of(List<Shelf> system) {
    return new Library(
        new Sources(name -> List.of(), List.of(), system),
        new Names(Map.of(), Optional.empty()),
        warning -> System.getLogger("dev.frisket.text").log(System.Logger.Level.WARNING, warning));
  }

  @Override
  public Library withFile(Path file) {
    return with(Shelf.ofFile(Objects.requireNonNull(file, "file")));
  }

  @Override
  public Library withFolder(Path folder) {
    return with(Shelf.ofFolder(Objects.requireNonNull(folder, "folder")));
  }

  @Override
  public Library withData(byte[] data) {
    return with(Shelf.ofData(data.clone()));
  }

  /** Returns these fonts and some that have been read already. */
  public Library withFaces(List<Face> faces) {
    return with(Shelf.of(faces));
  }

  /** Returns these fonts behind those that a document declares under each family name. */
  public Library withDeclared(Function<String, List<Face>> declared) {
    return new Library(new Sources(declared, sources.added(), sources.system()), names, warnings);
  }

  @Override
  public Library withGenericFamily(GenericFamily generic, String family) {
    var generics = new HashMap<>(names.generics());
    generics.put(generic, family);
    return new Library(sources, new Names(Map.copyOf(generics), names.fallback()), warnings);
  }

  @Override
  public Library withDefaultFamily(String family) {
    return new Library(sources, new Names(names.generics(), Optional.of(family)), warnings);
  }

  @Override
  public Library withWarnings(Consumer<? super String> warnings) {
    return new Library(sources, names, warnings);
  }

  @Override
  public List<String> families() {
    return all().map(Face::family).distinct().sorted(String.CASE_INSENSITIVE_ORDER).toList();
  }

  /** Returns the faces to try for text in some families. */
  public FaceChain chain(List<String> families, Traits traits) {
    return chains.get(new Query(families, traits), query -> new FaceChain(this, families, traits));
  }

  /** Returns a recent text again. It holds on to these fonts, so it must not outlive them. */
  public Text text(String string, Font font, Supplier<Text> create) {
    return texts.get(new Wording(string, font), wording -> create.get());
  }

  /** Returns the face with a full or PostScript name, or the most regular one of a family. */
  public Optional<Face> regular(String name) {
    return installed(name).stream().min(Matching.order(Traits.REGULAR));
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

  /** Returns whether a face can be opened, and warns if not. */
  boolean isUsable(Face face) {
    if (!face.data().isUsable()) {
      warn(Shelf.skipped(face.origin(), NO_CHARACTERS));
    }
    return face.data().isUsable();
  }

  void warn(String warning) {
    warnOnce(warning, warning);
  }

  void warnOnce(String subject, String warning) {
    if (warned.size() < MAX_WARNINGS && warned.add(subject)) {
      warnings.accept(warning);
    }
  }

  private Library with(Shelf shelf) {
    List<Shelf> added = Stream.concat(sources.added().stream(), Stream.of(shelf)).toList();
    return new Library(new Sources(sources.declared(), added, sources.system()), names, warnings);
  }

  private List<Face> named(List<Shelf> tier, String name) {
    return tier.stream().flatMap(shelf -> shelf.named(name, this::warn).stream()).toList();
  }

  private List<Face> faces(List<Shelf> tier) {
    return tier.stream().flatMap(shelf -> shelf.faces(this::warn).stream()).toList();
  }
}
