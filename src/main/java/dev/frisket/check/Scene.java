package dev.frisket.check;

import dev.frisket.render.Antialias;
import dev.frisket.render.Renderer;
import dev.frisket.render.Surface;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A small drawing whose right pixels are known.
 *
 * @param name a few words, which also name the files of its pictures
 * @param modes the kinds of anti-aliasing that it is drawn with
 * @param drawing draws on a transparent surface of a renderer
 */
record Scene(
    String name,
    List<Antialias> modes,
    Reference reference,
    BiConsumer<Renderer, Surface> drawing) {
  /** In pixels: the width and height of every scene. */
  static final int SIZE = 128;

  static final Antialias MSAA = Antialias.msaa(4);
  static final List<Antialias> BOTH_MODES = List.of(Antialias.ANALYTIC, MSAA);

  Scene onlyWith(Antialias... modes) {
    return new Scene(name, List.of(modes), reference, drawing);
  }
}
