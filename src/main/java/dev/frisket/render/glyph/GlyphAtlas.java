package dev.frisket.render.glyph;

import dev.frisket.gl.device.Device;
import dev.frisket.gl.device.ShelfPacker;
import dev.frisket.gl.device.Texture;
import dev.frisket.gl.device.UploadStream.Upload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * The texture of glyph images. It is filled shelf by shelf. When it is full it starts again empty,
 * and larger if it may; an image comes out the same wherever it lies and however often it is made.
 */
public final class GlyphAtlas implements AutoCloseable {
  private static final int MIN_SIDE = 512;

  private static final int MAX_SIDE = 4096;

  /** So many texels of images surely fit at once, with one more image and the shelves' ends. */
  static final int CAPACITY = MAX_SIDE * MAX_SIDE / 4;

  /** A side falls short by this, as rows a power of two apart compete for a processor's cache. */
  private static final int SKEW = 16;

  private final Device device;
  private final Map<Long, Strike> strikes = new HashMap<>();
  private final GlyphRasterizer rasterizer = new GlyphRasterizer();
  private final List<GlyphImage> missing = new ArrayList<>();
  private final ShelfPacker packer = new ShelfPacker();
  private @Nullable Texture texture;
  private int side;
  private int generation = 1;
  private int[] rows = new int[0];

  /** Creates no texture until there is a glyph. */
  public GlyphAtlas(Device device) {
    this.device = device;
  }

  /** Returns whether the driver's textures are large enough for an atlas. */
  public boolean isUsable() {
    return device.limits.maxSize() >= MAX_SIDE;
  }

  /** Returns the strike for a transform from ems to pixels, which {@link Strike#serves}. */
  Strike strike(Matrix3dc toPixels) {
    long key = Strike.key(toPixels);
    Strike strike = strikes.get(key);
    if (strike == null) {
      strike = new Strike(toPixels);
      strikes.put(key, strike);
    }
    return strike;
  }

  /** Gives images their places and texels, and may drop all others. Changes the bound texture. */
  void load(List<GlyphImage> images) {
    while (!place(images)) {
      restart();
    }
    boolean done = false;
    try {
      for (int from = 0, to = 0; from < missing.size(); from = to) {
        while (to < missing.size() && missing.get(to).atlasY == missing.get(from).atlasY) {
          to++;
        }
        upload(missing.subList(from, to));
      }
      done = true;
    } finally {
      missing.clear();
      if (!done) {
        close();
      }
    }
  }

  /** Returns the texture, once something has been loaded. */
  Texture texture() {
    return Objects.requireNonNull(texture);
  }

  /** Lets go of everything if that is over a budget, and returns the bytes still held. */
  public long endFrame(long budget) {
    if (texture != null && texture.bytes() > budget) {
      close();
    }
    return texture == null ? 0 : texture.bytes();
  }

  @Override
  public void close() {
    strikes.clear();
    resize(0);
  }

  /** Finds room for the images that have none, and returns whether there was enough. */
  private boolean place(List<GlyphImage> images) {
    missing.clear();
    for (int i = 0; i < images.size(); i++) {
      GlyphImage image = images.get(i);
      if (image.generation != generation) {
        image.generation = generation;
        missing.add(image);
      }
    }
    for (int i = 0; i < missing.size(); i++) {
      GlyphImage image = missing.get(i);
      if (!packer.place(image.pixels(), GlyphImage.PHASES)) {
        return false;
      }
      image.atlasX = packer.x;
      image.atlasY = packer.y;
    }
    return true;
  }

  private void restart() {
    if (side == MAX_SIDE) {
      strikes.clear();
    }
    resize(Math.min(Math.max(MIN_SIDE, 2 * side), MAX_SIDE));
  }

  private void resize(int newSide) {
    if (texture != null) {
      texture.close();
      texture = null;
    }
    side = newSide;
    packer.reset(side - SKEW, side - SKEW);
    generation++;
  }

  /** Draws neighbours on one shelf, and sends them in one piece. */
  private void upload(List<GlyphImage> shelf) {
    GlyphImage first = shelf.get(0);
    GlyphImage last = shelf.get(shelf.size() - 1);
    int width = last.atlasX + last.pixels() - first.atlasX;
    int texels = width * GlyphImage.PHASES;
    rows = rows.length < texels ? new int[texels] : rows;
    for (GlyphImage image : shelf) {
      rasterizer.draw(image, rows, image.atlasX - first.atlasX, width);
    }
    if (texture == null) {
      texture = new Texture(side - SKEW, side - SKEW, Texture.Format.RGBA8);
    }
    try (Upload upload = device.uploads.begin(texels * Integer.BYTES)) {
      upload.memory().asIntBuffer().put(rows, 0, texels);
      texture.upload(upload, first.atlasX, first.atlasY, width, GlyphImage.PHASES);
    }
  }
}
