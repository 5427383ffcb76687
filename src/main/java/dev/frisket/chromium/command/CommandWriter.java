package dev.frisket.chromium.command;

import static dev.frisket.chromium.token.NVTokens.GL_CLOSE_PATH_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CONIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_CUBIC_CURVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_LINE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_MOVE_TO_NV;
import static dev.frisket.chromium.token.NVTokens.GL_QUADRATIC_CURVE_TO_NV;

import dev.frisket.geom.PathSink;
import java.io.ByteArrayOutputStream;
import java.util.stream.DoubleStream;

/** Collects commands, by token or as the segments of a path. */
final class CommandWriter implements PathSink {
  private final ByteArrayOutputStream tokens = new ByteArrayOutputStream();
  private final DoubleStream.Builder coordinates = DoubleStream.builder();

  /** Adds a command with as many of the values as it takes. */
  void add(byte token, double... values) {
    tokens.write(token);
    for (int i = 0; i < Command.of(token).coordinates(); i++) {
      coordinates.add(values[i]);
    }
  }

  Commands build() {
    return new Commands(tokens.toByteArray(), coordinates.build().toArray());
  }

  @Override
  public void moveTo(double x, double y) {
    add(GL_MOVE_TO_NV, x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    add(GL_LINE_TO_NV, x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    add(GL_QUADRATIC_CURVE_TO_NV, x1, y1, x, y);
  }

  @Override
  public void conicTo(double x1, double y1, double x, double y, double weight) {
    add(GL_CONIC_CURVE_TO_NV, x1, y1, x, y, weight);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    add(GL_CUBIC_CURVE_TO_NV, x1, y1, x2, y2, x, y);
  }

  @Override
  public void close() {
    add(GL_CLOSE_PATH_NV);
  }
}
