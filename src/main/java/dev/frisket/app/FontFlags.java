package dev.frisket.app;

import dev.frisket.text.Fonts;
import dev.frisket.text.GenericFamily;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import picocli.CommandLine.Model.CommandSpec;

/** The options that decide which fonts text is drawn in. Reading them opens no font. */
final class FontFlags {
  private static final String FOLDER = "--use-fonts-dir";
  private static final String FILE = "--use-font-file";
  private static final String NO_SYSTEM = "--skip-system-fonts";
  private static final String DEFAULT_FAMILY = "--font-family";

  private FontFlags() {}

  static void declare(CommandSpec spec) {
    Flags.repeatable(spec, FOLDER, "DIR", "Adds the fonts under a folder. May be repeated.");
    Flags.repeatable(spec, FILE, "FILE", "Adds the fonts in a file. May be repeated.");
    Flags.toggle(spec, "Uses none of the system's fonts.", NO_SYSTEM);
    Flags.option(
        spec, "NAME", "The family for text that names none, or only missing ones.", DEFAULT_FAMILY);
    for (GenericFamily generic : GenericFamily.values()) {
      Flags.option(
          spec, "NAME", "The family that " + keyword(generic) + " stands for.", flag(generic));
    }
  }

  static Fonts read(Flags flags) {
    Fonts fonts = flags.has(NO_SYSTEM) ? Fonts.none() : Fonts.system();
    for (Path file : paths(flags, FILE, "a file", Files::isRegularFile)) {
      fonts = fonts.withFile(file);
    }
    for (Path folder : paths(flags, FOLDER, "a folder", Files::isDirectory)) {
      fonts = fonts.withFolder(folder);
    }
    for (GenericFamily generic : GenericFamily.values()) {
      if (flags.has(flag(generic))) {
        fonts = fonts.withGenericFamily(generic, flags.text(flag(generic), ""));
      }
    }
    return flags.has(DEFAULT_FAMILY)
        ? fonts.withDefaultFamily(flags.text(DEFAULT_FAMILY, ""))
        : fonts;
  }

  private static List<Path> paths(Flags flags, String name, String wanted, Predicate<Path> exists) {
    List<Path> paths = flags.all(name).stream().map(Flags::toPath).toList();
    for (Path path : paths) {
      if (!exists.test(path)) {
        throw UsageException.needs(name, wanted, path);
      }
    }
    return paths;
  }

  private static String flag(GenericFamily generic) {
    return "--" + keyword(generic) + "-family";
  }

  private static String keyword(GenericFamily generic) {
    return generic.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
