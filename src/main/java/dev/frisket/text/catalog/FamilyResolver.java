package dev.frisket.text.catalog;

import dev.frisket.text.GenericFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the faces that a family's name stands for, at some traits. None means there are none. */
record FamilyResolver(FontCollection collection, Traits traits) {
  /** Returns the family itself or one with its letter widths, or the family for a generic name. */
  List<Face> resolve(String name) {
    List<Face> declared = best(collection.declared(name));
    if (!declared.isEmpty()) {
      return declared;
    }
    Optional<GenericFamily> generic = Families.generic(name);
    return generic.isPresent()
        ? generic(generic.get())
        : first(Stream.concat(Stream.of(name), Families.equivalents(name).stream()));
  }

  /**
   * Like {@link #resolve(String)}, but settles for a looser stand-in unless a later family of the
   * list is there itself or by its letter widths.
   */
  List<Face> resolve(String name, List<String> list) {
    List<Face> faces = resolve(name);
    List<String> lookalikes = Families.lookalikes(name);
    boolean settles =
        faces.isEmpty()
            && !lookalikes.isEmpty()
            && list.stream()
                .dropWhile(other -> !other.equals(name))
                .allMatch(other -> Families.generic(other).isPresent() || resolve(other).isEmpty());
    return settles ? first(lookalikes.stream()) : faces;
  }

  /** Returns a family in place of some that are all missing: the default, or one of their class. */
  List<Face> substitute(List<String> missing) {
    GenericFamily kind =
        missing.stream()
            .flatMap(name -> Families.guess(name).stream())
            .findFirst()
            .orElse(GenericFamily.SERIF);
    List<Face> faces =
        collection
            .defaultFamily()
            .map(name -> chosen(name, resolve(name, List.of()), kind))
            .orElseGet(() -> generic(kind));
    if (!missing.isEmpty() && !faces.isEmpty()) {
      warnMissing(String.join(", ", missing), faces);
    }
    return faces;
  }

  private List<Face> generic(GenericFamily generic) {
    return collection
        .chosenFor(generic)
        .map(name -> chosen(name, first(Stream.of(name)), generic))
        .orElseGet(() -> ofClass(generic));
  }

  /** Returns the faces found for a family that the user chose, or else some of its class. */
  private List<Face> chosen(String name, List<Face> found, GenericFamily generic) {
    if (!found.isEmpty()) {
      return found;
    }
    List<Face> faces = ofClass(generic);
    if (!faces.isEmpty()) {
      warnMissing(name, faces);
    }
    return faces;
  }

  /** Takes a usual family of the class, or else the likeliest one for Latin text. */
  private List<Face> ofClass(GenericFamily generic) {
    List<Face> usual = first(Families.usual(generic).stream());
    if (!usual.isEmpty()) {
      return usual;
    }
    List<Face> candidates = collection.all().sorted(Matching.likeness(generic)).toList();
    List<Face> latin =
        first(candidates.stream().filter(face -> face.covers('a')).map(Face::family));
    return latin.isEmpty() ? first(candidates.stream().map(Face::family)) : latin;
  }

  private List<Face> first(Stream<String> names) {
    return names
        .map(name -> best(collection.installed(name)))
        .filter(faces -> !faces.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Opens only the best faces, and turns to the next best if those prove to be damaged. */
  private List<Face> best(List<Face> family) {
    var rest = new ArrayList<>(family);
    while (!rest.isEmpty()) {
      List<Face> best = Matching.best(rest, traits);
      List<Face> usable = best.stream().filter(collection::isUsable).toList();
      if (!usable.isEmpty()) {
        return usable;
      }
      rest.removeAll(best);
    }
    return List.of();
  }

  private void warnMissing(String names, List<Face> used) {
    collection.warn(
        "font \"%s\" is not installed, so \"%s\" is used; install it or add its file to the fonts"
            .formatted(names, used.get(0).family()));
  }
}
