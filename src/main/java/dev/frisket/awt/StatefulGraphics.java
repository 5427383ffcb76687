package dev.frisket.awt;

import dev.frisket.canvas.BlendMode;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Composite;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The half of {@link Graphics2D} that draws nothing: it keeps settings, and answers for them. */
abstract class StatefulGraphics extends Graphics2D {
  final GraphicsState state;
  private final Graphics2D settings;

  StatefulGraphics(GraphicsState state) {
    this.state = state;
    settings = state.settings;
  }

  @Override
  public Color getColor() {
    return settings.getColor();
  }

  @Override
  public void setColor(@Nullable Color color) {
    settings.setColor(color);
  }

  @Override
  public Color getBackground() {
    return settings.getBackground();
  }

  @Override
  public void setBackground(@Nullable Color color) {
    settings.setBackground(color);
  }

  @Override
  public Paint getPaint() {
    return settings.getPaint();
  }

  @Override
  public void setPaint(@Nullable Paint paint) {
    settings.setPaint(paint);
  }

  @Override
  public Stroke getStroke() {
    return settings.getStroke();
  }

  @Override
  public void setStroke(Stroke stroke) {
    settings.setStroke(stroke);
  }

  @Override
  public Font getFont() {
    return settings.getFont();
  }

  @Override
  public void setFont(@Nullable Font font) {
    settings.setFont(font);
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return settings.getFontMetrics(font);
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return settings.getFontRenderContext();
  }

  @Override
  public Composite getComposite() {
    return settings.getComposite();
  }

  /**
   * Takes any {@link AlphaComposite}, and any other composite that gives the colours of a {@link
   * dev.frisket.canvas.BlendMode}, such as a PDF's Multiply.
   *
   * @throws UnsupportedOperationException for any other, which would have to read pixels back
   */
  @Override
  public void setComposite(Composite composite) {
    state.setBlend(Composites.toBlend(composite));
    settings.setComposite(composite);
  }

  @Override
  public void setPaintMode() {
    setComposite(AlphaComposite.SrcOver);
  }

  /**
   * Draws in XOR mode. A plain colour flips just the bits that it does in Java2D. An image or any
   * other paint is drawn as a difference, which is the same only on black and on white.
   */
  @Override
  public void setXORMode(Color color) {
    settings.setXORMode(color);
    state.setBlend(new Composites.Blend(BlendMode.NORMAL, 1, color.getRGB()));
  }

  @Override
  public @Nullable Object getRenderingHint(RenderingHints.Key key) {
    return settings.getRenderingHint(key);
  }

  @Override
  public RenderingHints getRenderingHints() {
    return settings.getRenderingHints();
  }

  @Override
  public void setRenderingHint(RenderingHints.Key key, @Nullable Object value) {
    settings.setRenderingHint(key, value);
    state.hintsChanged();
  }

  @Override
  public void setRenderingHints(Map<?, ?> hints) {
    settings.setRenderingHints(hints);
    state.hintsChanged();
  }

  @Override
  public void addRenderingHints(Map<?, ?> hints) {
    settings.addRenderingHints(hints);
    state.hintsChanged();
  }

  @Override
  public AffineTransform getTransform() {
    return settings.getTransform();
  }

  @Override
  public void setTransform(AffineTransform transform) {
    settings.setTransform(transform);
    state.transformChanged();
  }

  @Override
  public void transform(AffineTransform transform) {
    settings.transform(transform);
    state.transformChanged();
  }

  @Override
  public void translate(int x, int y) {
    settings.translate(x, y);
    state.transformChanged();
  }

  @Override
  public void translate(double x, double y) {
    settings.translate(x, y);
    state.transformChanged();
  }

  @Override
  public void rotate(double angle) {
    settings.rotate(angle);
    state.transformChanged();
  }

  @Override
  public void rotate(double angle, double x, double y) {
    settings.rotate(angle, x, y);
    state.transformChanged();
  }

  @Override
  public void scale(double x, double y) {
    settings.scale(x, y);
    state.transformChanged();
  }

  @Override
  public void shear(double x, double y) {
    settings.shear(x, y);
    state.transformChanged();
  }

  @Override
  public @Nullable Shape getClip() {
    return settings.getClip();
  }

  @Override
  public @Nullable Rectangle getClipBounds() {
    return settings.getClipBounds();
  }

  @Override
  public void setClip(@Nullable Shape shape) {
    settings.setClip(shape);
    state.clipChanged();
  }

  @Override
  public void setClip(int x, int y, int width, int height) {
    settings.setClip(x, y, width, height);
    state.clipChanged();
  }

  @Override
  public void clip(@Nullable Shape shape) {
    settings.clip(shape);
    state.clipChanged();
  }

  @Override
  public void clipRect(int x, int y, int width, int height) {
    settings.clipRect(x, y, width, height);
    state.clipChanged();
  }

  @Override
  public boolean hit(Rectangle rect, Shape shape, boolean onStroke) {
    return settings.hit(rect, shape, onStroke);
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return state.device.configuration(settings.getDeviceConfiguration());
  }

  @Override
  public void dispose() {
    state.dispose();
  }
}
