package dev.frisket.bench.scene;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Picture;
import dev.frisket.geom.Rect;
import dev.frisket.svg.Svg;
import java.util.List;
import java.util.stream.Stream;

/** A grid of 200 animated icons, each at a time of its own that never comes again. */
public record AnimatedIcons(List<Svg> kinds) {
  private static final int COUNT = 200;
  private static final int COLUMNS = 15;
  private static final double CELL = 68;
  private static final double SIDE = 48;
  private static final double FRAME_SECONDS = 0.0166667;

  /** Returns icons of the usual kinds: they spin, pulse, draw themselves, bounce and morph. */
  public static AnimatedIcons generated() {
    return new AnimatedIcons(
        Stream.of(
                """
                <circle cx="12" cy="12" r="9" opacity=".25"/><path d="M12 3a9 9 0 0 1 9 9">
                <animateTransform attributeName="transform" type="rotate" values="0 12 12;360 12 12"
                  dur=".8s" repeatCount="indefinite"/></path>""",
                """
                <circle cx="12" cy="12" r="0">
                <animate attributeName="r" values="0;11" dur="1.3s" repeatCount="indefinite"
                  calcMode="spline" keySplines=".2 .6 .3 1"/>
                <animate attributeName="opacity" values="1;0" dur="1.3s" repeatCount="indefinite"/>
                </circle><circle cx="12" cy="12" r="2" fill="#246"/>""",
                """
                <path d="M4 21V9l8-6 8 6v12z" stroke-dasharray="60" stroke-dashoffset="60">
                <animate attributeName="stroke-dashoffset" to="0" dur=".7s" fill="freeze"/></path>
                <path d="M8 13l3 3 5-6" stroke-dasharray="13" stroke-dashoffset="13">
                <animate attributeName="stroke-dashoffset" to="0" begin=".7s" dur=".3s"
                  fill="freeze"/></path>""",
                """
                <style>rect { animation: grow .9s ease-in-out infinite alternate; fill: #246;
                  stroke: none; transform-origin: 12px 12px }
                @keyframes grow { to { transform: scaleY(.3); opacity: .4 } }</style>
                <rect x="3" y="3" width="4" height="18" rx="2"/>
                <rect x="10" y="3" width="4" height="18" rx="2" style="animation-delay: -.3s"/>
                <rect x="17" y="3" width="4" height="18" rx="2" style="animation-delay: -.6s"/>""",
                """
                <path fill="#e55"><animate attributeName="d" dur="1.1s" repeatCount="indefinite"
                  values="M12 20C2 13 2 4 12 8C22 4 22 13 12 20z;M12 22C-2 13 2 0 12 6C22 0 26 13 12 22z;
                  M12 20C2 13 2 4 12 8C22 4 22 13 12 20z"/></path>""")
            .map(AnimatedIcons::icon)
            .toList());
  }

  /** Draws one frame. An icon that comes to an end starts again. */
  public void draw(Canvas canvas, int frame) {
    for (int i = 0; i < COUNT; i++) {
      Svg kind = kinds.get(i % kinds.size());
      double time = Math.abs(frame) * FRAME_SECONDS + i * 0.0371;
      int row = i / COLUMNS;
      kind.at(kind.loops() || kind.duration() == 0 ? time : time % kind.duration())
          .draw(canvas, new Rect(i % COLUMNS * CELL + 10, row * CELL + 10, SIDE, SIDE));
    }
  }

  /** Returns the finished paths of one frame. */
  public Scene finished(int frame) {
    Picture picture = Picture.record(canvas -> draw(canvas, frame));
    return Levelling.level("icons", Scenes.SIZE, Scenes.SIZE, FullScene.of(picture));
  }

  private static Svg icon(String content) {
    return Svg.parse(
        "<svg viewBox='0 0 24 24' fill='none' stroke='#246' stroke-width='2' stroke-linecap='round'"
            + " stroke-linejoin='round'>"
            + content
            + "</svg>");
  }
}
