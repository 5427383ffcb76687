package dev.frisket.awt;

import dev.frisket.canvas.Pixels;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each tile of an image the same {@link Pixels} for as long as it looks the same, so that a
 * renderer keeps its texture. AWT does not say when an image changes, so each draw compares the
 * pixels that it shows with a snapshot.
 */
final class ImageCache {
  /** The side of a tile. */
  static final int TILE = 256;

  /** How far a tile's snapshot reaches into its neighbours, which is as far as a filter reads. */
  static final int GUTTER = 2;

  /**
   * An image of up to so many pixels is one texture, so that all of its draws can share a batch.
   */
  private static final int MAX_WHOLE_PIXELS = 1 << 20;

  /** What a texture of its own costs a patch, counted in pixels. */
  private static final int PATCH_OVERHEAD = 1024;

  /** An area of an image as it once was. */
  record Snapshot(Rectangle area, Pixels pixels) {}

  /** What has been read of one tile, or of the whole image for draws that are not cut up. */
  private static final class Region {
    private final Rectangle area;
    private @Nullable Snapshot whole;

    /** The last part that was found to have changed. */
    private @Nullable Snapshot patch;

    /** The cost of the patches since the whole was read, in pixels. */
    private long patched;

    Region(Rectangle area) {
      this.area = area;
    }

    /**
     * A changed part is read alone, until such patches have cost as much as reading all would. So
     * an image that changes costs at most about twice what is shown of it, and one that has stopped
     * changing soon costs no upload.
     */
    synchronized Snapshot snapshot(ImageSource source, Rectangle needed) {
      ImageReader reader = ImageReader.ofThread();
      Snapshot last = patch != null && patch.area.contains(needed) ? patch : null;
      if (last != null && reader.matches(source, needed, last)) {
        return last;
      }
      if (whole != null && reader.matches(source, needed, whole)) {
        return whole;
      }
      // Reading all would not help a part that changes again and again.
      patched += last == null ? PATCH_OVERHEAD + 2L * needed.width * needed.height : 0;
      if (whole == null || patched >= (long) area.width * area.height) {
        return readWhole(source);
      }
      patch = new Snapshot(needed, reader.read(source, needed));
      return patch;
    }

    synchronized Snapshot whole(ImageSource source, List<Rectangle> needed) {
      Snapshot known = whole;
      ImageReader reader = ImageReader.ofThread();
      return known != null && needed.stream().allMatch(part -> reader.matches(source, part, known))
          ? known
          : readWhole(source);
    }

    private Snapshot readWhole(ImageSource source) {
      patch = null;
      patched = 0;
      whole = new Snapshot(area, ImageReader.ofThread().read(source, area));
      return whole;
    }
  }

  /** The regions of an image of some size. */
  private record Entry(Rectangle bounds, Map<Rectangle, Region> regions) {}

  private static final Map<Object, Entry> ORIGINALS =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final Map<Object, Entry> SHRUNK = Collections.synchronizedMap(new WeakHashMap<>());

  private ImageCache() {}

  /** Returns a snapshot that holds an area of an image, and is up to date there. */
  static Snapshot snapshot(ImageSource source, Rectangle needed) {
    int side = TILE + 2 * GUTTER;
    int x = (needed.x + needed.width / 2) / TILE * TILE - GUTTER;
    int y = (needed.y + needed.height / 2) / TILE * TILE - GUTTER;
    var tile = new Rectangle(x, y, side, side);
    boolean large = (long) source.width() * source.height() > MAX_WHOLE_PIXELS;
    return region(source, large && tile.contains(needed) ? tile : null).snapshot(source, needed);
  }

  /** Returns all of an image, up to date within some areas. */
  static Pixels whole(ImageSource source, List<Rectangle> needed) {
    return region(source, null).whole(source, needed).pixels;
  }

  private static Region region(ImageSource source, @Nullable Rectangle tile) {
    var bounds = new Rectangle(source.width(), source.height());
    Map<Object, Entry> entries = source instanceof ImageSource.Shrunk ? SHRUNK : ORIGINALS;
    Entry entry = entries.get(source.image());
    if (entry == null || !entry.bounds.equals(bounds)) {
      entry = new Entry(bounds, Collections.synchronizedMap(new HashMap<>()));
      entries.put(source.image(), entry);
    }
    return entry.regions.computeIfAbsent(
        tile == null ? bounds : tile.intersection(bounds), Region::new);
  }
}
