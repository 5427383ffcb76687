package dev.frisket.bench.contender;

import dev.frisket.bench.scene.MorphingPath;
import dev.frisket.bench.scene.Outlines;
import dev.frisket.bench.scene.Scene;
import dev.frisket.bench.scene.View;
import dev.frisket.geom.VectorPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.skia.Canvas;
import org.jetbrains.skia.Paint;
import org.jetbrains.skia.Path;
import org.jetbrains.skia.PathBuilder;
import org.jetbrains.skia.Picture;
import org.jetbrains.skia.PictureRecorder;
import org.jetbrains.skia.Rect;

/** Skia GL, replaying frames that were worked out and recorded beforehand, round and round. */
public final class SkiaFlipbook implements Contender {
  private final Map<VectorPath, Path> paths = new HashMap<>();
  private final PathBuilder builder = new PathBuilder();
  private final SkiaTarget target;
  private final List<Picture> frames;

  /** Records scenes of one size. */
  public SkiaFlipbook(List<Scene> scenes) {
    target = SkiaTarget.onGpu(scenes.get(0).width(), scenes.get(0).height(), 0);
    frames = scenes.stream().map(this::record).toList();
  }

  @Override
  public void activate() {
    target.activate();
  }

  @Override
  public void frame(View view) {
    Picture frame = frames.get(Math.floorMod(view.frame(), frames.size()));
    Skiko.draw(target.begin(view), frame, null);
    target.finish();
  }

  @Override
  public int[] pixels() {
    return target.pixels();
  }

  @Override
  public void close() {
    frames.forEach(Picture::close);
    paths.values().forEach(Path::close);
    builder.close();
    target.close();
  }

  /** Frames share the paths that are equal, so that Skia's caches can serve them. */
  private Picture record(Scene scene) {
    try (var recorder = new PictureRecorder()) {
      Canvas canvas = recorder.beginRecording(Rect.makeWH(scene.width(), scene.height()), null);
      for (Scene.Item item : scene.items()) {
        var source = new MorphingPath(Outlines.shape(item.path()), item.matrix());
        Path path =
            paths.computeIfAbsent(
                item.path(),
                unused -> SkiaContender.build(source, View.Motion.STILL.at(0, scene), builder));
        try (Paint paint = SkiaPaints.outline(item.stroke(), item.color())) {
          Skiko.setMatrix(canvas, SkiaPaints.matrix(item.matrix())).drawPath(path, paint);
        }
      }
      return recorder.finishRecordingAsPicture();
    }
  }
}
