package dev.frisket.gl;

import java.util.List;
import java.util.Locale;

/** The kinds of context that Frisket draws in. */
enum Api {
  GL("OpenGL 3.3"),
  ES("OpenGL ES 3.0");

  final String title;

  Api(String title) {
    this.title = title;
  }

  /** Returns those that a headless context may be, best first. */
  static List<Api> allowed() {
    String choice = System.getProperty("frisket.api", System.getenv("FRISKET_API"));
    return switch (choice == null ? "" : choice.strip().toLowerCase(Locale.ROOT)) {
      case "" -> List.of(GL, ES);
      case "gl" -> List.of(GL);
      case "es" -> List.of(ES);
      default ->
          throw new GlUnavailableException(
              "frisket.api or FRISKET_API is \"" + choice + "\"; set it to gl or es");
    };
  }
}
