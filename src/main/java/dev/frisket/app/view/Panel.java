package dev.frisket.app.view;

import dev.frisket.canvas.Canvas;
import dev.frisket.canvas.Paint;
import dev.frisket.geom.VectorPath;
import dev.frisket.text.Font;
import dev.frisket.text.Text;
import java.util.List;

/**
 * A box of text in two columns.
 *
 * @param room the most that it may be wide; longer values wrap
 */
record Panel(List<Row> rows, int color, double room) {
  private static final Font FONT = Font.of("sans-serif", 13).withFeature("tnum", 1);
  private static final Font BOLD = FONT.withWeight(700);
  private static final Paint LABELS = Paint.color(0xFFFFD38A);
  private static final Paint VALUES = Paint.color(0xFFF2F3F5);
  private static final double ACROSS = 12;
  private static final double DOWN = 6;
  private static final double LINE = 19;

  record Row(String label, String value) {}

  double width() {
    return valuesLeft() + rows.stream().mapToDouble(r -> value(r).width()).max().orElse(0) + ACROSS;
  }

  double height() {
    return 2 * DOWN + rows.stream().mapToDouble(this::height).sum();
  }

  void draw(Canvas canvas) {
    canvas.fill(VectorPath.roundRect(0, 0, width(), height(), 7), Paint.color(color));
    double y = DOWN + 14;
    for (Row row : rows) {
      canvas.fillText(row.label(), ACROSS, y, BOLD, LABELS);
      canvas.fillText(value(row), valuesLeft(), y, VALUES);
      y += height(row);
    }
  }

  private double height(Row row) {
    return LINE * Math.max(1, value(row).lines().size());
  }

  private double valuesLeft() {
    return 2 * ACROSS + rows.stream().mapToDouble(r -> BOLD.measure(r.label())).max().orElse(0);
  }

  private Text value(Row row) {
    double width = Math.max(120, room - valuesLeft() - ACROSS);
    return Text.of(row.value(), FONT).wrapped(width).withLineHeight(LINE);
  }
}
