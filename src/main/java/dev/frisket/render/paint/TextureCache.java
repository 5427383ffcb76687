package dev.frisket.render.paint;

import static org.lwjgl.opengl.GL33C.glIsTexture;

import dev.frisket.cache.EvictionPolicy;
import dev.frisket.canvas.Image;
import dev.frisket.canvas.Pixels;
import dev.frisket.canvas.TextureImage;
import dev.frisket.geom.Rect;
import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.Target;
import dev.frisket.gl.device.Texture;
import dev.frisket.gl.device.UploadStream.Upload;
import dev.frisket.render.batch.Region;
import dev.frisket.render.batch.RegionPainter;
import dev.frisket.render.batch.TextureSource;
import java.nio.IntBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps images and pattern tiles on the GPU. */
public final class TextureCache implements EvictionPolicy.Cache<TextureCache.Entry> {
  /** A texture, and what frees it. */
  public static final class Entry implements TextureSource, EvictionPolicy.Entry {
    private final Object key;
    private final Texture texture;
    private final Runnable free;
    private final long bytes;
    private boolean mipmapped;
    private long lastFrame;

    private Entry(Object key, Texture texture, Runnable free, long bytes) {
      this.key = key;
      this.texture = texture;
      this.free = free;
      this.bytes = bytes;
    }

    Entry withMipmaps() {
      if (!mipmapped) {
        texture.generateMipmaps();
        mipmapped = true;
      }
      return this;
    }

    @Override
    public long lastFrame() {
      return lastFrame;
    }

    @Override
    public int textureId() {
      return texture.id();
    }
  }

  private record Part(Pixels image, Rect pixels) {
    Pixels copy() {
      int width = (int) pixels.width();
      int height = (int) pixels.height();
      int[] colors = new int[width * height];
      for (int y = 0; y < height; y++) {
        int start = ((int) pixels.y() + y) * image.width() + (int) pixels.x();
        image.colors().get(start, colors, y * width, width);
      }
      return Pixels.of(width, height, colors);
    }
  }

  private record Borrowed(int textureId) implements TextureSource {}

  private static final int UPLOAD_PIXELS = 1 << 20;

  /** How many frames an entry has to be used again in. */
  private static final int PROBATION = 128;

  /** The texture that is being drawn into. */
  public int destination;

  private final Device device;
  private final Map<Object, Entry> entries = new HashMap<>();

  /** The entries that are tiles of large images, by the names of their textures. */
  private final Map<Integer, Entry> tiles = new HashMap<>();

  private final EvictionPolicy<Entry> policy = new EvictionPolicy<>(this, PROBATION);
  private long bytes;

  /** Creates an empty cache. */
  public TextureCache(Device device) {
    this.device = device;
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public Collection<Entry> entries() {
    return entries.values();
  }

  @Override
  public void evict(Entry entry) {
    entries.remove(entry.key);
    tiles.remove(entry.textureId(), entry);
    bytes -= entry.bytes;
    entry.free.run();
  }

  @Nullable Entry find(Object key) {
    Entry entry = entries.get(key);
    if (entry != null) {
      entry.lastFrame = policy.frame();
    }
    return entry;
  }

  /** Returns a host's texture, which is neither kept nor changed. */
  TextureSource borrow(int texture) {
    if (!glIsTexture(texture)) {
      throw new IllegalArgumentException(texture + " is not the name of a texture in this context");
    }
    if (texture == destination) {
      throw new IllegalArgumentException(
          "a surface cannot be drawn onto itself; draw it onto a second surface");
    }
    return new Borrowed(texture);
  }

  /** Adds the picture of some commands, whose region starts at the origin. */
  Entry draw(Object key, Region region, Target.Kind kind, RegionPainter painter) {
    Target target =
        device.targets.create((int) region.pixels().right, (int) region.pixels().bottom, kind);
    try {
      painter.snapshot(List.of(region), target);
    } catch (RuntimeException e) {
      target.close();
      throw e;
    }
    return add(new Entry(key, target.texture(), target::close, target.bytes()));
  }

  Entry upload(Pixels image) {
    Entry entry = find(image);
    return entry != null ? entry : load(image, image);
  }

  /** Returns some whole pixels of an image as a texture of their own. */
  Entry upload(Pixels image, Rect pixels) {
    var part = new Part(image, pixels);
    Entry entry = find(part);
    return entry != null ? entry : load(part, part.copy());
  }

  /** Returns a tile of a large image, which is cut out only if it is not here yet. */
  Image tile(Object key, Supplier<Pixels> cut) {
    Entry entry = find(key);
    if (entry == null) {
      entry = load(key, cut.get());
      tiles.put(entry.textureId(), entry);
    }
    return Image.ofTexture(entry.textureId(), entry.texture.width(), entry.texture.height());
  }

  /** Returns the entry of a texture that {@link #tile} gave, or null for one of the host's. */
  @Nullable Entry tileOf(TextureImage texture) {
    return tiles.get(texture.texture());
  }

  private Entry load(Object key, Pixels image) {
    int width = image.width();
    int height = image.height();
    var texture = new Texture(width, height, Texture.Format.RGBA8);
    Entry entry = add(new Entry(key, texture, texture::close, texture.bytes() * 4 / 3));
    IntBuffer colors = image.colors();
    for (int y = 0, step = Math.max(1, UPLOAD_PIXELS / width); y < height; y += step) {
      int rows = Math.min(step, height - y);
      try (Upload upload = device.uploads.begin(rows * width * Integer.BYTES)) {
        for (IntBuffer out = upload.memory().asIntBuffer(); out.hasRemaining(); ) {
          out.put(premultiplied(colors.get()));
        }
        texture.upload(upload, 0, y, width, rows);
      }
    }
    return entry;
  }

  /** Ends a frame, and evicts down to a budget. */
  public void endFrame(long budget) {
    policy.endFrame(budget);
  }

  private Entry add(Entry entry) {
    entry.lastFrame = policy.frame();
    entries.put(entry.key, entry);
    policy.admit(entry);
    bytes += entry.bytes;
    return entry;
  }

  private static int premultiplied(int color) {
    int alpha = color >>> 24;
    if (alpha == 255) {
      return color;
    }
    int red = ((color >> 16 & 255) * alpha + 127) / 255;
    int green = ((color >> 8 & 255) * alpha + 127) / 255;
    return alpha << 24 | red << 16 | green << 8 | ((color & 255) * alpha + 127) / 255;
  }
}
