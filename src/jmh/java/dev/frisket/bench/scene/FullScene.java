package dev.frisket.bench.scene;

import dev.frisket.canvas.Paint;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.text.Font;
import java.util.List;

/**
 * A scene with its paints, clips, layers and filters, for the renderers that have them.
 *
 * @param labels drawn over the picture, through each renderer's own text API
 * @param charts drawn over the picture, from their numbers in every frame
 * @param overflow how far it scrolls, to and fro, as the frames go by
 */
public record FullScene(Picture picture, List<Label> labels, List<LiveChart> charts, int overflow) {
  /** A line in {@link TextPage}'s font. */
  public record Label(String text, float x, float y, float size, int color) {}

  /** A line of changing samples over a tinted area, at the foot of a card that clips it. */
  public record LiveChart(Rect card, float radius, float height, int color) {
    /** The number of samples. */
    public static final int SAMPLES = 48;

    /** The width of the line. */
    public static final float LINE_WIDTH = 1.5f;

    /** Returns where a sample lies across. */
    public float x(int sample) {
      return (float) (card.x() + card.width() * sample / (SAMPLES - 1));
    }

    /** Returns where a sample lies down, in a frame. */
    public float y(int sample, View view) {
      double time = sample + 0.7 * view.frame() + card.y();
      double level = 0.55 + 0.3 * Math.sin(0.21 * time) + 0.15 * Math.sin(0.93 * time);
      return (float) (card.bottom() - height * level);
    }

    /** Returns the colour of the area under the line. */
    public int tint() {
      return 0x50000000 | (color & 0xFFFFFF);
    }
  }

  /** Returns a picture that stands still. */
  static FullScene of(Picture picture) {
    return new FullScene(picture, List.of(), List.of(), 0);
  }

  /** Returns how many whole units it has scrolled in a frame. */
  public int scroll(View view) {
    return (int) (overflow * (1 - Math.cos(0.11 * view.frame())) / 2);
  }

  /** Returns the picture with the labels. */
  public Picture labelledPicture() {
    if (labels.isEmpty()) {
      return picture;
    }
    Font font = TextPage.font();
    return Picture.record(
        canvas -> {
          canvas.draw(picture);
          for (Label label : labels) {
            canvas.fillText(
                label.text, label.x, label.y, font.withSize(label.size), Paint.color(label.color));
          }
        });
  }
}
