package dev.frisket.chromium.image;

import static dev.frisket.chromium.token.ChromiumTokens.GL_IMAGE_MAP_CHROMIUM;
import static dev.frisket.chromium.token.ChromiumTokens.GL_IMAGE_ROWBYTES_CHROMIUM;
import static dev.frisket.chromium.token.ChromiumTokens.GL_IMAGE_SCANOUT_CHROMIUM;
import static dev.frisket.chromium.token.ChromiumTokens.GL_READ_WRITE_CHROMIUM;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_READ_ONLY;
import static org.lwjgl.opengl.GL33C.GL_READ_WRITE;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glIsTexture;
import static org.lwjgl.opengl.GL33C.glTexImage2D;

import dev.frisket.chromium.core.Borrowed;
import dev.frisket.chromium.core.ErrorFlags;
import dev.frisket.chromium.core.MappedBuffers;
import dev.frisket.chromium.core.Refusal;
import dev.frisket.chromium.core.Textures;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A share group's images, and which texture shows which. Any thread may use it. */
public final class ImageTable {
  private record Attachment(BufferImage image, int target) {}

  private final int maxSize = glGetInteger(GL_MAX_TEXTURE_SIZE);
  private final Map<Integer, BufferImage> images = new HashMap<>();
  private final Map<Integer, Attachment> byTexture = new HashMap<>();
  private int lastId;

  /** Creates a table with no images. */
  public ImageTable() {}

  /** Creates an image for mapping or for scanout. */
  public int create(int width, int height, int internalformat, int usage, ErrorFlags errors) {
    ImageFormat format = check(width, height, internalformat);
    if (usage != GL_IMAGE_MAP_CHROMIUM && usage != GL_IMAGE_SCANOUT_CHROMIUM) {
      throw Refusal.badEnum("usage", usage, "GL_IMAGE_MAP_CHROMIUM or GL_IMAGE_SCANOUT_CHROMIUM");
    }
    return add(
        new BufferImage(width, height, format, usage == GL_IMAGE_MAP_CHROMIUM, null, errors));
  }

  /** Creates a mappable image by the stricter rules of a GPU memory buffer. */
  public int createGpuMemoryBuffer(
      int width, int height, int internalformat, int usage, ErrorFlags errors) {
    checkSize(width, height);
    if (internalformat != GL_RGB && internalformat != GL_RGBA) {
      throw Refusal.badEnum("internalformat", internalformat, "GL_RGB or GL_RGBA");
    }
    if (usage != GL_READ_WRITE_CHROMIUM) {
      throw Refusal.badEnum("usage", usage, "GL_READ_WRITE_CHROMIUM");
    }
    return create(width, height, internalformat, GL_IMAGE_MAP_CHROMIUM, errors);
  }

  /** Creates an image that stands for the caller's memory. */
  public int wrap(
      ByteBuffer memory,
      int rowBytes,
      @Nullable PixelLayout layout,
      int width,
      int height,
      int internalformat,
      ErrorFlags errors) {
    ImageFormat format = check(width, height, internalformat);
    if (layout != null && (format == ImageFormat.RED || format.isCompressed())) {
      throw Refusal.badOperation("the buffer's pixels are colours; use GL_RGB, GL_RGBA or GL_BGRA");
    }
    var client =
        new BufferImage.Client(memory, rowBytes, layout == null ? format.layout() : layout);
    return add(new BufferImage(width, height, format, false, client, errors));
  }

  /** Frees an image. Textures keep the pixels that they last got from it. */
  public synchronized void destroy(int id, MappedBuffers mapped) {
    BufferImage image = require(id);
    images.remove(id);
    byTexture.values().removeIf(attachment -> attachment.image == image);
    image.delete(mapped);
  }

  /** Frees every image. */
  public synchronized void destroyAll(MappedBuffers mapped) {
    List.copyOf(images.keySet()).forEach(id -> destroy(id, mapped));
  }

  /** Lends an image's memory. */
  public synchronized ByteBuffer map(int id, int access, MappedBuffers mapped) {
    BufferImage image = require(id);
    if (image.isMapped()) {
      throw Refusal.badOperation("image " + id + " is already mapped; unmap it first");
    }
    if (access != GL_READ_ONLY && access != GL_WRITE_ONLY && access != GL_READ_WRITE) {
      throw Refusal.badEnum("access", access, "GL_READ_ONLY, GL_WRITE_ONLY or GL_READ_WRITE");
    }
    if (!image.mappable) {
      throw Refusal.badOperation(
          "image " + id + " cannot be mapped; create it with GL_IMAGE_MAP_CHROMIUM");
    }
    mapped.requireNoLateWrites();
    return image.map(access != GL_WRITE_ONLY, access != GL_READ_ONLY, mapped);
  }

  /** Takes an image's memory back, and brings its textures up to date. */
  public synchronized void unmap(int id, MappedBuffers mapped) {
    BufferImage image = require(id);
    if (!image.isMapped()) {
      throw Refusal.badOperation("image " + id + " is not mapped; map it first");
    }
    if (image.unmap(mapped)) {
      byTexture
          .entrySet()
          .removeIf(
              entry ->
                  entry.getValue().image == image && !update(entry.getKey(), entry.getValue()));
    }
  }

  /** Returns a parameter of an image. */
  public synchronized int parameter(int id, int pname) {
    BufferImage image = require(id);
    if (pname != GL_IMAGE_ROWBYTES_CHROMIUM) {
      throw Refusal.badEnum("pname", pname, "GL_IMAGE_ROWBYTES_CHROMIUM");
    }
    return image.rowBytes();
  }

  /** Attaches an image to the bound texture, in its own format if none is given. */
  public synchronized void bind(int target, @Nullable Integer internalformat, int id) {
    int texture = boundTexture(target);
    BufferImage image = require(id);
    ImageFormat shown = image.format;
    if (internalformat != null) {
      shown = ImageFormat.find(internalformat);
      if (shown == null) {
        throw Refusal.badEnum(
            "internalformat", internalformat, "GL_RED, GL_RGB, GL_RGBA or GL_BGRA");
      }
    }
    if ((shown.isCompressed() || image.format.isCompressed())
        && (shown != image.format || target != GL_TEXTURE_2D)) {
      throw Refusal.badOperation(
          "a compressed format needs GL_TEXTURE_2D and an image of that same format");
    }
    image.define(target, shown);
    byTexture.put(texture, new Attachment(image, target));
  }

  /** Detaches an image from the bound texture, which is left empty. */
  public synchronized void release(int target, int id) {
    int texture = boundTexture(target);
    if (byTexture.remove(texture, new Attachment(require(id), target))) {
      try (var state = new Borrowed()) {
        state.buffer(GL_PIXEL_UNPACK_BUFFER, 0);
        glTexImage2D(target, 0, GL_RGBA8, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
      }
    }
  }

  /** Forgets a texture that is being deleted or given other storage. */
  public synchronized void detach(int texture) {
    byTexture.remove(texture);
  }

  /** Returns false if the texture has been deleted or resized behind this table's back. */
  private static boolean update(int texture, Attachment attachment) {
    if (!glIsTexture(texture)) {
      return false;
    }
    int target = attachment.target;
    try (var state = new Borrowed()) {
      state.texture(target, texture);
      boolean fits =
          Textures.width(target) == attachment.image.width
              && Textures.height(target) == attachment.image.height;
      if (fits) {
        attachment.image.update(target);
      }
      return fits;
    }
  }

  private synchronized int add(BufferImage image) {
    do {
      lastId++;
    } while (lastId == 0 || images.containsKey(lastId));
    images.put(lastId, image);
    return lastId;
  }

  private BufferImage require(int id) {
    BufferImage image = images.get(id);
    if (image == null) {
      throw Refusal.badOperation(
          "there is no image " + id + "; make one with glCreateImageCHROMIUM");
    }
    return image;
  }

  private ImageFormat check(int width, int height, int internalformat) {
    checkSize(width, height);
    ImageFormat format = ImageFormat.find(internalformat);
    if (format == null) {
      throw Refusal.badValue(
          "internalformat is 0x%04X; use GL_RED, GL_RGB, GL_RGBA, GL_BGRA or a compressed format that the driver has"
              .formatted(internalformat));
    }
    return format;
  }

  private void checkSize(int width, int height) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > maxSize) {
      throw Refusal.badValue(
          "the size is %s x %s; each side must be from 1 to %s".formatted(width, height, maxSize));
    }
  }

  private static int boundTexture(int target) {
    int texture = Textures.bound(target);
    if (texture == 0) {
      throw Refusal.badOperation("no texture is bound to the target; call glBindTexture first");
    }
    return texture;
  }
}
