package dev.frisket.app.view;

import java.util.List;

/** What a person does in the window. Points are in units, from the window's top left. */
interface Input {
  /** A key went down: the character that it types, or a name such as {@code Left}. */
  void pressed(String key);

  /** A button other than the second went down. */
  void clicked(double x, double y);

  void dragged(double fromX, double fromY, double x, double y, boolean secondButton);

  /** The wheel turned away from the person by a number of notches. */
  void scrolled(double notches, double x, double y);

  void dropped(List<String> paths);
}
