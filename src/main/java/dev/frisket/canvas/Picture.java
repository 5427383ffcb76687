package dev.frisket.canvas;

import dev.frisket.canvas.recording.Recorder;
import dev.frisket.canvas.recording.Recording;
import dev.frisket.geom.Rect;
import dev.frisket.geom.outline.Box;
import java.util.function.Consumer;

/**
 * An immutable recording of canvas commands. It stays sharp under any transform, needs no OpenGL
 * context to make, and may be shared between threads and renderers.
 */
public sealed interface Picture permits Recording {
  /** Returns what a callback draws. */
  static Picture record(Consumer<? super Canvas> drawing) {
    return new Recorder().record(drawing, new Recording(), new Box().everything()).asPicture();
  }

  /**
   * Returns a rectangle around everything drawn. It is generous around strokes, and allows nothing
   * for the width of a stroke that does not scale.
   */
  Rect bounds();
}
