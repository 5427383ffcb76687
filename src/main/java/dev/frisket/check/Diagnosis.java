package dev.frisket.check;

import dev.frisket.gl.ContextLostException;
import dev.frisket.gl.device.Limits;
import dev.frisket.render.Antialias;
import dev.frisket.render.plain.PlainRenderer;
import dev.frisket.render.route.CostModel;
import dev.frisket.render.settings.RendererSettings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the settings under which failed scenes come out right, by drawing them again. */
final class Diagnosis {
  /** Other settings, and the JVM's flag that selects them. */
  private record Alternative(String flag, RendererSettings settings) {}

  private final Map<Failure, List<String>> passesWith = new LinkedHashMap<>();
  private @Nullable String cure;

  /** Diagnoses the failures that some scenes had under some settings. */
  Diagnosis(List<Scene> scenes, List<Failure> failures, RendererSettings settings, Limits limits) {
    failures.forEach(failure -> passesWith.put(failure, new ArrayList<>()));
    if (failures.isEmpty()) {
      return;
    }
    try {
      for (Alternative alternative : alternatives(settings, limits)) {
        tryAlternative(alternative, scenes);
      }
    } catch (ContextLostException e) {
      // Nothing more can be drawn, and the failures say so themselves.
      return;
    }
    for (Antialias mode : Scene.BOTH_MODES) {
      tryMode(mode, failures);
    }
  }

  /** Returns the flags and modes with which a failed scene is right. */
  List<String> passesWith(Failure failure) {
    return passesWith.getOrDefault(failure, List.of());
  }

  /** Returns the cheapest flag, or else the mode, with which nothing fails. */
  Optional<String> cure() {
    return Optional.ofNullable(cure);
  }

  /** Lists them from the one that costs the least speed. */
  private static List<Alternative> alternatives(RendererSettings settings, Limits limits) {
    var alternatives = new ArrayList<Alternative>();
    if (!settings.plainGl()) {
      alternatives.add(
          new Alternative("-D" + Limits.PLAIN_PROPERTY + "=true", settings.withPlainGl()));
    }
    if (!settings.plainRoute()) {
      for (CostModel costs : EnumSet.complementOf(EnumSet.of(settings.costsFor(limits)))) {
        String flag = "-D" + CostModel.PROPERTY + "=" + costs.name().toLowerCase(Locale.ROOT);
        alternatives.add(new Alternative(flag, settings.withCosts(costs)));
      }
      alternatives.add(
          new Alternative("-D" + PlainRenderer.PROPERTY + "=true", settings.withPlainRoute()));
    }
    return alternatives;
  }

  private void tryAlternative(Alternative alternative, List<Scene> scenes) {
    try (var trial = new Trial(alternative.settings)) {
      boolean avoidsAll = true;
      for (var entry : passesWith.entrySet()) {
        if (trial.run(entry.getKey().scene(), entry.getKey().mode()).isEmpty()) {
          entry.getValue().add(alternative.flag);
        } else {
          avoidsAll = false;
        }
      }
      // It is no cure if it breaks a scene that was right.
      if (avoidsAll && cure == null && trial.failures(scenes).isEmpty()) {
        cure = alternative.flag;
      }
    }
  }

  /** Every scene has already been drawn in each of its modes. */
  private void tryMode(Antialias mode, List<Failure> failures) {
    String name =
        mode.equals(Antialias.ANALYTIC)
            ? "Antialias.ANALYTIC"
            : "Antialias.msaa(" + mode.samples() + ")";
    List<Scene> wrong =
        failures.stream()
            .filter(failure -> failure.mode().equals(mode))
            .map(Failure::scene)
            .toList();
    passesWith.forEach(
        (failure, remedies) -> {
          if (failure.scene().modes().contains(mode) && !wrong.contains(failure.scene())) {
            remedies.add(name);
          }
        });
    // A scene that only multisampling has does not arise in another mode.
    boolean avoidsAll =
        failures.stream()
            .allMatch(
                failure -> failure.scene().modes().contains(mode) || failure.mode().samples() > 1);
    if (cure == null && wrong.isEmpty() && avoidsAll) {
      cure = name;
    }
  }
}
