package dev.frisket.bench.compare;

import dev.frisket.bench.NullDriver;
import dev.frisket.bench.contender.Contender;
import dev.frisket.bench.contender.FullReference;
import dev.frisket.bench.contender.Java2dContender;
import dev.frisket.bench.contender.PlainCheck;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.bench.scene.View.Motion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Times and scores renderers on one scene. In a round all draw the same view. */
final class Race {
  private static final int FRAMES_TO_FILL_CACHES = 4;

  private final Scene scene;
  private final List<String> names;
  private final List<Contender> contenders = new ArrayList<>();

  /** What draws the reference of a scene with all its effects, which Java2D lacks. */
  private final @Nullable FullReference fullReference;

  private Race(Scene scene, List<String> names, boolean full) {
    fullReference = full ? new FullReference(scene) : null;
    this.scene = scene;
    this.names = names;
  }

  static List<Result> run(Scene scene, List<String> names, List<Motion> motions, boolean full) {
    var race = new Race(scene, names, full);
    Set<String> notes = race.fullReference == null ? scene.notes() : race.fullReference.notes();
    notes.forEach(note -> System.err.println(scene.name() + ": " + note));
    try {
      names.forEach(
          name ->
              race.contenders.add(full ? Contender.full(name, scene) : Contender.of(name, scene)));
      var results = new ArrayList<Result>();
      for (Motion motion : motions) {
        results.addAll(race.heat(motion));
      }
      return results;
    } catch (PlainCheck.WrongPicture e) {
      throw e.in(scene.name());
    } finally {
      race.contenders.forEach(Contender::close);
      if (race.fullReference != null) {
        race.fullReference.close();
      }
    }
  }

  static void check(Scene scene, List<String> names, List<Motion> motions, boolean full) {
    for (String name : names.stream().filter(name -> name.startsWith("frisket")).toList()) {
      try (Contender contender = full ? Contender.full(name, scene) : Contender.of(name, scene)) {
        for (Motion motion : motions) {
          for (int frame = 0; frame < FRAMES_TO_FILL_CACHES; frame++) {
            contender.frame(motion.at(frame, scene));
          }
          contender.check(motion.at(FRAMES_TO_FILL_CACHES, scene));
        }
      } catch (PlainCheck.WrongPicture e) {
        throw e.in(scene.name());
      }
    }
  }

  private List<Result> heat(Motion motion) {
    List<Double> qualities = score(motion.at(0, scene));
    List<Lane> lanes =
        contenders.stream()
            .map(contender -> new Lane(contender, frame -> motion.at(frame, scene)))
            .toList();
    Heat.run(lanes);
    var results = new ArrayList<Result>();
    for (int i = 0; i < lanes.size(); i++) {
      Lane lane = lanes.get(i);
      results.add(
          new Result(
              scene.name(),
              motion,
              names.get(i),
              lane.medianMs(),
              qualities.get(i),
              Contender.usesOpenGl(names.get(i)) ? lane.shaded() : Shaded.UNKNOWN,
              lane.detail()));
    }
    return results;
  }

  /** Returns each renderer's PSNR in a view, or NaN where the driver leaves no picture. */
  private List<Double> score(View view) {
    if (NullDriver.isOn()) {
      return Collections.nCopies(contenders.size(), Double.NaN);
    }
    int[] reference =
        fullReference == null
            ? new Java2dContender(scene).reference(view)
            : fullReference.pixels(view);
    var qualities = new ArrayList<Double>();
    for (Contender contender : contenders) {
      contender.activate();
      contender.frame(view);
      qualities.add(psnr(contender.pixels(), reference));
    }
    return qualities;
  }

  /** Over red, green and blue; both pictures are opaque. */
  private static double psnr(int[] picture, int[] reference) {
    double sum = 0;
    for (int i = 0; i < picture.length; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        int error = (picture[i] >> shift & 255) - (reference[i] >> shift & 255);
        sum += error * error;
      }
    }
    return 10 * Math.log10(255.0 * 255 * 3 * picture.length / Math.max(sum, 1));
  }
}
