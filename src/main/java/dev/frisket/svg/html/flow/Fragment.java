package dev.frisket.svg.html.flow;

import dev.frisket.svg.html.style.BoxModel;

/**
 * A box that is laid out, with the size of its border box.
 *
 * @param drop how far below its usual place the content lies, as in a table's cell
 */
record Fragment(Box box, BoxModel model, double width, double height, double drop, Layout content) {
  double outerWidth() {
    return width + model.margin().horizontal();
  }

  double outerHeight() {
    return height + model.margin().vertical();
  }

  /** Returns how far the first baseline lies below the top, if there is one. */
  double firstBaseline() {
    return model.insets().top() + drop + content.firstBaseline();
  }

  double lastBaseline() {
    return model.insets().top() + drop + content.lastBaseline();
  }

  Margins margins() {
    Margins inner = content.margins();
    return new Margins(
        inner.top().and(model.margin().top()),
        inner.bottom().and(model.margin().bottom()),
        inner.through() && height == 0);
  }

  Fragment stretched(double height, double drop) {
    return new Fragment(box, model, width, height, drop, content);
  }
}
