package dev.frisket.gl.device;

/** Places rectangles on a page in rows, each as tall as its tallest. */
public final class ShelfPacker {
  /** Where the last rectangle went. */
  public int x;

  public int y;

  /** The extent of all so far. */
  public int usedWidth;

  public int usedHeight;

  private int width;
  private int height;
  private int nextX;
  private int shelfTop;

  /** Creates a packer without room. */
  public ShelfPacker() {}

  /** Starts an empty page. */
  public void reset(int pageWidth, int pageHeight) {
    limit(pageWidth, pageHeight);
    usedWidth = 0;
    usedHeight = 0;
    nextX = 0;
    shelfTop = 0;
  }

  /** Changes the page's size to one that still holds what is placed. */
  public void limit(int pageWidth, int pageHeight) {
    width = pageWidth;
    height = pageHeight;
  }

  /** Returns whether there was room. */
  public boolean place(int w, int h) {
    boolean newShelf = nextX + w > width;
    int top = newShelf ? usedHeight : shelfTop;
    if (w > width || top + h > height) {
      return false;
    }
    x = newShelf ? 0 : nextX;
    y = top;
    shelfTop = top;
    nextX = x + w;
    usedWidth = Math.max(usedWidth, nextX);
    usedHeight = Math.max(usedHeight, top + h);
    return true;
  }
}
