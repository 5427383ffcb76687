package dev.frisket.app.view;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.Font;
import java.util.Locale;

/** The bar above the status line, with a button to pause, a track to scrub on and the time. */
record ScrubBar(Viewport viewport) {
  private static final Font FONT = Font.of("sans-serif", 13).withFeature("tnum", 1);
  private static final Paint BACK = Paint.color(0xE8181A20);
  private static final Paint TRACK = Paint.color(0xFF565B66);
  private static final Paint PLAYED = Paint.color(0xFFFFD38A);
  private static final Paint SIGNS = Paint.color(0xFFF2F3F5);
  private static final VectorPath PLAY = VectorPath.parse("M17-6l11 6-11 6z");
  private static final VectorPath PAUSE = VectorPath.parse("M17-6h4v12h-4zM24-6h4v12h-4z");
  private static final double MARGIN = 6;
  private static final double HEIGHT = 28;
  private static final double ABOVE_BOTTOM = 56;
  private static final double TRACK_LEFT = 44;
  private static final double TIME_WIDTH = 140;

  boolean contains(double y) {
    return Math.abs(y - middle()) <= HEIGHT / 2;
  }

  /** Returns whether a place on the bar is its button. */
  boolean isButton(double x) {
    return x < TRACK_LEFT - MARGIN;
  }

  /** Returns how far along the track a place is, from 0 to 1. */
  double share(double x) {
    return Math.max(0, Math.min((x - TRACK_LEFT) / trackLength(), 1));
  }

  void draw(Canvas canvas, Playback playback) {
    double position = playback.position();
    double played = trackLength() * position / playback.duration();
    double width = Math.max(viewport.width() - 2 * MARGIN, 0);
    canvas.translate(0, middle());
    canvas.fill(VectorPath.roundRect(MARGIN, -HEIGHT / 2, width, HEIGHT, 7), BACK);
    canvas.fill(playback.isRunning() ? PAUSE : PLAY, SIGNS);
    canvas.fill(VectorPath.roundRect(TRACK_LEFT, -2, trackLength(), 4, 2), TRACK);
    canvas.fill(VectorPath.roundRect(TRACK_LEFT, -2, played, 4, 2), PLAYED);
    canvas.fill(VectorPath.circle(TRACK_LEFT + played, 0, 6), PLAYED);
    String time = String.format(Locale.ROOT, "%.2f / %.2f s", position, playback.duration());
    canvas.fillText(time, TRACK_LEFT + trackLength() + 16, 5, FONT, SIGNS);
  }

  private double middle() {
    return viewport.height() - ABOVE_BOTTOM;
  }

  private double trackLength() {
    return Math.max(viewport.width() - TRACK_LEFT - TIME_WIDTH, 1);
  }
}
