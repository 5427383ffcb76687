package dev.frisket.codec;

import static org.lwjgl.system.MemoryUtil.memAddress;

import dev.frisket.natives.LwjglVersions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * Decodes PNG, JPEG and GIF through stb, whose decoders for other formats never see the bytes, WebP
 * through {@link WebpDecoder}, and BMP and ICO through the {@link ImagePlugin}.
 */
public final class ImageDecoder {
  /** Makes the caller's kind of image. */
  public interface Result<T> {
    /** Takes over an array of {@code 0xAARRGGBB} colours. */
    T of(int width, int height, int[] colors);
  }

  private record Decoded(int width, int height, IntBuffer colors) {}

  /**
   * A host may have told stb to flip every image of the process. A thread can override that, but
   * never go back, so the decoding is done on threads that are not the host's.
   */
  private static final Executor THREADS = Executors.newCachedThreadPool(ImageDecoder::newThread);

  private static final Set<ImageHeader.Format> STB_FORMATS =
      Set.of(ImageHeader.Format.PNG, ImageHeader.Format.JPEG, ImageHeader.Format.GIF);
  private static final String NEEDS_DESKTOP =
      " needs the module java.desktop; add it to the runtime";

  private ImageDecoder() {}

  /** Decodes an image, after checking its format and size, and makes it upright and sRGB. */
  public static <T> T decode(byte[] file, Result<T> result) throws IOException {
    byte[] encoded = Icons.isIcon(file) ? Icons.best(file) : file;
    ImageHeader header = ImageHeader.read(encoded);
    ImageGuard.check(encoded, header);
    if (header.format() == ImageHeader.Format.WEBP) {
      int[] colors = WebpDecoder.decode(encoded);
      toSrgb(encoded, header.format(), colors);
      return result.of((int) header.width(), (int) header.height(), colors);
    }
    if (!STB_FORMATS.contains(header.format())) {
      return ImagePlugin.find()
          .orElseThrow(() -> new IOException(header.format() + NEEDS_DESKTOP))
          .decode(encoded, header, result);
    }
    Decoded image = decodeApart(encoded, header);
    toSrgb(encoded, header.format(), image.colors.array());
    return ExifOrientation.of(encoded, header.format())
        .apply(image.width, image.height, image.colors.array(), result);
  }

  /** Says why an image's colour profile is not applied, if it has one that is not. */
  public static Optional<String> ignoredProfile(byte[] encoded, ImageHeader header) {
    return IccProfile.of(encoded, header.format())
        .filter(profile -> IccProfile.isCmyk(profile) || ImagePlugin.find().isEmpty())
        .map(
            profile ->
                IccProfile.isCmyk(profile)
                    ? "a CMYK profile is not applied; convert the image to RGB"
                    : "its colour profile" + NEEDS_DESKTOP);
  }

  private static void toSrgb(byte[] encoded, ImageHeader.Format format, int[] colors) {
    if (format == ImageHeader.Format.PNG) {
      PngGamma.apply(encoded, colors);
    }
    IccProfile.of(encoded, format)
        .filter(profile -> !IccProfile.isCmyk(profile))
        .ifPresent(
            profile -> ImagePlugin.find().ifPresent(plugin -> plugin.toSrgb(profile, colors)));
  }

  private static Decoded decodeApart(byte[] encoded, ImageHeader header) throws IOException {
    LwjglVersions.requireCore();
    try {
      return CompletableFuture.supplyAsync(() -> decodeHere(encoded, header), THREADS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException damage) {
        throw new IOException(damage.getMessage(), damage);
      } else if (e.getCause() instanceof LinkageError error) {
        throw LwjglVersions.explain("stb", error);
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  /** Calls the native methods, as their wrappers need the core of their own version. */
  private static Decoded decodeHere(byte[] encoded, ImageHeader header) {
    STBImage.stbi_set_flip_vertically_on_load_thread(0);
    STBImage.nstbi_convert_iphone_png_to_rgb_thread(1);
    STBImage.nstbi_set_unpremultiply_on_load_thread(1);
    long input = memAddress(MemoryUtil.memAlloc(encoded.length).put(0, encoded));
    long rgba = 0;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer size = stack.ints(0, 0, 0);
      long at = memAddress(size);
      rgba = STBImage.nstbi_load_from_memory(input, encoded.length, at, at + 4, at + 8, 4);
      if (rgba == 0) {
        String reason = MemoryUtil.memASCIISafe(STBImage.nstbi_failure_reason());
        throw damage("the " + header.format() + " is damaged (" + reason + ")");
      }
      return new Decoded(
          size.get(0), size.get(1), IntBuffer.wrap(colors(rgba, size.get(0) * size.get(1))));
    } finally {
      STBImage.nstbi_image_free(rgba);
      MemoryUtil.nmemFree(input);
    }
  }

  private static int[] colors(long rgba, int count) {
    if (count == 0) {
      throw damage("the image has no pixels");
    }
    int[] colors = new int[count];
    MemoryUtil.memByteBuffer(rgba, 4 * count).order(ByteOrder.BIG_ENDIAN).asIntBuffer().get(colors);
    for (int i = 0; i < count; i++) {
      colors[i] = Integer.rotateRight(colors[i], 8);
    }
    return colors;
  }

  private static UncheckedIOException damage(String message) {
    return new UncheckedIOException(message, new IOException(message));
  }

  private static Thread newThread(Runnable work) {
    var thread = new Thread(work, "frisket-decode");
    thread.setDaemon(true);
    return thread;
  }
}
